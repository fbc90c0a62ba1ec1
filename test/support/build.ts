import { execSync } from 'node:child_process';

/** Many tests run the built program, so each run starts with a build. Vite's NODE_ENV must not be "test" for it. */
export function setup() {
  if (globalThis.isBuilt || process.env.SKIP_BUILD) return;
  execSync('npm run --silent build', {
    stdio: 'inherit',
    env: { ...process.env, NODE_ENV: 'production' },
  });
  globalThis.isBuilt = true;
}
