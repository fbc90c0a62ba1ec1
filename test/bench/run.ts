/** `npm run bench [NAME…]`. docs/performance.md gives the methods and the figures. */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';

const ALL = ['decode', 'logbook', 'screen', 'response', 'tape', 'simulator'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ALL;

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen) {
  const folder = mkdtempSync(join(tmpdir(), 'loadpoint-bench-'));
  try {
    console.log(`\n${name}`);
    await (await import(`./${name}.ts`)).default(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
