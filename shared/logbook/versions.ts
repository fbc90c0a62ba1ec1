/** Which of a subject's records are current. This depends on the set alone, never on order or clocks. */

export interface Version {
  id: string;
  replaces: readonly string[];
  deleted: boolean;
  /** JSON, with its keys in the schema's order. */
  body: string;
}

const sameness = ({ deleted, body }: Version): string => (deleted ? '' : body);

/**
 * The records that nothing replaces, in order of id, each distinct content once. Two laptops that
 * import one row make the same first record twice, so replacing either copy replaces both.
 */
export function headsOf<Item extends Version>(versions: readonly Item[]): Item[] {
  if (versions.length === 1) return [...versions];
  const replaced = new Set(versions.flatMap(({ replaces }) => replaces));
  const isFirst = ({ replaces }: Version) => replaces.length === 0;
  const replacedFirsts = new Set(
    versions.filter((version) => isFirst(version) && replaced.has(version.id)).map(sameness),
  );
  const heads = versions
    .filter(
      (version) =>
        !replaced.has(version.id) && !(isFirst(version) && replacedFirsts.has(sameness(version))),
    )
    .sort((one, other) => (one.id < other.id ? -1 : 1));
  return heads.filter(
    (head, index) => heads.findLastIndex((other) => sameness(other) === sameness(head)) === index,
  );
}

/** The head to show. Between a deletion and a correction, the correction is shown, so nothing vanishes. */
export const shownOf = <Item extends Version>(heads: readonly Item[]): Item | undefined =>
  heads.findLast(({ deleted }) => !deleted) ?? heads.at(-1);

/** What a new record must name to become the only head. */
export function unreplacedIds(versions: readonly Version[]): string[] {
  const replaced = new Set(versions.flatMap(({ replaces }) => replaces));
  return versions.map(({ id }) => id).filter((id) => !replaced.has(id));
}

/**
 * For each field of a subject, the values that no later change has overtaken, oldest first. So two
 * laptops that change different fields both have their way, and a field with two values is a real clash.
 */
export function liveValues(versions: readonly Version[]): Map<string, unknown[]> {
  /** The change that set a field's value, by record and field. A record comes after those it replaces. */
  type Change = { id: string; value: unknown; overtakes: Set<Change> };
  const setBy = new Map<string, Map<string, Change>>();
  for (const { id, replaces, body } of versions) {
    const fields = Object.entries(JSON.parse(body) as object).map(
      ([field, value]: [string, unknown]): [string, Change] => {
        const before = replaces.flatMap((parent) => setBy.get(parent)?.get(field) ?? []);
        const [only] = before;
        if (only && before.length === 1 && JSON.stringify(only.value) === JSON.stringify(value))
          return [field, only];
        return [
          field,
          {
            id,
            value,
            overtakes: new Set(before.flatMap((change) => [change, ...change.overtakes])),
          },
        ];
      },
    );
    setBy.set(id, new Map(fields));
  }
  const ofHeads = headsOf(versions)
    .filter(({ deleted }) => !deleted)
    .flatMap(({ id }) => [...(setBy.get(id) ?? [])]);
  const live = [...Map.groupBy(ofHeads, ([field]) => field)].map(
    ([field, entries]): [string, unknown[]] => {
      const changes = entries
        .map(([, change]) => change)
        .sort((one, other) => (one.id < other.id ? -1 : 1));
      // Two laptops may each have made the first record, so a first value is overtaken by its value too.
      const isOvertaken = (change: Change) =>
        changes.some(({ overtakes }) =>
          [...overtakes].some(
            (earlier) =>
              earlier === change || (change.overtakes.size === 0 && earlier.value === change.value),
          ),
        );
      const kept = changes.filter((change) => !isOvertaken(change));
      return [
        field,
        [
          ...new Map(
            (kept.length > 0 ? kept : changes).map(({ value }) => [JSON.stringify(value), value]),
          ).values(),
        ],
      ];
    },
  );
  return new Map(live);
}
