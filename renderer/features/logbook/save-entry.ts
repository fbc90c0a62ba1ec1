import type { ArgsOf } from '#shared/api/contract.ts';
import { finishingDrafts } from '../../app/drafts.ts';
import { call } from '../../app/host.ts';
import { linkTo } from '../../app/links.ts';
import { router } from '../../app/router.ts';
import { tell } from '../../app/toasts.ts';
import { lastEngineer } from './engineer.ts';

/** Saves an entry in place of its drafts, and goes on to it; or back to `returnTo`, with its id as `logged`. */
export async function saveEntry(
  args: ArgsOf<'entries.save'> & { drafts: string[] },
  returnTo: string | null = null,
): Promise<void> {
  const { entry, notes } = await finishingDrafts(args.drafts, () => call('entries.save', args));
  lastEngineer.value = entry.engineer || lastEngineer.value;
  tell(['Saved in the logbook.', ...notes].join(' '));
  const back = returnTo && router.resolve(returnTo);
  await router.replace(
    back ? { path: back.path, query: { ...back.query, logged: entry.id } } : linkTo.entry(entry.id),
  );
}
