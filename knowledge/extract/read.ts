import type { DocumentType, ExtractedDocument } from '../../domain/document.js';
import { DocumentBuilder } from './builder.js';
import { cleanText } from './clean.js';
import { readCsv } from './csv.js';
import { decodeText } from './decode.js';
import { containerOf, textTypeOf } from './detect.js';
import { readJson } from './json.js';
import { emptyFile, unsupportedFile } from './refusals.js';
import { readText } from './text.js';

// Readers with large libraries are imported when a file needs them, so that the first upload starts sooner.

async function readOffice(bytes: Buffer, out: DocumentBuilder): Promise<DocumentType> {
  const office = await (await import('./office.js')).openOffice(bytes);
  const main = await office.mainPart();
  if (main?.startsWith('word/')) {
    await (await import('./docx.js')).readDocx(office, main, out);
    return 'docx';
  }
  if (main?.startsWith('xl/') && main.endsWith('.xml')) {
    await (await import('./xlsx.js')).readXlsx(office, main, out);
    return 'xlsx';
  }
  throw unsupportedFile(main?.startsWith('ppt/') ? 'a PowerPoint presentation' : 'a ZIP archive of another format');
}

/** Data copied from a chat often keeps its code fence. */
const unfenced = (text: string) => (text.startsWith('```') ? text.replace(/^.*\n|\n```\n*$/g, '') : text);

async function readAny(bytes: Buffer, ending: string, out: DocumentBuilder): Promise<DocumentType> {
  const container = containerOf(bytes, ending);
  if (container === 'zip') return readOffice(bytes, out);
  if (container === 'pdf') {
    await (await import('./pdf.js')).readPdf(bytes, out);
    return 'pdf';
  }
  const decoded = decodeText(bytes);
  if (decoded.warning) out.warn(decoded.warning);
  const text = decoded.text.replace(/\r\n?/g, '\n');
  if (!text.trim()) throw emptyFile();
  const { type, language } = textTypeOf(text, ending);
  if (type === 'code') out.code(text, language);
  else if (type === 'csv') readCsv(unfenced(text), out);
  else if (type === 'json') readJson(unfenced(text), out);
  else if (type === 'html') (await import('./html.js')).readHtml(text, out);
  else if (type === 'markdown') (await import('./markdown.js')).readMarkdown(cleanText(text), out);
  else readText(cleanText(text), out);
  return type;
}

/** Does the parsing, on the calling thread. Everything but the reader process goes through `extractDocument`. */
export async function readDocument(name: string, bytes: Buffer): Promise<ExtractedDocument> {
  const fileName = (name.split(/[\\/]/).at(-1) ?? '').trim();
  const ending = fileName.slice(fileName.lastIndexOf('.') + 1).toLowerCase();
  const out = new DocumentBuilder();
  const type = await readAny(bytes, ending, out);
  return out.finish(type, type === 'code' ? fileName : fileName.replace(/(?<=.)\.[a-z]{1,8}$/i, ''));
}
