/** IBM standard and ANSI labels. The columns are those of Hercules' sllib.h, counted from 1. */
import { textOf } from './text.ts';

export interface Label {
  /** "VOL1", "HDR2". */
  id: string;
  standard: 'IBM' | 'ANSI';
  /** Those that are not blank. */
  fields: Partial<Record<LabelField, string>>;
  text: string;
}

export const LABEL_FIELDS = {
  volume: 'Volume serial',
  owner: 'Owner',
  dataSet: 'Data set',
  volumeNumber: 'Volume number',
  dataSetNumber: 'Data set number',
  generation: 'Generation',
  created: 'Created',
  expires: 'Expires',
  blockCount: 'Block count',
  system: 'System',
  recordFormat: 'Record format',
  blockSize: 'Block size',
  recordLength: 'Record length',
  density: 'Density',
  job: 'Job and step',
  technique: 'Seven-track technique',
} as const;
export type LabelField = keyof typeof LABEL_FIELDS;

export const LABEL_BYTES = 80;
const LABEL_ID = /^(VOL[1-9]|UVL[1-9]|(HDR|EOF|EOV)[1-9]|U[HT]L[0-9A-Z])$/;
const DENSITIES = ['200', '556', '800', '1600', '6250'];

const number = (text: string): string => text.replace(/^0+(?=\d)/, '');

/** "cyyddd", where c is blank for the 1900s. A day that no calendar has is a convention, and stays as written. */
function date(text: string): string {
  const [, century = '', year = '', day = ''] = /^(\d?)(\d\d)(\d{3})$/.exec(text) ?? [];
  if (/^0+$/.test(text)) return '';
  const fullYear = (century === '' ? 1900 : 2000 + 100 * Number(century)) + Number(year);
  const found = new Date(Date.UTC(fullYear, 0, Number(day)));
  return day && found.getUTCFullYear() === fullYear ? found.toISOString().slice(0, 10) : text;
}

function fieldsOf(id: string, text: string, isIbm: boolean): Label['fields'] {
  const at = (first: number, last = first) => text.slice(first - 1, last).trim();
  const ibm = (first: number, last = first) => (isIbm ? at(first, last) : '');
  if (id === 'VOL1') return { volume: at(5, 10), owner: at(isIbm ? 42 : 38, 51) };
  if (/^(HDR|EOF|EOV)1$/.test(id)) {
    return {
      dataSet: at(5, 21),
      volume: at(22, 27),
      volumeNumber: number(at(28, 31)),
      dataSetNumber: number(at(32, 35)),
      generation: number(at(36, 39)),
      created: date(at(42, 47)),
      expires: date(at(48, 53)),
      blockCount: id === 'HDR1' ? '' : number(ibm(77, 80).replace(/\D/g, '') + at(55, 60)),
      system: at(61, 73),
    };
  }
  if (!/^(HDR|EOF|EOV)2$/.test(id)) return {};
  return {
    recordFormat: at(5) + ibm(39).replace('R', 'BS') + ibm(37),
    blockSize: number(Number(ibm(71, 80)) > 0 ? at(71, 80) : at(6, 10)),
    recordLength: number(at(11, 15)),
    density: DENSITIES[parseInt(ibm(16))] ?? '',
    job: ibm(18, 34),
    technique: ibm(35, 36),
  };
}

export function labelOf(block: Uint8Array): Label | null {
  for (const [standard, set] of [
    ['IBM', 'ebcdic'],
    ['ANSI', 'ascii'],
  ] as const) {
    const id = textOf(block.subarray(0, 4), set);
    // Only ANSI lets a label be padded.
    const fits = standard === 'IBM' ? block.length === LABEL_BYTES : block.length >= LABEL_BYTES;
    if (!fits || !LABEL_ID.test(id)) continue;
    const text = textOf(block.subarray(0, LABEL_BYTES), set);
    const filled = Object.entries(fieldsOf(id, text, standard === 'IBM')).filter(
      ([, value]) => value,
    );
    return { id, standard, fields: Object.fromEntries(filled), text };
  }
  return null;
}

/** What the header labels in the file before say about a file. */
export function describedBy(
  labels: readonly (Label & { file: number })[],
  file: number,
): Label['fields'] {
  const headers = labels.filter((label) => label.file === file - 1 && label.id.startsWith('HDR'));
  return headers.reduce((fields, label) => ({ ...fields, ...label.fields }), {});
}
