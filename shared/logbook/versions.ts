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
