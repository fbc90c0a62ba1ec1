/** Emulators reuse sense bits for their own troubles. Read literally, those are false diagnoses. */
import { hex } from '../../hex.ts';
import { errorsOn, routine } from '../diagnose.ts';
import type { Diagnosis, Emulator, Reading } from '../family.ts';
import type { Lean, Words } from '../layout.ts';
import { Opcode } from './commands.ts';

export const EMULATOR_NAMES: Record<Emulator, string> = { hercules: 'Hercules', simh: 'SIMH' };

/** Tells an emulated 3420 by the constants that it sends, as far as the capture goes. */
export function emulatorOf(words: Words): Emulator | null {
  const holds = (first: number, values: number[]) =>
    values.every((value, index) => (words[first + index] ?? value) === value);
  const [subsystem = 0, model = 0] = words.slice(5, 7);
  if (subsystem >= 0xc0 && model === 0x03 && holds(13, [0x80, 1, 0, 1])) return 'hercules';
  const features = model === 0xa3 ? 0x40 : 0x80;
  const likeSimh = words.length > 16 && words[2] === 0x03 && subsystem === 0;
  return likeSimh && (model & 0x7f) === 0x23 && holds(13, [features, 0, 0, 0]) ? 'simh' : null;
}

/** Errors of use, which mean the same on an emulator as on a drive. */
const REAL_ERRORS = ['0.0', '0.1', '0.5', '0.6', '0.7', '1.7'];

export function isArtifact(reading: Reading, at: string): boolean {
  if (!reading.emulator) return false;
  if (reading.emulator === 'hercules' && (at === '4.7' || (at === '1.6' && reading.on('0.1'))))
    return true;
  return !REAL_ERRORS.includes(at) && errorsOn(reading).some((flag) => flag.at === at);
}

interface Pattern {
  holds: (reading: Reading) => boolean;
  headline: string;
  clause: string;
  advice: string;
  lean: Lean | null;
  cause?: string;
}

const NOT_EMULATED = [0x1b, Opcode.loopWriteToRead, 0x0b, 0x4b];
const HOST_ADVICE =
  'Look at the emulator’s own messages, and check the image file and the disk that holds it.';

const HERCULES_PATTERNS: readonly Pattern[] = [
  {
    holds: ({ on, command }) =>
      on('0.3') && on('7.1') && on('7.2') && command?.operation === 'write',
    headline: 'Image file full',
    clause: 'Hercules reached the end of the image file, at the size it may grow to',
    advice: 'Mount another image, or raise its maximum size.',
    lean: 'operator',
  },
  {
    holds: ({ on }) => on('0.3') && on('7.1') && on('7.2'),
    headline: 'End of the image file',
    clause:
      'Hercules ran into the end of the image file, which may be empty, cut short or simply read to its end',
    advice:
      'Check that the right image is mounted, and that the program stops at the last tape mark.',
    lean: 'program',
  },
  {
    holds: ({ on }) => on('0.1'),
    headline: 'No tape mounted',
    clause: 'the emulated drive is not ready because Hercules has no image file on it',
    advice: 'Mount an image with the devinit command.',
    lean: 'operator',
    cause: '0.1',
  },
  {
    holds: ({ on, command }) => on('0.0') && NOT_EMULATED.includes(command?.code ?? 0),
    headline: 'Command not emulated',
    clause: 'Hercules rejected a command that a real 3803 accepts',
    advice: 'The program needs a command that Hercules leaves out.',
    lean: 'program',
    cause: '0.0',
  },
  {
    holds: ({ on }) => on('0.0') && on('4.7'),
    headline: 'Invalid command',
    clause: 'Hercules rejected a command code that a 3420 does not have',
    advice: 'Check that the program was set up for this type of device.',
    lean: 'program',
    cause: '0.0',
  },
  {
    holds: ({ on }) => on('0.0') && on('1.6'),
    headline: 'Image is read-only',
    clause:
      'Hercules rejected a write because the image file is mounted read-only, like a reel with no ring',
    advice: 'Mount the image without the ro option, and check the file’s permissions.',
    lean: 'operator',
    cause: '0.0',
  },
  {
    holds: ({ on }) => on('0.4') && on('3.1') && on('3.2'),
    headline: 'Image file not written',
    clause: 'Hercules could not write to the image file on its host',
    advice: HOST_ADVICE,
    lean: 'operator',
  },
  {
    holds: ({ on }) => on('0.4') && on('3.0') && on('3.1'),
    headline: 'Image file not read',
    clause: 'Hercules could not read the image file on its host',
    advice: HOST_ADVICE,
    lean: 'operator',
  },
  {
    holds: ({ on, words }) => on('4.1') && words[0] === 0,
    headline: 'End-of-tape marker',
    clause: 'Hercules signals that the image has passed its end-of-tape mark',
    advice: 'The program should close this volume and go on to the next.',
    lean: null,
  },
];

function diagnosisOf({ headline, clause, advice, lean, cause }: Omit<Pattern, 'holds'>): Diagnosis {
  if (!lean) return routine(headline, clause, advice);
  const summary = `${headline}: ${clause}; no hardware is at fault.`;
  return { headline, summary, advice, fault: true, lean, cause: cause ?? null };
}

/** Null where the bits mean just what they would on a drive. */
export function diagnoseEmulator(reading: Reading): Diagnosis | null {
  const { emulator } = reading;
  if (!emulator) return null;
  const pattern = emulator === 'hercules' && HERCULES_PATTERNS.find(({ holds }) => holds(reading));
  if (pattern) return diagnosisOf(pattern);
  if (!errorsOn(reading).some(({ at }) => isArtifact(reading, at))) return null;
  return diagnosisOf({
    headline: 'Emulator error',
    clause: `${EMULATOR_NAMES[emulator]} reported trouble with its image file (sense byte 0 is ${hex(reading.words[0] ?? 0)})`,
    advice: HOST_ADVICE,
    lean: 'operator',
  });
}
