/** `npm start`: opens the desktop window, or says why it cannot and serves the console to the browser. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOADS = process.env.ELECTRON_MIRROR ?? 'https://github.com/electron/electron/releases/';
const PROBE_MS = 3000;
/** An Electron that fails sooner than this never had a window. */
const START_MS = 10_000;

const args = process.argv.slice(2);
const electronFolder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));

/** Read by hand, because requiring the package would start a download with no time limit. */
function installedElectron(): string | null {
  const pointer = join(electronFolder, 'path.txt');
  const name = existsSync(pointer) ? readFileSync(pointer, 'utf8').trim() : 'electron';
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(electronFolder, 'dist'), name);
  return existsSync(path) ? path : null;
}

/** Null if the user stopped it. */
async function run(command: string, ...commandArgs: string[]): Promise<number | null> {
  const child = spawn(command, commandArgs, { stdio: 'inherit' });
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const stop = (signal: NodeJS.Signals) => child.kill(signal);
  for (const signal of signals) process.on(signal, stop);
  const [status] = (await once(child, 'exit').catch(() => [1])) as [number | null];
  for (const signal of signals) process.off(signal, stop);
  return child.killed ? null : (status ?? 1);
}

async function downloadedElectron(): Promise<string | null> {
  const isReachable = await fetch(DOWNLOADS, {
    method: 'HEAD',
    signal: AbortSignal.timeout(PROBE_MS),
  }).then(
    () => true,
    () => false,
  );
  if (!isReachable) return null;
  console.error('Downloading Electron, this once.');
  if ((await run(process.execPath, join(electronFolder, 'install.js'))) === null) process.exit(0);
  return installedElectron();
}

/** Gives the reason if there can be no window. */
async function openWindow(): Promise<string | null> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'There is no display';
  const electron = installedElectron() ?? (await downloadedElectron());
  if (!electron) return 'Electron is not installed and cannot be downloaded';
  const started = Date.now();
  const status = (await run(electron, '.', ...args)) ?? 0;
  if (status !== 0 && Date.now() - started < START_MS) return 'Electron could not start';
  process.exitCode = status;
  return null;
}

async function start(): Promise<void> {
  const obstacle = await openWindow();
  if (obstacle && args.includes('--smoke')) {
    console.error(`${obstacle}, so the window cannot be tested.`);
    process.exitCode = 1;
  } else if (obstacle) {
    console.error(`${obstacle}, so Loadpoint will run in your browser instead.`);
    process.exitCode =
      (await run(process.execPath, join(import.meta.dirname, 'loadpoint.cjs'), 'serve', ...args)) ??
      0;
  }
}

void start();
