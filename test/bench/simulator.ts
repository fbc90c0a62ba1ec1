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

  // The real drive passes the tape twice at 200 ips, and rewinds once.
  const realSeconds = (2 * 2400 * 12) / 200 + 45;
  const reel = seconds(
    'machine 3420-8',
    'mount scratch',
    'load',
    'repeat 9999 01 32760',
    'ccw 1F 1',
    'ccw 07 1',
    'repeat 9999 02 32760',
  );
  report('Writing and reading a full reel at 6250', reel, 's');
  report('  against a real Model 8', realSeconds / reel, '×', ['≥', 10]);
}
