/** A binary copy of LOGREC. Records are found by their headers, so any framing around them will do. */
import { completeReport } from './format.ts';
import { obrTimeAt, readObr } from './obr-record.ts';
import type { Findings } from './scanner.ts';

export class LogrecReader {
  #held = new Uint8Array(0);
  #records = 0;

  push(bytes: Uint8Array): Findings {
    const all = new Uint8Array(this.#held.length + bytes.length);
    all.set(this.#held);
    all.set(bytes, this.#held.length);
    const found: Findings = { reports: [], unread: [] };
    let start = 0;
    while (start + 16 <= all.length) {
      const record = obrTimeAt(all, start) ? readObr(all.subarray(start)) : undefined;
      if (record?.length === null) break;
      if (!record) {
        start++;
        continue;
      }
      const line = ++this.#records;
      const intruder = all
        .subarray(start, start + record.length)
        .findIndex((_, at) => at > 0 && obrTimeAt(all, start + at) !== null);
      start += intruder < 0 ? record.length : intruder;
      if (intruder > 0)
        found.unread.push({ line, reason: 'This OBR record is cut short by the next one.' });
      else if ('parts' in record)
        found.reports.push(completeReport('LOGREC', { line, ...record.parts }));
      else found.unread.push({ line, reason: record.reason });
    }
    this.#held = all.slice(start);
    return found;
  }

  end(): Findings {
    const cutShort = {
      line: this.#records + 1,
      reason: 'The file ends in the middle of this OBR record.',
    };
    return { reports: [], unread: obrTimeAt(this.#held, 0) ? [cutShort] : [] };
  }
}
