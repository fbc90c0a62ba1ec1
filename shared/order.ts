/** Sorts names as people do: "Bank 9" before "Bank 10". */
export const byName = new Intl.Collator('en', { numeric: true }).compare;
