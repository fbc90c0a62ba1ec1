/** pdfmake's self-contained build, with its Roboto: that covers Latin, Greek and Cyrillic. */
import pdfMake from 'pdfmake/build/pdfmake.js';
import fonts from 'pdfmake/build/vfs_fonts.js';
import type { Content } from 'pdfmake/interfaces';

export interface Report {
  title: string;
  content: Content[];
}

const GREY = '#55606b';
const A4_HEIGHT_POINTS = 842;

pdfMake.addVirtualFileSystem(fonts);
pdfMake.addTableLayouts({
  ruled: {
    hLineWidth: () => 0.5,
    vLineWidth: () => 0,
    hLineColor: () => '#c9cfd6',
    paddingLeft: () => 0,
    paddingTop: () => 4,
    paddingBottom: () => 4,
  },
});

export function pdfOf({ title, content }: Report): Promise<Uint8Array> {
  return pdfMake
    .createPdf({
      info: { title, creator: 'Loadpoint' },
      pageSize: 'A4',
      pageMargins: [48, 48, 48, 56],
      defaultStyle: { fontSize: 10, lineHeight: 1.15 },
      styles: {
        heading: { fontSize: 13, bold: true, marginTop: 18, marginBottom: 6 },
        label: { fontSize: 9, color: GREY },
      },
      content: [{ text: title, fontSize: 20, bold: true }, ...content],
      footer: (page, pages) => ({
        text: `${title}  ·  page ${page} of ${pages}`,
        style: 'label',
        alignment: 'center',
        marginTop: 18,
      }),
      pageBreakBefore: ({ headlineLevel, startPosition }) =>
        headlineLevel === 1 && startPosition.top > A4_HEIGHT_POINTS - 170,
    })
    .getBuffer();
}
