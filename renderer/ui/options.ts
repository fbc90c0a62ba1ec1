/** A table of names as the options of a select. */
export const optionsOf = <Key extends string, Name = string>(
  names: Record<Key, Name>,
): [Key, Name][] => Object.entries(names) as [Key, Name][];

export const optionsFrom = <Value extends string>(values: readonly Value[]): [Value, string][] =>
  values.map((value) => [value, value]);
