/** Writes a block, spoils it, reads it as a tape control would, and says what happened. */
import { tracksInWords } from '../sense/tracks.ts';
import { countOf } from '../words.ts';
import { encodeBlock, readBlock, type Reading } from './block.ts';
import { tracksIn } from './character.ts';
import { signalOf, type Defect } from './defects.ts';
import { MODES, type ModeId } from './modes.ts';
import type { SevenTrackSetting } from './seven-track.ts';
import { cleanSignal, type Signal } from './signal.ts';

export interface Trial {
  signal: Signal;
  reading: Reading;
  outcome: 'good' | 'corrected' | 'failed' | 'unnoticed';
  sentence: string;
}

const WHY_IT_FAILS = {
  gcr: 'GCR corrects one track by itself, and two if both are pointed at.',
  pe: 'PE has only its parity bit, which restores one dead track.',
  nrzi: 'NRZI can correct only what its CRC pins on one track.',
  'seven-track': 'Seven-track recording finds errors but corrects none.',
};

function wrongBytes(read: Uint8Array, written: Uint8Array, backward: boolean): number {
  const shift = backward ? read.length - written.length : 0;
  return written.filter((byte, at) => read[at + shift] !== byte).length;
}

export function tryBlock(
  data: Uint8Array,
  mode: ModeId,
  defects: readonly Defect[],
  backward: boolean,
  setting: SevenTrackSetting,
): Trial {
  const { method } = MODES[mode];
  const rows = encodeBlock(data, mode, setting);
  const signal = signalOf(rows, mode, defects);
  const first = readBlock(signal, mode, { backward }, setting);
  const isReread = method === 'nrzi' && first.dataCheck && first.tracks !== 0;
  const second = isReread
    ? readBlock(signal, mode, { backward, trackInError: first.tracks })
    : first;
  const wrong = wrongBytes(
    second.data,
    readBlock(cleanSignal(rows), mode, { backward }, setting).data,
    backward,
  );
  const tracks = tracksInWords(tracksIn(first.tracks));
  const result = (outcome: Trial['outcome'], sentence: string): Trial => ({
    signal,
    reading: first,
    outcome,
    sentence,
  });

  if (second.dataCheck) {
    const isTrackTrouble = ['multiple-track', 'vrc', 'crc', 'lrc'] as const;
    const reason =
      isTrackTrouble.some((check) => first.checks.has(check)) && !first.checks.has('partial-record')
        ? WHY_IT_FAILS[method]
        : '';
    return result(
      'failed',
      `Data check, with ${countOf(wrong, 'byte')} wrong or missing. ${reason}`.trim(),
    );
  }
  if (wrong > 0)
    return result(
      'unnoticed',
      `No check is set, yet ${countOf(wrong, 'byte')} came out wrong: these errors cancel each other in this mode's checks.`,
    );
  if (isReread)
    return result(
      'corrected',
      `The first read fails, and the CRC names ${tracks}. A reread that corrects it gives every byte right.`,
    );
  return first.checks.has('corrected')
    ? result('corrected', `Corrected in flight: every byte is right despite ${tracks}.`)
    : result('good', 'Every byte is read right.');
}
