import { dayInWords, localDay } from '#shared/schedule/days.ts';

/** An instant on this laptop's clock: "1 Nov 2025, 14:05". */
export function momentInWords(instant: string): string {
  const moment = new Date(instant);
  return `${dayInWords(localDay(moment))}, ${moment.toTimeString().slice(0, 5)}`;
}
