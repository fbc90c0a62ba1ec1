/** Made at first use, since that takes long enough to show in the first screen. */
let collator: Intl.Collator | undefined;

/** Sorts names as people do: "Bank 9" before "Bank 10". */
export const byName = (one: string, other: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(one, other);
