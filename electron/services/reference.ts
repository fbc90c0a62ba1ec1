import { reference } from '#shared/api/areas/reference.ts';
import { machineLabel } from '#shared/logbook/views.ts';
import { ENTRY_KIND_NAMES } from '#shared/logbook/vocabulary.ts';
import { isAmong, modelsOf } from '#shared/machines.ts';
import type { MapDocument } from '#shared/maps/schema.ts';
import { Problem } from '#shared/problem.ts';
import type { Article, SearchResult } from '#shared/reference/article.ts';
import { isFaultCode } from '#shared/reference/fault-codes.ts';
import { pageInWords, pagesFor } from '#shared/reference/pages.ts';
import { coversAddress } from '#shared/reference/registers.ts';
import { dayInWords } from '#shared/schedule/days.ts';
import { LIBRARY, MEMORY_MAPS, REGISTERS } from '../content/index.ts';
import type { Logbook } from '../store/logbook.ts';
import { serve } from './area.ts';
import { importedCodes, lookUpFault, type TableCode } from './fault-lookup.ts';
import { ownMaps } from './own-maps.ts';

const MOST_RESULTS = 50;
const MOST_OF_THE_USERS = 8;

const serves = (machines: readonly string[], machine: string | null): boolean =>
  !machine || machines.length === 0 || modelsOf(machine).some((model) => isAmong(model, machines));

const resultsFor = (articles: Article[], machine: string | null): SearchResult[] =>
  articles
    .filter(({ machines }) => serves(machines, machine))
    .map(({ kind, id, title, detail, pages }) => ({
      kind,
      id,
      title,
      detail: kind === 'topic' ? pagesFor(pages, machine).map(pageInWords).join(', ') : detail,
    }));

const codeResult = ({ code, meaning, table }: TableCode): SearchResult => ({
  kind: 'fault',
  id: code,
  title: `${code}: ${meaning}`,
  detail: `Imported from ${table}`,
});

/** Any three hex digits that a routine can give are a code, whether or not it is in a table. */
function typedCode(text: string, imported: TableCode[]): SearchResult[] {
  if (!isFaultCode(text)) return [];
  const {
    code,
    meaning,
    candidates: [nearest],
  } = lookUpFault({ code: text, routine: null, microcode: null, interface: null }, imported);
  if (!meaning && !nearest && !/^F.*\d/.test(code)) return [];
  const detail = nearest
    ? `Routine ${nearest.routine}, ${nearest.name}, return code ${nearest.returnCode}`
    : 'Outside the diagnostics';
  return [
    {
      kind: 'fault',
      id: code,
      title: meaning ? `${code}: ${meaning}` : `Fault code ${code}`,
      detail,
    },
  ];
}

function holdsAll(text: string, words: string): boolean {
  const wanted = words.toLowerCase().split(/\s+/);
  return wanted.every((word) => text.toLowerCase().includes(word));
}

function machinesFor(text: string, { fleet }: Logbook): SearchResult[] {
  return fleet.machines
    .map((machine) => ({
      kind: 'machine' as const,
      id: machine.id,
      title: machineLabel(machine),
      detail: fleet.siteName(machine.site),
    }))
    .filter(({ title, detail }) => holdsAll(`${title} ${detail}`, text))
    .slice(0, MOST_OF_THE_USERS);
}

function ownMapsFor(text: string, own: { map: MapDocument }[]): SearchResult[] {
  return own
    .filter(({ map: { id, title, summary, entries } }) =>
      holdsAll(
        [id, title, summary, ...entries.flatMap(({ symptoms = [] }) => symptoms)].join(' '),
        text,
      ),
    )
    .slice(0, MOST_OF_THE_USERS)
    .map(({ map: { role, id, title } }) => ({ kind: role, id, title, detail: 'Your own' }));
}

function entriesFor(text: string, logbook: Logbook): SearchResult[] {
  return logbook
    .entries({
      words: text.split(/\s+/).map((word) => ({ word, machines: [] })),
      newestFirst: true,
      limit: MOST_OF_THE_USERS,
    })
    .map(({ id, task, kind, date, machine, serial }) => ({
      kind: 'entry',
      id,
      title: task || ENTRY_KIND_NAMES[kind],
      detail: `${dayInWords(date)}, ${machineLabel({ name: machine, serial })}`,
    }));
}

const distinct = (results: SearchResult[]): SearchResult[] =>
  [...Map.groupBy(results, ({ kind, id }) => `${kind} ${id}`).values()].flatMap((same) =>
    same.slice(0, 1),
  );

export const area = serve(reference, {
  'reference.search': async ({ text: typed, kind, machine }, context) => {
    const text = typed.trim();
    if (text === '') return { results: [] };
    const dictionary = await context.dictionary();
    const imported = await context.readIfAny(importedCodes);
    const results = [
      ...typedCode(text, imported),
      ...resultsFor(dictionary.named(text), machine),
      ...(kind ? [] : await context.readIfAny((logbook) => machinesFor(text, logbook))),
      ...imported
        .filter(({ code, meaning, frus }) => holdsAll([code, meaning, ...frus].join(' '), text))
        .slice(0, MOST_OF_THE_USERS)
        .map(codeResult),
      ...ownMapsFor(text, await ownMaps(context)),
      ...resultsFor(dictionary.matching(text, kind), machine),
    ].filter((result) => !kind || result.kind === kind);
    const entries = kind ? [] : await context.readIfAny((logbook) => entriesFor(text, logbook));
    return { results: [...distinct(results).slice(0, MOST_RESULTS), ...entries] };
  },

  'reference.list': async ({ kind, machine }, context) => {
    const builtIn = resultsFor((await context.dictionary()).list(kind), machine);
    if (kind !== 'fault') return { results: builtIn };
    const imported = (await context.readIfAny(importedCodes)).map(codeResult);
    return {
      results: distinct([...imported, ...builtIn]).sort((one, other) =>
        one.id < other.id ? -1 : 1,
      ),
    };
  },

  'reference.article': async ({ kind, id }, context) => {
    const article = (await context.dictionary()).article(kind, id);
    if (!article) throw new Problem('not-found', 'There is no such article in the reference.');
    return article;
  },

  'reference.parts': ({ machine }) => ({
    parts: LIBRARY.parts.filter(
      ({ kind, machines }) => kind !== 'tool' && serves(machines, machine),
    ),
  }),

  'reference.address': ({ address }) => ({
    meanings: MEMORY_MAPS.map(({ id, title, machines, regions }) => ({
      map: { id, title, machines },
      region: regions.findLast(({ from, to }) => from <= address && address <= to)?.name ?? null,
      registers: REGISTERS.filter(
        (register) => register.maps.includes(id) && coversAddress(register, address),
      ),
    })),
  }),
});
