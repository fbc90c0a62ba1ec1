/** Spreads a log's errors over its span of time or, where it has no times, over its lines. */
import { grouped } from '../words.ts';

interface Timed {
  line: number;
  time: string | null;
}

export interface Timeline<Event> {
  from: string;
  to: string;
  bins: { count: number; first: Event | null }[];
}

const DAY_SECONDS = 86_400;

/** A console prints no date, so a time more than half a day earlier than the last is tomorrow's. */
function secondsOf(times: readonly string[]): number[] {
  let [days, last] = [0, 0];
  return times.map((time) => {
    const seconds = +time.slice(-8, -6) * 3600 + +time.slice(-5, -3) * 60 + +time.slice(-2);
    if (time.length > 8) days = Date.parse(time.slice(0, 10)) / 1000 / DAY_SECONDS || days;
    else if (seconds < last - DAY_SECONDS / 2) days++;
    last = seconds;
    return days * DAY_SECONDS + seconds;
  });
}

export function timelineOf<Event extends Timed>(
  events: readonly Event[],
  binCount: number,
): Timeline<Event> {
  const isTimed = events.every(({ time }) => time?.length === (events[0]?.time?.length ?? -1));
  const places = isTimed
    ? secondsOf(events.map(({ time }) => time ?? ''))
    : events.map(({ line }) => line);
  const low = places.reduce((least, place) => Math.min(least, place), Infinity);
  const high = places.reduce((most, place) => Math.max(most, place), -Infinity);
  const bins = Array.from({ length: binCount }, () => ({ count: 0, first: null as Event | null }));
  places.forEach((place, index) => {
    const bin = bins[Math.floor(((place - low) / (high - low + 1)) * binCount)];
    if (!bin) return;
    bin.count++;
    bin.first ??= events[index] ?? null;
  });
  const label = (place: number) =>
    isTimed ? (events[places.indexOf(place)]?.time ?? '') : `line ${grouped(place)}`;
  return { from: label(low), to: label(high), bins };
}
