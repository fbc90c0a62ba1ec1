/** Builds LOGREC's long outboard record from its published offsets. */
const ebcdic = (text) =>
  [...text].map((character) => {
    const letter = character.charCodeAt(0) - 65;
    if (character === ' ') return 0x40;
    return letter < 0
      ? 0xf0 + Number(character)
      : 0xc1 + letter + (letter > 17 ? 15 : letter > 8 ? 7 : 0);
  });

export function obrRecord(sense, { deviceType = '32108003', switches = 0 } = {}) {
  const record = Buffer.alloc(108 + sense.length / 2);
  record.set([0x30, 0x83, 0x08, switches]);
  record.write('0084061F14074500', 8, 'hex');
  record.set(ebcdic('NIGHTLY '), 24);
  record.write('0201A00020007FF8' + '0001B0080E000050', 32, 'hex');
  record.write(`03000481${deviceType}14000481`, 48, 'hex');
  record.writeUInt16BE(sense.length / 2, 62);
  record.set(ebcdic('ARC112'), 64);
  record.write(sense, 108, 'hex');
  return record;
}
