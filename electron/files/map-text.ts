/** Reads a MAP from YAML, and puts a line number on each thing that is wrong with it. */
import {
  LineCounter,
  isMap,
  isNode,
  isScalar,
  isPair,
  isSeq,
  parseDocument,
  visit,
  type Document,
} from 'yaml';
import type { MapChecked } from '#shared/api/areas/maps.ts';
import type { Library } from '#shared/maps/bundle.ts';
import { checkMap } from '#shared/maps/checker.ts';
import { mapSchema } from '#shared/maps/schema.ts';
import { messageOf } from '#shared/problem.ts';

const MOST_STEPS = 1000;
const ANSWERS = ['yes', 'no', 'next', 'within', 'outside', 'cured', 'notCured', 'then', 'else'];
const NOT_TEXT = ['format', 'revision', 'rejectCodes', 'inside'];

/** YAML takes a bare 3420, 0.4 or 010 for a number. In a MAP they are text, just as they were typed. */
function keepAsTyped(document: Document): void {
  visit(document, {
    Scalar(_, node, ancestors) {
      const key = ancestors.findLast(isPair)?.key;
      const isText = !(isScalar(key) && NOT_TEXT.includes(String(key.value)));
      if (isText && node.value !== null) node.value = node.source ?? node.value;
    },
  });
}

/** Of the deepest part of the path that is there. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let [node, offset]: [unknown, number] = [document.contents, 0];
  for (const key of path) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
      : undefined;
    const item: unknown = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(item)) break;
    [node, offset] = [pair ? pair.value : item, item.range?.[0] ?? offset];
  }
  return offset;
}

export function checkMapText(text: string, library: Library): MapChecked {
  const lineCounter = new LineCounter();
  const at = (offset: number, message: string) => ({
    line: Math.max(lineCounter.linePos(offset).line, 1),
    message,
  });
  const refused = (problems: MapChecked['problems']): MapChecked => ({
    map: null,
    problems: problems.slice(0, 200),
  });
  let document: Document;
  let value: unknown;
  try {
    document = parseDocument(text.replace(/\r\n?/g, '\n'), { lineCounter, prettyErrors: false });
    if (document.errors.length > 0)
      return refused(
        document.errors.map(({ pos, message }) => at(pos[0], `This is not good YAML: ${message}.`)),
      );
    if (!isMap(document.contents))
      return refused([
        { line: 1, message: 'This file holds no MAP: one begins with "format: 1".' },
      ]);
    keepAsTyped(document);
    value = document.toJS({ maxAliasCount: 100 });
  } catch (error) {
    return refused([{ line: 1, message: `This YAML cannot be read: ${messageOf(error)}.` }]);
  }

  const located = (path: readonly PropertyKey[], message: string) =>
    at(offsetOf(document, path), message);
  const { data: map, error } = mapSchema.safeParse(value);
  if (!map) {
    return refused(
      error.issues.map((issue) => {
        const [name, isMissing] = [
          String(issue.path.at(-1) ?? 'The file'),
          (document.getIn(issue.path) ?? null) === null,
        ];
        if (isMissing && ANSWERS.includes(name))
          return located(
            issue.path,
            `An answer is not covered: step "${String(issue.path[1])}" has no "${name}".`,
          );
        return located(
          [...issue.path, ...('keys' in issue ? issue.keys : [])],
          isMissing ? `"${name}" is missing.` : `${name}: ${issue.message}.`,
        );
      }),
    );
  }
  if (Object.keys(map.steps).length > MOST_STEPS)
    return refused([located(['steps'], `A MAP can have at most ${MOST_STEPS} steps: split it.`)]);
  return {
    map,
    problems: checkMap(map, library)
      .map(({ path, message }) => located(path, message))
      .sort((one, other) => one.line - other.line),
  };
}
