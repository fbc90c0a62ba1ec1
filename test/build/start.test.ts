import { chmodSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFile, scratchFolder } from '../support/folders.ts';
import { ROOT, serving } from '../support/program.ts';

function brokenElectron() {
  const path = scratchFile('electron', '#!/bin/sh\nexit 1\n');
  chmodSync(path, 0o755);
  return dirname(path);
}

test.runIf(process.platform === 'linux').each([
  ['There is no display', () => ({ DISPLAY: '' })],
  [
    'Electron is not installed and cannot be downloaded',
    () => ({ DISPLAY: ':9', ELECTRON_OVERRIDE_DIST_PATH: scratchFolder() }),
  ],
  [
    'Electron could not start',
    () => ({ DISPLAY: ':9', ELECTRON_OVERRIDE_DIST_PATH: brokenElectron() }),
  ],
])('npm start says "%s" in one line, and serves the browser', async (reason, settings) => {
  const env = {
    ...process.env,
    WAYLAND_DISPLAY: '',
    ELECTRON_MIRROR: 'http://127.0.0.1:1/',
    ...settings(),
  };
  const { address, stderr, stop } = await serving(
    process.execPath,
    [join(ROOT, 'dist/main/start.cjs'), '--no-open', '--data', scratchFolder()],
    { env },
  );
  expect(stderr().split('\n')[0]).toBe(`${reason}, so Loadpoint will run in your browser instead.`);
  expect((await fetch(address)).status).toBe(200);
  expect(await stop()).toBe(0);
  await expect(fetch(address)).rejects.toThrow();
});
