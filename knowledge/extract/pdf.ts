// unpdf is held at 1.7: later versions do not load on Node 20.
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import type { DocumentBuilder } from './builder.js';
import { addPages } from './pdf-layout.js';
import { type Line, linesOf, withoutRunningLines } from './pdf-lines.js';
import { brokenFile, checkLimit, emptyFile, missingFont, protectedFile, scannedFile } from './refusals.js';

type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;

async function drawsSomething(page: Awaited<ReturnType<Pdf['getPage']>>): Promise<boolean> {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  // With images switched off, all that is left of a scan is the step that scales it onto the page.
  const scalesUp = (at: number) => Math.hypot(argsArray[at][0], argsArray[at][1]) > 20;
  return fnArray.some((op, at) => op === OPS.constructPath || (op === OPS.transform && scalesUp(at)));
}

async function readPage(pdf: Pdf, number: number): Promise<Line[] | 'picture' | 'damaged'> {
  try {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const pieces = items.filter((item) => 'str' in item);
    const lines = linesOf(pieces, page.getViewport({ scale: 1 }));
    const isPicture = lines.length === 0 && (await drawsSomething(page));
    page.cleanup();
    return isPicture ? 'picture' : lines;
  } catch {
    return 'damaged';
  }
}

const listed = (pages: number[]) =>
  `${pages.length > 1 ? 'pages' : 'page'} ${pages.slice(0, 10).join(', ')}${pages.length > 10 ? ` and ${pages.length - 10} more` : ''}`;

export async function readPdf(bytes: Buffer, out: DocumentBuilder): Promise<void> {
  // Loaded first, so that a fault of the library is not blamed on the file.
  await getResolvedPDFJS();
  let lacksFont = false;
  // The library asks for a character map when a Chinese, Japanese or Korean font is not embedded. We ship none.
  class BinaryDataFactory {
    async fetch({ kind }: { kind: string }): Promise<never> {
      lacksFont ||= kind === 'cMapUrl';
      throw new Error('Not shipped');
    }
  }
  // Decoding images would cost most of the time and give no text.
  const options = { verbosity: 0, maxImageSize: 0, BinaryDataFactory };
  const pdf = await getDocumentProxy(new Uint8Array(bytes), options).catch((error: Error) => {
    throw error.name === 'PasswordException' ? protectedFile() : brokenFile('the PDF is cut short or corrupt');
  });
  try {
    checkLimit('pages', pdf.numPages);
    const pages: Line[][] = [];
    const unread: Record<'picture' | 'damaged', number[]> = { picture: [], damaged: [] };
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await readPage(pdf, number);
      if (typeof page === 'string') unread[page].push(number);
      pages.push(typeof page === 'string' ? [] : page);
    }
    out.pages = pdf.numPages;
    addPages(withoutRunningLines(pages), out);
    const { picture, damaged } = unread;
    if (out.isEmpty && lacksFont) throw missingFont();
    if (lacksFont)
      out.warn('Text in a font that is not embedded was not read. Export the PDF with its fonts embedded.');
    if (out.isEmpty && picture.length > 0) throw scannedFile();
    if (out.isEmpty) throw damaged.length > 0 ? brokenFile('none of its pages can be read') : emptyFile();
    if (picture.length > 0) out.warn(`No text was read from ${listed(picture)}: scans and pictures need OCR first.`);
    if (damaged.length > 0) out.warn(`No text was read from ${listed(damaged)}: the PDF is damaged there.`);
  } finally {
    await pdf.loadingTask.destroy();
  }
}
