import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { fakeElectron } from './fake-electron.ts';
import { scratchFolder } from './folders.ts';
import { ROOT } from './program.ts';

/** Imports the built main against a fake Electron whose ready comes only after the import, as the real one's does. */
export async function launchDesktop({
  args = [],
  userData = scratchFolder(),
  data = scratchFolder(),
  ...options
} = {}) {
  const fake = fakeElectron(userData, options);
  const { argv } = process;
  vi.resetModules();
  vi.doMock('electron', () => fake.electron);
  process.argv = ['electron', '.', '--data', data, ...args];
  await import(join(ROOT, 'dist/main/shell.js')).finally(() => (process.argv = argv));
  fake.becomeReady();
  onTestFinished(() => {
    fake.electron.app.quit();
    return fake.exited;
  });
  return fake;
}
