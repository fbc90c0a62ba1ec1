/** Everything that goes into the dictionary. A new kind of content adds its articles here. */
import { workbenchArticles } from './workbench.ts';
import { partOf } from '#shared/maps/links.ts';
import type { Article } from '#shared/reference/article.ts';
import { machinesOfPage, pageInWords } from '#shared/reference/pages.ts';
import type { IndexTopic, Part, PlanTask } from '#shared/reference/schema.ts';
import { intervalName } from '#shared/schedule/intervals.ts';
import { limitsInWords } from '#shared/schedule/tolerance.ts';
import { mlm } from '#shared/sense/ibm/sources.ts';
import { CHANGES, IBM_INDEX, LIBRARY, PLAN_TASKS, ROUTINES, THEORY } from '../../content/index.ts';
import { article, mapLinks, partLinks } from './article.ts';
import { senseArticles } from './sense.ts';
import { storageTekArticles } from './storagetek.ts';

const MAPS = LIBRARY.maps.filter(({ role }) => role === 'map');
const PROCEDURES = LIBRARY.maps.filter(({ role }) => role === 'procedure');
const procedureLinks = (procedures: typeof PROCEDURES) =>
  procedures.map(({ id, title }) => ({ kind: 'procedure' as const, id, title }));
const PART_KINDS = { fru: 'Replaceable part', tool: 'Tool', supply: 'Supply' };
const TOPIC_KINDS = { symptom: 'A symptom', procedure: 'A procedure', theory: 'A description' };

const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-|-$/g, '');

function topicArticle({ topic, kind, pages, machines, keywords = '' }: IndexTopic): Article {
  const models = pages.every(machinesOfPage)
    ? pages.flatMap((page) => machinesOfPage(page) ?? [])
    : ['3420', '3803'];
  return article({
    ...{ kind: 'topic', id: slugOf(topic), title: topic, keys: pages, pages, keywords },
    detail: pages.map(pageInWords).join(', '),
    text: `${TOPIC_KINDS[kind]} in IBM’s maintenance library. Loadpoint has the page number, not the page.`,
    machines: machines ?? [...new Set(models)],
    related: [
      {
        heading: 'MAPs for the same symptom',
        links: mapLinks(MAPS.filter(({ covers }) => covers.some((page) => pages.includes(page)))),
      },
    ],
    ...mlm('index'),
  });
}

function partArticle({
  id,
  name,
  kind,
  machines,
  shortName,
  numbers = [],
  description,
  page,
  origin,
  source,
}: Part): Article {
  const tasks = PLAN_TASKS.filter(({ parts = [], afterReplacing = [] }) =>
    [...parts, ...afterReplacing].includes(id),
  );
  return article({
    ...{
      kind: 'part',
      id,
      title: name,
      text: description,
      machines,
      pages: page ? [page] : [],
      origin,
      source,
    },
    detail: [PART_KINDS[kind], ...numbers.slice(0, 3).map(({ number }) => number)].join(', '),
    keys: [...numbers.map(({ number }) => number), ...(shortName ? [shortName] : [])],
    facts: numbers.map(({ number, note }) => ['Part number', note ? `${number}: ${note}` : number]),
    related: [
      {
        heading: 'MAPs',
        links: mapLinks(
          MAPS.filter(({ steps }) => Object.values(steps).some((step) => partOf(step) === id)),
        ),
      },
      {
        heading: 'Procedures',
        links: procedureLinks(
          PROCEDURES.filter(({ steps }) =>
            Object.values(steps).some((step) => partOf(step) === id),
          ),
        ),
      },
      {
        heading: 'How it works',
        links: THEORY.filter(({ part }) => part === id).map((page) => ({
          kind: 'theory',
          id: page.id,
          title: page.title,
        })),
      },
      {
        heading: 'Routines that implicate it',
        links: ROUTINES.filter(({ frus }) => frus.includes(id)).map((routine) => ({
          kind: 'routine',
          id: routine.id,
          title: `${routine.id} ${routine.name}`,
        })),
      },
      {
        heading: 'PM tasks',
        links: tasks.map((task) => ({ kind: 'task', id: task.id, title: task.title })),
      },
    ],
  });
}

/** Whether a procedure is for the same machine, and covers a page that the task cites or takes one of its readings. */
const serves = (
  { covers, steps, machines }: (typeof PROCEDURES)[number],
  task: PlanTask,
): boolean =>
  machines.some((machine) =>
    task.machines.some((other) => other.slice(0, 4) === machine.slice(0, 4)),
  ) &&
  (covers.some((page) =>
    [task.source, ...task.steps]
      .join(' ')
      .split(/[\s,;()]+|\.(?!\d)/)
      .includes(page),
  ) ||
    Object.values(steps).some(
      (step) => step.kind === 'measure' && task.readings?.includes(step.tolerance),
    ));

function taskArticle(task: PlanTask): Article {
  const {
    id,
    title,
    machines,
    months = null,
    hours = null,
    steps,
    parts = [],
    readings = [],
    danger,
    caution,
    origin,
    source,
  } = task;
  const notices = [danger && `DANGER: ${danger}`, caution && `CAUTION: ${caution}`].filter(Boolean);
  return article({
    ...{ kind: 'task', id, title, machines, origin, source },
    detail: `${machines.join(', ')}: ${intervalName({ months, hours })}`,
    text: [...notices, ...steps.map((step) => `- ${step}`)].join('\n'),
    facts: LIBRARY.tolerances
      .filter((tolerance) => readings.includes(tolerance.id))
      .map((tolerance) => [tolerance.name, limitsInWords(tolerance)]),
    related: [
      { heading: 'Parts and tools', links: partLinks(parts) },
      {
        heading: 'Procedures',
        links: procedureLinks(PROCEDURES.filter((procedure) => serves(procedure, task))),
      },
    ],
  });
}

export const allArticles = (): Article[] => [
  ...workbenchArticles(),
  ...LIBRARY.maps.map(({ id, role, title, summary, machines, covers, entries, origin, source }) =>
    article({
      kind: role,
      id,
      title,
      detail: machines.join(', '),
      text: summary,
      keys: [id],
      pages: covers,
      machines,
      origin,
      source,
      keywords: entries.flatMap(({ symptoms = [] }) => symptoms).join('\n'),
    }),
  ),
  ...IBM_INDEX.map(topicArticle),
  ...senseArticles(),
  ...storageTekArticles(),
  ...LIBRARY.parts.map(partArticle),
  ...PLAN_TASKS.map(taskArticle),
  ...CHANGES.map(({ number, title, machines, description, origin, source }) =>
    article({
      kind: 'change',
      id: number,
      title,
      detail: `${number}, for ${machines.join(', ')}`,
      text: description,
      keys: [number],
      machines,
      origin,
      source,
    }),
  ),
];
