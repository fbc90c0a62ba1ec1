import { readFileSync } from 'node:fs';
import { scratchFile } from './folders.ts';

/** Gives a page files and takes them from it, through the buttons that `press` works. */
export const transfers = (page, press) => ({
  async upload(button, name, content) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(button)]);
    await chooser.setFiles(scratchFile(name, content));
  },
  async download(button) {
    const [download] = await Promise.all([page.waitForEvent('download'), press(button)]);
    return readFileSync(await download.path());
  },
});
