/** The two printed reports, as documents for the PDF writer. */
import type { Content, TableCell } from 'pdfmake/interfaces';
import { appliesTo, levelOf } from '#shared/logbook/changes.ts';
import { headlineOf, sectionsOf, type Section } from '#shared/logbook/describe.ts';
import { machineLabel, type EntryView } from '#shared/logbook/views.ts';
import { ENTRY_KIND_NAMES, MACHINE_STATUS_NAMES } from '#shared/logbook/vocabulary.ts';
import { dayInWords, type Day } from '#shared/schedule/days.ts';
import { grouped } from '#shared/words.ts';
import type { Report } from '../files/pdf.ts';
import type { Logbook } from '../store/logbook.ts';
import { catalogueOf } from './changes.ts';

const label = (text: string): TableCell => ({ text, style: 'label' });

const sectionRow = ({ label: name, lines, numbered }: Section): TableCell[] => [
  label(name),
  numbered ? { ol: lines, fontSize: 9 } : { stack: lines },
];

const signature = (who: string): Content => ({
  stack: [
    { canvas: [{ type: 'line', x1: 0, y1: 0, x2: 210, y2: 0, lineWidth: 0.5 }] },
    { text: who, style: 'label', marginTop: 3 },
  ],
});

export function serviceReport(entry: EntryView): { name: string; document: Report } {
  const { date, machine, serial, site, kind } = entry;
  const heading: Section[] = [
    { label: 'Date', lines: [dayInWords(date)] },
    { label: 'Site', lines: [site || 'Not recorded'] },
    { label: 'Machine', lines: [machineLabel({ name: machine, serial })] },
    { label: 'Kind of call', lines: [ENTRY_KIND_NAMES[kind]] },
  ];
  const content: Content[] = [
    { text: headlineOf(entry), style: 'heading' },
    {
      layout: 'ruled',
      table: { widths: [105, '*'], body: [...heading, ...sectionsOf(entry)].map(sectionRow) },
    },
    {
      columns: [signature('Engineer'), signature('For the customer')],
      marginTop: 48,
      unbreakable: true,
    },
  ];
  return {
    name: `service-report-${serial}-${date}.pdf`,
    document: { title: 'Service report', content },
  };
}

/** A MAP's path belongs to the report of its own call, and would swamp a history. */
function historyRow(entry: EntryView): TableCell[] {
  const sections = sectionsOf({ ...entry, engineer: '', meter: null, runs: [] });
  const details = sections.flatMap(({ label: name, lines }) =>
    lines.map((line) =>
      ['Symptom', 'Time spent', 'Change', 'Attachments'].includes(name) ? `${name}: ${line}` : line,
    ),
  );
  const headline = headlineOf(entry);
  return [
    dayInWords(entry.date),
    ENTRY_KIND_NAMES[entry.kind],
    { stack: [{ text: headline, bold: true }, ...details.filter((line) => line !== headline)] },
    entry.meter === null ? '' : grouped(entry.meter),
    entry.engineer,
  ];
}

export function historyReport(
  logbook: Logbook,
  entries: EntryView[],
  today: Day,
): { name: string; document: Report } {
  const catalogue = catalogueOf(logbook);
  const byMachine = [...Map.groupBy(entries, ({ machineId }) => machineId)];
  const content = byMachine.flatMap(([id, own]): Content[] => {
    const machine = logbook.fleet.existingMachine(id);
    const level = levelOf(
      catalogue.filter((change) => appliesTo(change, machine.name)),
      logbook.history(machine),
    );
    const facts = [
      logbook.fleet.siteName(machine.site),
      machine.address && `Address ${machine.address}`,
      MACHINE_STATUS_NAMES[machine.status],
      level && `Level ${level}`,
    ];
    return [
      { text: machineLabel(machine), style: 'heading', headlineLevel: 1 },
      { text: facts.filter(Boolean).join('  ·  '), style: 'label', marginBottom: 6 },
      {
        layout: 'ruled',
        fontSize: 9,
        table: {
          headerRows: 1,
          widths: [58, 52, '*', 46, 62],
          body: [
            ['Date', 'Kind', 'Work', 'Meter (h)', 'Engineer'].map(label),
            ...own.map(historyRow),
          ],
        },
      },
    ];
  });
  const only = byMachine.length === 1 ? `-${entries[0]?.serial ?? ''}` : '';
  const document = {
    title: `Machine history to ${dayInWords(today)}`,
    content: content.length > 0 ? content : ['The logbook has no entries to report.'],
  };
  return { name: `machine-history${only}-${today}.pdf`, document };
}
