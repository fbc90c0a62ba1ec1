/** Finds the faults in a MAP that its schema cannot. */
import { MACHINE_NAMES, isAmong } from '../machines.ts';
import type { Library } from './bundle.ts';
import { linksOf, partOf, partsOfCheck } from './links.ts';
import type { MapDocument, Step } from './schema.ts';

export interface MapFault {
  /** The way to the offending value in the document. */
  path: (string | number)[];
  message: string;
}

/** What a MAP may name beyond its library: the simulator's checks, and the makers' PM tasks. */
export type KnownIds = Record<'checks' | 'tasks', ReadonlySet<string>>;

const fault = (message: string, ...path: MapFault['path']): MapFault => ({ path, message });
const stepsOf = (map: MapDocument) => Object.entries(map.steps);
const stepOf = (map: MapDocument, id: string) =>
  Object.hasOwn(map.steps, id) ? map.steps[id] : undefined;
const hasNotice = (step: Step) =>
  ('danger' in step && !!step.danger) || ('caution' in step && !!step.caution);

/** The steps that can be reached from some, without going on from any that `stops`. */
function reach(
  map: MapDocument,
  from: string[],
  stops: (step: Step) => boolean = () => false,
): Set<string> {
  const reached = new Set(from);
  for (const id of reached) {
    const step = stepOf(map, id);
    if (step && !stops(step)) for (const { to } of linksOf(step)) reached.add(to);
  }
  return reached;
}

const entrySteps = (map: MapDocument) => map.entries.map(({ step }) => step);

function danglingLinks(map: MapDocument): MapFault[] {
  const entries = map.entries.map(({ step }, index) => ({
    to: step,
    path: ['entries', index, 'step'],
  }));
  const links = stepsOf(map).flatMap(([id, step]) =>
    linksOf(step).map(({ to, path }) => ({ to, path: ['steps', id, ...path] })),
  );
  return [...entries, ...links]
    .filter(({ to }) => !stepOf(map, to))
    .map(({ to, path }) => fault(`The link to "${to}" dangles: there is no such step.`, ...path));
}

function unreachableSteps(map: MapDocument): MapFault[] {
  const reached = reach(map, entrySteps(map));
  return stepsOf(map)
    .filter(([id]) => !reached.has(id))
    .map(([id]) => fault(`Step "${id}" is unreachable from every entry.`, 'steps', id));
}

const calleeOf = (step: Step, { maps }: Library) =>
  step.kind === 'call' ? maps.find(({ id }) => id === step.map) : undefined;

function calledSteps(step: Step, callee: MapDocument): Step[] {
  const entry = callee.entries.find(({ id }) => step.kind === 'call' && (step.entry ?? id) === id);
  return [...reach(callee, entry ? [entry.step] : [])].flatMap((id) => stepOf(callee, id) ?? []);
}

function stepsWithNoEnding(map: MapDocument, library: Library): MapFault[] {
  const ends = (step: Step, seen: Set<Step>): boolean => {
    if (step.kind !== 'call' || step.next) return step.kind === 'end' || step.kind === 'return';
    const callee = calleeOf(step, library);
    if (!callee || seen.has(step)) return !callee;
    seen.add(step);
    return calledSteps(step, callee).some((called) => ends(called, seen));
  };
  // A dangling link is reported as that, and not again here.
  const leadsOut = (id: string) =>
    [...reach(map, [id])]
      .map((to) => stepOf(map, to))
      .some((step) => !step || ends(step, new Set()));
  return stepsOf(map)
    .filter(([id]) => !leadsOut(id))
    .map(([id]) => fault(`Step "${id}" has no way to an ending.`, 'steps', id));
}

/** Swapping a part is work inside, whether or not the step says so; swapping a reel is not. */
function isInside(step: Step, { parts }: Library): boolean {
  const swapsPart =
    step.kind === 'swap' && parts.some(({ id, kind }) => id === step.part && kind === 'fru');
  return swapsPart || ('inside' in step && step.inside === true);
}

function unguardedWork(map: MapDocument, library: Library): MapFault[] {
  const unguarded = reach(map, entrySteps(map), hasNotice);
  return stepsOf(map)
    .filter(([id, step]) => unguarded.has(id) && !hasNotice(step) && isInside(step, library))
    .map(([id]) =>
      fault(`Step "${id}" works inside the machine with no safety notice before it.`, 'steps', id),
    );
}

function callFaults(id: string, step: Step, library: Library): MapFault[] {
  if (step.kind !== 'call') return [];
  const callee = calleeOf(step, library);
  if (!callee)
    return [fault(`The call to "${step.map}" dangles: there is no such MAP.`, 'steps', id, 'map')];
  if (step.entry && !callee.entries.some((entry) => entry.id === step.entry)) {
    return [
      fault(`The call dangles: ${step.map} has no entry "${step.entry}".`, 'steps', id, 'entry'),
    ];
  }
  const returns = calledSteps(step, callee).some(({ kind }) => kind === 'return');
  return returns && !step.next
    ? [
        fault(
          `An answer is not covered: ${step.map} can return, and there is no "next".`,
          'steps',
          id,
        ),
      ]
    : [];
}

function unknownNames(map: MapDocument, library: Library): MapFault[] {
  const isPart = (id: string) => library.parts.some((part) => part.id === id);
  const isMachine = (pattern: string) => MACHINE_NAMES.some((name) => isAmong(name, [pattern]));
  const remembered = library.maps
    .flatMap(stepsOf)
    .flatMap(([, step]) => ('remember' in step ? [step.remember] : []));
  const inSteps = stepsOf(map).flatMap(([id, step]) => {
    const part = partOf(step);
    const condition = step.kind === 'branch' ? step.if : undefined;
    const optionIds = step.kind === 'choice' ? step.options.map((option) => option.id) : [];
    return [
      part !== undefined &&
        !isPart(part) &&
        fault(`"${part}" is an unknown part.`, 'steps', id, step.kind === 'swap' ? 'part' : 'work'),
      step.kind === 'measure' &&
        !library.tolerances.some((known) => known.id === step.tolerance) &&
        fault(`"${step.tolerance}" is an unknown tolerance.`, 'steps', id, 'tolerance'),
      condition &&
        'remembered' in condition &&
        !remembered.includes(condition.remembered) &&
        fault(`No step remembers "${condition.remembered}".`, 'steps', id, 'if'),
      condition &&
        'machines' in condition &&
        !condition.machines.every(isMachine) &&
        fault('This names an unknown machine.', 'steps', id, 'if'),
      new Set([...optionIds, 'unsure']).size <= optionIds.length &&
        fault('Each option needs an id of its own, other than "unsure".', 'steps', id, 'options'),
      step.kind === 'return' &&
        map.role === 'map' &&
        fault('Only a procedure can return: a MAP must reach an "end" step.', 'steps', id),
    ];
  });
  const tools = map.tools.map(
    (tool, index) => !isPart(tool) && fault(`"${tool}" is an unknown part.`, 'tools', index),
  );
  const machines = map.machines.map(
    (machine, index) =>
      !isMachine(machine) && fault(`"${machine}" is an unknown machine.`, 'machines', index),
  );
  return [...machines, ...tools, ...inSteps].filter((found) => !!found);
}

function unknownIds(map: MapDocument, { checks, tasks }: KnownIds): MapFault[] {
  return stepsOf(map)
    .flatMap(([id, step]) => {
      const check = 'check' in step && step.check && partsOfCheck(step.check).id;
      const task = 'completes' in step && step.completes;
      return [
        check &&
          !checks.has(check) &&
          fault(`No simulated machine has a check "${check}".`, 'steps', id, 'check'),
        task &&
          !tasks.has(task) &&
          fault(`No PM plan has a task "${task}".`, 'steps', id, 'completes'),
      ];
    })
    .filter((found) => !!found);
}

export function checkMap(map: MapDocument, others: Library, known: KnownIds): MapFault[] {
  const library = { ...others, maps: [map, ...others.maps.filter(({ id }) => id !== map.id)] };
  return [
    ...danglingLinks(map),
    ...unreachableSteps(map),
    ...stepsWithNoEnding(map, library),
    ...stepsOf(map).flatMap(([id, step]) => callFaults(id, step, library)),
    ...unknownNames(map, library),
    ...unknownIds(map, known),
    ...unguardedWork(map, library),
  ];
}
