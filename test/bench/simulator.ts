import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN } from '../support/program.ts';
import { race, report } from './measure.ts';

export default function (folder) {
  function seconds(...lines) {
    const script = join(folder, 'script');
    writeFileSync(script, lines.join('\n'));
    return race([[process.execPath, BIN, 'sim', 'run', script]], 3)[0] / 1000;
  }
  for (const machine of ['2921 stk', '2922 pertec', '2925 stk'])
    report(
      `Package 10 on a ${machine}`,
      seconds(`machine ${machine}`, 'mount scratch', 'keys ENTER_DIAG 1 0 ENTER', 'wait idle'),
      's',
      ['≤', 5],
    );
}
