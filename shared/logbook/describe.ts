/** An entry in words, for the screen and the printed report alike. */
import { spacedHex } from '../hex.ts';
import { isWithin, limitsInWords } from '../schedule/tolerance.ts';
import { grouped } from '../words.ts';
import type { EntryFields, MapRun, Measurement, SavedCapture, Work } from './records.ts';
import {
  CHANGE_STATE_NAMES,
  ENTRY_KIND_NAMES,
  TASK_RESULT_NAMES,
  WORK_ACTION_NAMES,
} from './vocabulary.ts';

export const headlineOf = ({ task, kind, symptom, note }: EntryFields): string =>
  task || (symptom || note).split('\n')[0] || ENTRY_KIND_NAMES[kind];

export const holdsSimulated = ({ work, readings, captures, runs }: EntryFields): boolean =>
  [...work, ...readings, ...captures, ...runs.flatMap(({ path }) => path)].some(
    ({ simulated }) => simulated,
  );

const ifSimulated = ({ simulated }: { simulated?: true }) =>
  simulated ? ', on the simulator' : '';

function workInWords({ action, part, removed, fitted, ...work }: Work): string {
  const numbers = [removed && `out ${removed}`, fitted && `in ${fitted}`]
    .filter(Boolean)
    .join(', ');
  return `${WORK_ACTION_NAMES[action]}: ${part}${numbers && ` (${numbers})`}${ifSimulated(work)}`;
}

export function readingInWords(reading: Measurement): string {
  const verdict = isWithin(reading, reading.value) ? 'within' : 'OUT OF';
  return `${reading.name}: ${reading.value} ${reading.unit}, ${verdict} limits (${limitsInWords(reading)})${ifSimulated(reading)}`;
}

function captureInWords(
  { summary, sense, address, volume, time }: SavedCapture,
  symptom: string,
): string {
  const where = [address && `Drive ${address}`, volume && `volume ${volume}`, time]
    .filter(Boolean)
    .join(', ');
  return [summary !== symptom && summary, spacedHex(sense), where].filter(Boolean).join('\n');
}

const pathInWords = ({ path }: MapRun): string[] =>
  path.map(
    ({ title, answer, fromCapture, ...step }) =>
      `${title} — ${answer}${fromCapture ? ' (from the sense data)' : ''}${ifSimulated(step)}`,
  );

export interface Section {
  label: string;
  lines: string[];
  numbered?: true;
}

/** All that an entry holds beyond its date, machine and headline. What is empty is left out. */
export function sectionsOf(entry: EntryFields): Section[] {
  const {
    symptom,
    note,
    engineer,
    meter,
    minutes,
    change,
    work,
    readings,
    tasks,
    captures,
    runs,
    attachments,
  } = entry;
  const one = (label: string, text: string | null | false) => ({
    label,
    lines: text ? [text] : [],
  });
  const sections: Section[] = [
    one('Engineer', engineer),
    one('Meter', meter !== null && `${grouped(meter)} h`),
    one('Time spent', minutes !== null && `${minutes} min`),
    one('Symptom', symptom),
    one('Change', change && `${change.number}: ${CHANGE_STATE_NAMES[change.state]}`),
    { label: 'Work', lines: work.map(workInWords) },
    {
      label: 'Tasks',
      lines: tasks.map(
        ({ title, result, reason }) =>
          `${TASK_RESULT_NAMES[result]}: ${title}${reason && ` (${reason})`}`,
      ),
    },
    { label: 'Readings', lines: readings.map(readingInWords) },
    one('Note', note),
    { label: 'Sense data', lines: captures.map((capture) => captureInWords(capture, symptom)) },
    ...runs.map((run) => ({
      label: `MAP: ${run.title}, revision ${run.revision}`,
      lines: pathInWords(run),
      numbered: true as const,
    })),
    { label: 'Attachments', lines: attachments.map(({ name }) => name) },
  ];
  return sections.filter(({ lines }) => lines.length > 0);
}
