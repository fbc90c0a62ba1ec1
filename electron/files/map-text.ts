/** Reads a MAP from YAML, and puts a line number on each thing that is wrong with it. */
import {
  CST,
  Lexer,
  LineCounter,
  Parser,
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
import { checkMap, type KnownIds } from '#shared/maps/checker.ts';
import { mapSchema } from '#shared/maps/schema.ts';
import { messageOf } from '#shared/problem.ts';
import { grouped } from '#shared/words.ts';

const MOST_STEPS = 1000;
const MOST_TOKENS = 200_000;
const MOST_LEVELS = 50;
const MOST_ITEMS = 2000;
const MOST_ALIASES = 1000;
const MOST_REPEATS = 100;
const MOST_PROBLEMS = 200;
const ANSWERS = ['yes', 'no', 'next', 'within', 'outside', 'cured', 'notCured', 'then', 'else'];
const NOT_TEXT = ['format', 'revision', 'rejectCodes', 'inside'];

/**
 * Deep nesting, long mappings and aliases each cost the library far more than their length, so
 * they are counted first, token by token. Gives the first limit that the text goes beyond, or
 * with no limit, the place after which there are too many errors to be worth reading on.
 */
function excessIn(source: string): { offset: number; limit: string | null } | null {
  const parser = new Parser();
  let [tokens, aliases, errors] = [0, 0, 0];
  for (const token of new Lexer().lex(source)) {
    errors += [...parser.next(token)].filter(({ type }) => type === 'error').length;
    const { offset, stack } = parser;
    if (errors > MOST_PROBLEMS) return { offset, limit: null };
    if (++tokens > MOST_TOKENS) return { offset, limit: `${grouped(MOST_TOKENS)} YAML tokens` };
    if (CST.tokenType(token) === 'alias' && ++aliases > MOST_ALIASES)
      return { offset, limit: `${grouped(MOST_ALIASES)} aliases` };
    if (stack.length > MOST_LEVELS) return { offset, limit: `${MOST_LEVELS} levels of nesting` };
    if (stack.some((open) => CST.isCollection(open) && open.items.length > MOST_ITEMS))
      return { offset, limit: `${grouped(MOST_ITEMS)} items in one list or mapping` };
  }
  return null;
}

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

export function checkMapText(text: string, library: Library, known: KnownIds): MapChecked {
  const lineCounter = new LineCounter();
  const at = (offset: number, message: string) => ({
    line: Math.max(lineCounter.linePos(offset).line, 1),
    message,
  });
  const refused = (problems: MapChecked['problems']): MapChecked => ({
    map: null,
    problems: problems.slice(0, MOST_PROBLEMS),
  });
  const source = text.replace(/\r\n?/g, '\n');
  const excess = excessIn(source);
  if (excess?.limit)
    return refused([
      {
        line: source.slice(0, excess.offset).split('\n').length,
        message: `A MAP can have at most ${excess.limit}.`,
      },
    ]);
  let document: Document;
  let value: unknown;
  try {
    document = parseDocument(source.slice(0, excess?.offset), {
      lineCounter,
      prettyErrors: false,
      logLevel: 'error',
    });
    if (document.errors.length > 0)
      return refused(
        document.errors.map(({ pos, message }) => at(pos[0], `This is not good YAML: ${message}.`)),
      );
    if (!isMap(document.contents))
      return refused([
        { line: 1, message: 'This file holds no MAP: one begins with "format: 1".' },
      ]);
    keepAsTyped(document);
    value = document.toJS({ maxAliasCount: MOST_REPEATS });
  } catch (error) {
    const reason = messageOf(error).startsWith('Excessive alias count')
      ? `its aliases may repeat a part at most ${MOST_REPEATS} times`
      : messageOf(error);
    return refused([{ line: 1, message: `This YAML cannot be read: ${reason}.` }]);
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
    problems: checkMap(map, library, known)
      .map(({ path, message }) => located(path, message))
      .sort((one, other) => one.line - other.line),
  };
}
