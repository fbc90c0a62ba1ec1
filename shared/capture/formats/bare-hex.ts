/** Lines of nothing but hex, among prose or other messages. Only a whole capture counts. */
import { layoutOf } from '../../sense/families.ts';
import { identify } from '../../sense/identify.ts';
import { completeReport, type CaptureFormat } from '../format.ts';
import { leadingHex, reportSense, withHexLines } from '../pieces.ts';

export const BARE_HEX: CaptureFormat = {
  name: 'Hex in text',
  trigger: /^[>\s]{0,20}(?:X')?[0-9A-FO][0-9A-FOX ,']{7,300}$|[0-9A-F]{48}/,
  reader: (output) => (message) => {
    const { family } = output;
    const wanted = (family ? layoutOf(family).length : 24) * 2;
    const sense = withHexLines(message, leadingHex(message.text.replace(/^[>\s]+/, '')), wanted);
    if (
      sense.length !== wanted &&
      !(sense.length === 64 && wanted === 48) &&
      !(family === 'stk-dsb' && sense.length === 112)
    )
      return;
    const parts = { line: message.line, sense, reporter: 'typed' } as const;
    const asIntended = completeReport('', { ...parts, sense: sense.replace(/[^0-9A-F]/gi, '0') });
    if (identify(asIntended, family).verdict === 'decoded') reportSense(output, parts);
  },
};
