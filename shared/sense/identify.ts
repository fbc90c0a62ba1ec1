/** Tells what kind of device sent some sense bytes. docs/decode.md gives the rules in words. */
import { layoutOf } from './families.ts';
import { MODELS } from './ibm/3420-tape-unit.ts';
import { commandOf } from './ibm/commands.ts';
import { emulatorOf } from './ibm/emulators.ts';
import type { Words } from './layout.ts';
import { FAMILY_IDS, wordsOf, type Evidence, type FamilyId } from './report.ts';

export type Identity =
  | { verdict: 'decoded'; family: FamilyId }
  | { verdict: 'ambiguous'; candidates: FamilyId[] }
  | { verdict: 'foreign'; device: 'disk' | 'cartridge' | 'other' };

const decoded = (family: FamilyId): Identity => ({ verdict: 'decoded', family });
const ambiguous = (...candidates: FamilyId[]): Identity => ({ verdict: 'ambiguous', candidates });
const foreign = (device: 'disk' | 'cartridge' | 'other'): Identity => ({
  verdict: 'foreign',
  device,
});

const SERIES_2400: FamilyId[] = ['ibm-2400', 'ibm-2415-model20'];
const allZero = (words: Words): boolean => words.every((word) => word === 0);
const byte = (words: Words, index: number): number => words[index] ?? 0;

/** A model code in byte 6, TU Status A or B, and nothing after byte 23. */
export const looksLike3420 = (words: Words): boolean =>
  (byte(words, 6) & 0x0f) in MODELS && (byte(words, 1) & 0x60) !== 0 && allZero(words.slice(24));

/** Every 3480, 3490 and 3590 sample has 20 in byte 7, a recovery code in byte 3, and zeros between. */
const looksLikeCartridge = (words: Words): boolean =>
  words.length >= 24 &&
  byte(words, 7) === 0x20 &&
  byte(words, 3) !== 0 &&
  byte(words, 4) === 0 &&
  byte(words, 5) === 0;

/** Nothing but Intervention Required; or what a 3803 says of itself, with nothing from any drive. */
function isUndecidable(words: Words): boolean {
  const fromControl =
    words.length === 24 && byte(words, 5) === 0x40 && !allZero(words.slice(13, 15));
  const fromNoDrive = allZero([...words.slice(1, 3), ...words.slice(6, 8), ...words.slice(15, 17)]);
  return (fromControl && fromNoDrive) || ((byte(words, 0) & 0xbf) === 0 && allZero(words.slice(1)));
}

/** A disk's cylinder and head can pass for a model code, but its command and lack of serials cannot. */
function isDiskInDisguise({ command }: Evidence, words: Words): boolean {
  const acceptedStrangeCommand =
    command !== null && !commandOf(command) && (byte(words, 0) & 0xe0) === 0;
  const invalidTrackFormat = byte(words, 0) === 0 && byte(words, 1) === 0x40 && words.length >= 24;
  return acceptedStrangeCommand || (invalidTrackFormat && allZero(words.slice(13, 17)));
}

function identifyLogged(evidence: Evidence, words: Words): Identity {
  const { device, reporter } = evidence;
  if (device === 'disk' || device === 'other') return foreign(device);
  if (device) return decoded(device);
  if (reporter === 'hercules' && words.length > 6 && emulatorOf(words) === 'hercules')
    return decoded('ibm-3420');
  if (looksLikeCartridge(words)) return foreign('cartridge');
  if (words.length <= 6) {
    return words.length < 5
      ? ambiguous('ibm-3420', ...SERIES_2400)
      : ambiguous(...SERIES_2400, 'ibm-3420');
  }
  if (isUndecidable(words)) return ambiguous('ibm-3420', ...SERIES_2400);
  // With one byte lost, a 3420's fields are all out of place.
  if (!looksLike3420(words)) return words.length === 23 ? ambiguous('ibm-3420') : foreign('other');
  return isDiskInDisguise(evidence, words) && !emulatorOf(words)
    ? foreign('disk')
    : decoded('ibm-3420');
}

/** Unit Check sums up byte 0, and the unused bits are off (292X manual 5.5.1). */
function looksLikeIndustrySense(words: Words): boolean {
  const summed = ((byte(words, 0) & 0xdc) !== 0) === ((byte(words, 0) & 0x02) !== 0);
  return (
    summed &&
    (byte(words, 3) & 0x08) === 0 &&
    (byte(words, 4) & 0x50) === 0 &&
    (byte(words, 5) & 0x40) === 0
  );
}

function identifyTyped({ pBits }: Evidence, words: Words): Identity {
  const { length } = words;
  if (pBits) return length > 4 ? ambiguous('stk-dsb') : ambiguous('stk-mux', 'stk-dsb');
  if (looksLikeCartridge(words)) return foreign('cartridge');
  const couldBeIndustry = length <= 8 && looksLikeIndustrySense(words);
  if (looksLike3420(words) && length <= 32 && !couldBeIndustry) return decoded('ibm-3420');
  const mustBeAnother = length === 24 || (length === 32 && byte(words, 0) > 3);
  if (mustBeAnother && !isUndecidable(words)) return foreign('other');

  const fits = (family: FamilyId) => (family === 'stk-dsb' ? [56, 88] : [layoutOf(family).length]);
  const exact = FAMILY_IDS.filter((family) => fits(family).includes(length));
  const longer = FAMILY_IDS.filter(
    (family) => layoutOf(family).length > length && !exact.includes(family),
  );
  if (exact.length > 0)
    return ambiguous(...exact, ...(length < 24 || length === 32 ? (['ibm-3420'] as const) : []));
  return longer.length > 0 ? ambiguous(...longer) : foreign('other');
}

/** The user's choice of family settles typed bytes outright, and a log's only where it could be right. */
export function identify(evidence: Evidence, chosen: FamilyId | null): Identity {
  const words = wordsOf(evidence);
  if (evidence.reporter === 'typed')
    return chosen ? decoded(chosen) : identifyTyped(evidence, words);
  const identity = identifyLogged(evidence, words);
  const possible =
    identity.verdict === 'ambiguous'
      ? identity.candidates
      : evidence.device === 'ibm-2400'
        ? SERIES_2400
        : [];
  return chosen && possible.includes(chosen) ? decoded(chosen) : identity;
}
