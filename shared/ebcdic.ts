/** Code page 037 from 40 to FF, sixteen to a row. What does not print is a dot. */
const PRINTABLE = [
  ' ·âäàáãåçñ¢.<(+|',
  '&éêëèíîïìß!$*);¬',
  '-/ÂÄÀÁÃÅÇÑ¦,%_>?',
  'øÉÊËÈÍÎÏÌ`:#@\'="',
  'Øabcdefghi«»ðýþ±',
  '°jklmnopqrªºæ¸Æ¤',
  'µ~stuvwxyz¡¿ÐÝÞ®',
  '^£¥·©§¶¼½¾[]¯¨´×',
  '{ABCDEFGHI·ôöòóõ',
  '}JKLMNOPQR¹ûüùúÿ',
  '\\÷STUVWXYZ²ÔÖÒÓÕ',
  '0123456789³ÛÜÙÚ·',
].join('');

export const textOfEbcdic = (bytes: ArrayLike<number>): string =>
  Array.from(bytes, (byte) => PRINTABLE[byte - 0x40] ?? '·').join('');

/** A character that the code page lacks becomes a blank. */
export const ebcdicOf = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => 0x40 + Math.max(PRINTABLE.indexOf(character), 0));
