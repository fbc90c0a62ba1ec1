/** A table of names as the options of a select. */
export const optionsOf = <Key extends string>(names: Record<Key, string>): [Key, string][] =>
  Object.entries(names) as [Key, string][];

export const optionsFrom = <Value extends string>(values: readonly Value[]): [Value, string][] =>
  values.map((value) => [value, value]);
