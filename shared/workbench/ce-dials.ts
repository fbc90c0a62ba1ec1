/** What the three data entry switches of the CE panel mean (MLM 75-003). `dials` is their three hex digits as a number. */

export const dialledCount = (dials: number): number => (dials >> 4) + 1024 * (dials & 0xf);

/** Three more than dialled, except that FF wraps round to 2. */
export const bytesWritten = (dials: number): number =>
  (dials >> 4 === 0xff ? 2 : (dials >> 4) + 3) + 1024 * (dials & 0xf);

export const goDownMs = (dials: number): number => 6 + 26 * (dials & 0xf);
