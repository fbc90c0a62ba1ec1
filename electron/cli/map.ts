import type { Library } from '#shared/maps/bundle.ts';
import { listSteps, type ListedStep } from '#shared/maps/listing.ts';
import type { MapDocument } from '#shared/maps/schema.ts';
import { indented, table, type CommandGroup } from './command.ts';

function stepInWords({ number, title, text, danger, caution, pages, answers }: ListedStep): string {
  const notices = [danger && `DANGER: ${danger}`, caution && `CAUTION: ${caution}`];
  const lines = [
    ...notices,
    title,
    text,
    pages.length > 0 && `See ${pages.join(', ')}.`,
    ...answers.map((answer) => `${answer.label}: go to step ${answer.number}.`),
  ];
  return String(number).padStart(3, '0') + indented(lines.filter(Boolean).join('\n'), 5).slice(3);
}

function mapInWords(map: MapDocument, library: Library): string {
  const steps = listSteps(map, library);
  return [
    `${map.title} (${map.id}, revision ${map.revision})\n${map.summary}`,
    `Origin: ${map.origin}. ${map.source}.${map.covers.length > 0 ? ` The maker’s pages for the same symptom: ${map.covers.join(', ')}.` : ''}`,
    map.entries
      .map(
        ({ title, step }) =>
          `${title}: begin at step ${steps.find(({ id }) => id === step)?.number ?? ''}.`,
      )
      .join('\n'),
    ...steps.map(stepInWords),
  ].join('\n\n');
}

export const mapCommands: CommandGroup = (program, terminal) => {
  const map = program.command('map').description('list and print the MAPs');

  map
    .command('list')
    .description('list the MAPs')
    .action(async () => {
      const { maps } = await terminal().call('maps.list', {});
      const brief = maps.map(({ id, title, family, steps, origin, covers }) => ({
        id,
        title,
        family,
        steps,
        origin,
        covers,
      }));
      await terminal().print({ maps: brief }, () =>
        table(maps.map(({ id, steps, origin, title }) => [id, `${steps} steps`, origin, title])),
      );
    });

  map
    .command('show')
    .description('print a MAP in numbered form')
    .argument('<id>')
    .action(async (id: string) => {
      const found = await terminal().call('maps.get', { id });
      await terminal().print(found.map, () => mapInWords(found.map, found.library));
    });
};
