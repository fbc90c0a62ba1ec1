/** Works a console without the mouse: each control is reached with Tab. */
import { expect } from 'vitest';
import { transfers } from '../support/transfers.ts';

const MOST_TABS = 200;

export function byKeyboard(app) {
  const { page } = app;
  const { keyboard } = page;

  async function reach(control) {
    await control.and(page.locator(':not(:disabled)')).waitFor();
    await expect
      .poll(() => page.locator(':focus').count(), {
        message: `Nothing has the focus before ${control}`,
      })
      .toBe(1);
    for (let tabs = 0; tabs < MOST_TABS; tabs++) {
      const key = await control.evaluate((target) => {
        const focused = target.ownerDocument.activeElement;
        if (target === focused) return null;
        const isBehind =
          target.compareDocumentPosition(focused) === target.DOCUMENT_POSITION_FOLLOWING;
        return isBehind ? 'Shift+Tab' : 'Tab';
      });
      if (!key) return;
      await keyboard.press(key);
    }
    throw new Error(`Tab does not reach ${control}`);
  }

  async function press(name, within = page) {
    await reach(
      within.getByRole('button', { name }).or(within.getByRole('link', { name })).first(),
    );
    await keyboard.press('Enter');
  }

  return {
    ...app,
    reach,
    press,
    async type(control, text) {
      await reach(control);
      await keyboard.press('ControlOrMeta+a');
      await keyboard.type(text);
    },
    /** Tab stops only at the radio that is chosen; the arrows lead to the rest. */
    async pick(name) {
      const radio = page.getByRole('radio', { name });
      const group = page.getByRole('radiogroup').filter({ has: radio });
      await reach(group.getByRole('radio', { checked: true }));
      for (let left = await group.getByRole('radio').count(); left > 0; left--)
        if (!(await radio.isChecked())) await keyboard.press('ArrowDown');
    },
    /** Types the start of an option's text at a closed list. */
    async choose(list, text) {
      await reach(list);
      await keyboard.type(text);
    },
    ...transfers(page, press),
  };
}
