/** Decodes a file whose every letter matters, such as a table of names. */
import { isUtf8 } from 'node:buffer';
import { detect } from 'chardet';
import { Problem } from '#shared/problem.ts';
import { WESTERN, isBinary, markedEncoding } from './encoding.ts';

/** What another code page looks like when read as Windows-1252: controls, or signs and capitals inside words. */
const GARBLED =
  /[\u0080-\u009f]|[^\0-\u007f]{4}|\p{L}[ƒ†‡ˆ‰‹›˜¤¥¦§¨¬¯±³¸¹¼¾¿×÷„‚]\p{L}|\p{Ll}[ŠŒŽŸÀ-Þ]\p{Ll}|Ÿ\p{Ll}|\p{Ll}[ŠŒŽŸ]|£[à-ÿ]|Ã[ -¿]/u;

function decodeAs(encoding: string, bytes: Uint8Array, name: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new Problem(
      'invalid',
      `"${encoding}" is not an encoding that Loadpoint knows: try utf-8, windows-1250 or macintosh.`,
    );
  }
  try {
    // As a stream, because some versions of Node otherwise take Windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Problem(
      'invalid',
      `${name} is not valid ${encoding}: it is damaged, or in another encoding.`,
    );
  }
}

/** `encoding` is null where the user could have chosen one and did not, and is left out where there is no such choice. */
export function wholeText(
  bytes: Uint8Array,
  name: string,
  encoding?: string | null,
): { text: string; notes: string[] } {
  if (isBinary(bytes)) throw new Problem('invalid', `${name} is not a text file.`);
  const known = markedEncoding(bytes) ?? encoding ?? (isUtf8(bytes) ? 'utf-8' : null);
  if (known) return { text: decodeAs(known, bytes, name), notes: [] };

  const text = decodeAs(WESTERN, bytes, name);
  const garbled = GARBLED.exec(text);
  if (!garbled) return { text, notes: [`${name} is not in UTF-8, and was read as Windows-1252.`] };
  const line = text.slice(0, garbled.index).split(/\r\n|\r|\n/).length;
  const detected = detect(bytes.subarray(0, 65_536))?.toLowerCase() ?? WESTERN;
  const guess = ![WESTERN, 'iso-8859-1'].includes(detected)
    ? detected
    : 'windows-1250 or macintosh';
  const choice = encoding === null ? `choose the encoding (--encoding, perhaps ${guess}) or ` : '';
  throw new Problem(
    'ambiguous',
    `The encoding of ${name} is ambiguous: it is not UTF-8, and line ${line} makes no sense as Windows-1252, so ${choice}save it as UTF-8.`,
  );
}
