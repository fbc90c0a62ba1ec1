/** Runs the built command line. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

export const ROOT = resolve(import.meta.dirname, '../..');
export const BIN = resolve(ROOT, 'dist/main/loadpoint.cjs');

export function loadpoint(args, { bin = BIN, env = {}, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: { ...process.env, ...env },
    ...options,
  });
  return {
    status,
    stdout,
    stderr,
    get json() {
      return JSON.parse(stdout);
    },
  };
}

/** Starts a command that prints the console's address, and waits for that. */
export async function serving(command, args, options = {}) {
  const child = spawn(command, args, options);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const exited = once(child, 'exit');
  const printed = new Promise((found) =>
    createInterface(child.stdout).on('line', (line) => line.startsWith('http') && found(line)),
  );
  const address = await Promise.race([
    printed,
    exited.then(() => Promise.reject(new Error(`It stopped: ${stderr}`))),
  ]);
  return {
    address,
    child,
    stderr: () => stderr,
    stop: async (signal = 'SIGINT') => {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

export const serve = (data, bin = BIN) =>
  serving(process.execPath, [bin, 'serve', '--no-open', '--data', data]);
