/** A row of EREP's permanent error summary: drive, serial, error code, volume, CCW, status, sense. */
import type { CaptureFormat } from '../format.ts';
import { hexField, reportSense } from '../pieces.ts';

export const EREP_SUMMARY: CaptureFormat = {
  name: 'EREP summary',
  trigger: / (?:P[WR]|E[CEBLPTVR]) (?=.{17,70}(?: [0-9A-FO]{2}){24} {0,60}$)/,
  reader:
    (output) =>
    ({ line, text, prefix }) => {
      const words = text.trim().split(/\s+/);
      const middle = words.slice(1, -24);
      const channel = middle.join('').slice(-24);
      const ccw = hexField(channel.slice(0, 16), 16);
      const volume = middle.join('').slice(0, -24);
      reportSense(output, {
        line,
        address: /\b[0-9A-F]{3,4}\b/i.exec(prefix)?.[0].toUpperCase() ?? null,
        volume: ccw && volume ? volume : null,
        ccw,
        command: ccw?.slice(0, 2) ?? null,
        status: hexField(channel.slice(-8, -4), 4),
        sense: words.slice(-24).join(''),
      });
    },
};
