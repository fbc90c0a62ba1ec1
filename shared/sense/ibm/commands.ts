/** The channel commands of MLM 40-005 and 40-008. The 2400 series uses the same codes. */

export interface Command {
  code: number;
  name: string;
  /** Write tape mark and the erases count as writes: they need the ring and are checked. */
  operation: 'read' | 'write' | 'control';
  backward: boolean;
  meaning: string;
}

export const Opcode = {
  write: 0x01,
  sense: 0x04,
  rewindUnload: 0x0f,
  eraseGap: 0x17,
  writeTapeMark: 0x1f,
  loopWriteToRead: 0x8b,
  dataSecurityErase: 0x97,
  senseRelease: 0xd4,
  senseReserve: 0xf4,
} as const;

const BACKWARD = [0x0c, 0x27, 0x2f];

const command = (
  code: number,
  name: string,
  operation: Command['operation'],
  meaning: string,
): Command => ({ code, name, operation, backward: BACKWARD.includes(code), meaning });

/** Bits 0 and 1 of a seven-track mode set give the density, bits 2 to 4 the rest. */
const SEVEN_TRACK_MODES = Object.entries({ 200: 0x00, 556: 0x40, 800: 0x80 }).flatMap(
  ([density, high]) =>
    Object.entries({
      'odd parity, converter on, translator off': 0x13,
      'even parity, converter off, translator off': 0x23,
      'even parity, converter off, translator on': 0x2b,
      'odd parity, converter off, translator off': 0x33,
      'odd parity, converter off, translator on': 0x3b,
    }).map(([mode, low]) =>
      command(high | low, 'Mode Set 1', 'control', `Seven-track: ${density} bpi, ${mode}.`),
    ),
);

export const COMMANDS: readonly Command[] = [
  command(
    Opcode.write,
    'Write',
    'write',
    'Writes one block and checks it as it passes the read gap.',
  ),
  command(0x02, 'Read Forward', 'read', 'Reads the next block.'),
  command(0x0c, 'Read Backward', 'read', 'Reads the block before, last byte first.'),
  command(Opcode.sense, 'Sense', 'control', 'Fetches the sense bytes.'),
  command(
    Opcode.senseReserve,
    'Sense Reserve',
    'control',
    'Fetches the sense bytes and keeps the control for this channel.',
  ),
  command(
    Opcode.senseRelease,
    'Sense Release',
    'control',
    'Fetches the sense bytes and frees the control for either channel.',
  ),
  command(
    0x1b,
    'Request Track-in-Error',
    'control',
    'Hands sense byte 2 back, so that an NRZI reread can correct that track.',
  ),
  command(
    Opcode.loopWriteToRead,
    'Loop Write to Read',
    'write',
    'Sends write data to the drive and back without moving tape.',
  ),
  command(
    0x4b,
    'Set Diagnose',
    'control',
    'Passes flag bytes that alter the commands chained after it.',
  ),
  command(0x07, 'Rewind', 'control', 'Returns the tape to load point.'),
  command(
    Opcode.rewindUnload,
    'Rewind Unload',
    'control',
    'Rewinds and unloads. It ends with unit check even when all is well.',
  ),
  command(Opcode.eraseGap, 'Erase Gap', 'write', 'Erases a few inches, to pass a bad spot.'),
  command(Opcode.writeTapeMark, 'Write Tape Mark', 'write', 'Writes the mark that ends a file.'),
  command(0x27, 'Backspace Block', 'control', 'Moves back over one block.'),
  command(0x2f, 'Backspace File', 'control', 'Moves back past the last tape mark.'),
  command(0x37, 'Forward Space Block', 'control', 'Moves on over one block.'),
  command(0x3f, 'Forward Space File', 'control', 'Moves on past the next tape mark.'),
  command(
    Opcode.dataSecurityErase,
    'Data Security Erase',
    'write',
    'Erases to the end-of-tape marker. It must be chained from Erase Gap.',
  ),
  command(0x03, 'No-Operation', 'control', 'Does nothing, and leaves the sense bytes as they are.'),
  command(
    0x0b,
    'Diagnostic Mode Set',
    'control',
    'Makes the commands chained after it write faulty data, to test the checks.',
  ),
  ...SEVEN_TRACK_MODES,
  command(0xd3, 'Mode Set 2', 'control', 'Nine-track: 6250 bpi.'),
  command(0xc3, 'Mode Set 2', 'control', 'Nine-track: 1600 bpi.'),
  command(0xcb, 'Mode Set 2', 'control', 'Nine-track: 800 bpi.'),
];

export const commandOf = (code: string | null): Command | null =>
  (code === null ? null : COMMANDS.find((candidate) => candidate.code === parseInt(code, 16))) ??
  null;
