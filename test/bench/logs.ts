import { appendFileSync, writeFileSync } from 'node:fs';
import { DATA_CHECK } from '../support/sense.ts';

const CHATTER = [
  'IEF403I NIGHTLY  - STARTED - TIME=14.02.10',
  '$HASP373 NIGHTLY  STARTED - INIT  1 - CLASS A - SYS TK4-',
  'IEF233A M 481,ARC112,,NIGHTLY,STEP1,PAYROLL.MASTER.G0012V00',
  'IEFACTRT - Stepname  Procstep  Program   Retcode',
  'IEF234E K 481,ARC112,PVT,NIGHTLY,STEP1',
  '$HASP395 NIGHTLY  ENDED',
];

/** An MVS console log with so many other lines to each error. The errors vary in drive, volume and tracks. */
export function writeConsoleLog(path, { bytes = Infinity, errors = Infinity, chatter }) {
  writeFileSync(path, '');
  let [written, text] = [0, ''];
  for (let count = 0; count < errors && written < bytes; count++) {
    const time = new Date(count * 800).toISOString().slice(11, 19).replaceAll(':', '.');
    const [prefix, drive] = [
      `0000 ${time} JOB ${String(count % 9999).padStart(4)}  `,
      `48${count % 8}`,
    ];
    for (let line = 0; line < chatter; line++)
      text += `${prefix}${CHATTER[line % CHATTER.length]}\n`;
    text += `${prefix}IEA000I ${drive},DCK,02,0E00,,,V${10_000 + (count % 499)},NIGHTLY ,${time}\n`;
    text += `${prefix}IEA000I ${drive},,,,08C2${(256 + (count % 251)).toString(16).slice(1).toUpperCase()}${DATA_CHECK.slice(6)},0052\n`;
    if (text.length < 1e6 && count + 1 < errors) continue;
    appendFileSync(path, text);
    [written, text] = [written + text.length, ''];
  }
}
