/** Page numbers of IBM's four-volume maintenance library (MLM). */

/** Pages nA-xxx are for Models 3, 5 and 7, and pages nB-xxx for Models 4, 6 and 8. */
const SERIES: Readonly<Record<string, string[]>> = {
  A: ['3420-3', '3420-5', '3420-7'],
  B: ['3420-4', '3420-6', '3420-8'],
};

export const isIbmPage = (page: string): boolean => /^(\d\d|\d[AB])-\d{3}$/.test(page);

export const machinesOfPage = (page: string): string[] | undefined =>
  isIbmPage(page) ? SERIES[page.charAt(1)] : undefined;

/** Leaves out the other models' pages, unless that would leave none. */
export function pagesFor(pages: readonly string[], machine: string | null): readonly string[] {
  const own = pages.filter(
    (page) => !machine?.startsWith('3420-') || (machinesOfPage(page)?.includes(machine) ?? true),
  );
  return own.length > 0 ? own : pages;
}

/** As the library's cover divides its sections. */
export function volumeOf(page: string): number {
  const section = machinesOfPage(page) ? 0 : parseInt(page);
  return section < 7 ? 1 : section < 16 ? 2 : section < 40 ? 3 : 4;
}

export const pageInWords = (page: string): string =>
  isIbmPage(page) ? `${page} (vol. ${volumeOf(page)})` : page;
