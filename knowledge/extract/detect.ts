import type { DocumentType } from '../../domain/document.js';
import { looksLikeTable } from './csv.js';
import { looksLikeJson } from './json.js';
import { languageOfEnding, languageOfText } from './languages.js';
import { brokenFile, protectedFile, unsupportedFile } from './refusals.js';

const unreadable: [RegExp, string][] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP)/s, 'an image'],
  [/^\{\\rtf/, 'Rich Text (RTF)'],
];

/** The binary format that the file's first bytes announce, if any. */
export function containerOf(bytes: Buffer, ending: string): 'pdf' | 'zip' | undefined {
  const start = bytes.toString('latin1', 0, 1024);
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  // Readers accept junk before the header, but a note that only mentions one is not a PDF.
  const header = start.search(/%PDF-\d/);
  if (header === 0 || (header > 0 && (ending === 'pdf' || bytes.includes('startxref', -1024)))) return 'pdf';
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    // Office wraps an encrypted DOCX or XLSX in its older container.
    if (bytes.includes(Buffer.from('EncryptedPackage', 'utf16le'))) throw protectedFile();
    throw unsupportedFile('in an old Office format (.doc, .xls or .ppt)');
  }
  const other = unreadable.find(([signature]) => signature.test(start));
  if (other) throw unsupportedFile(other[1]);
  return undefined;
}

type TextType = Exclude<DocumentType, 'pdf' | 'docx' | 'xlsx'>;

const typesByEnding: [RegExp, TextType][] = [
  [/^(?:md|markdown|mdx)$/, 'markdown'],
  [/^x?html?$/, 'html'],
  [/^(?:csv|tsv)$/, 'csv'],
  [/^(?:json[cl]?|ndjson)$/, 'json'],
];

/** Content that leaves no doubt decides first, then the name's ending, then what the text most looks like. */
export function textTypeOf(text: string, ending: string): { type: TextType; language?: string } {
  const named = languageOfEnding(ending);
  if (named) return { type: 'code', language: named };
  const sample = text.trimStart().slice(0, 4096);
  if (/^(?:<\?xml[^>]*>\s*|<!--[^>]*>\s*)*<(?:!doctype html|html)\b/i.test(sample)) return { type: 'html' };
  const byEnding = typesByEnding.find(([pattern]) => pattern.test(ending))?.[1];
  if (byEnding === 'json' || looksLikeJson(text)) return { type: 'json' };
  if (byEnding) return { type: byEnding };
  if (/^<(?:head|body|meta|h[1-6]|p|div|table|[ou]l|section|article)[\s>]/i.test(sample)) return { type: 'html' };
  if (/^```/m.test(sample)) return { type: 'markdown' };
  const language = ending === 'txt' ? undefined : languageOfText(sample);
  if (language) return { type: 'code', language };
  if (looksLikeTable(text)) return { type: 'csv' };
  if (/^#{1,6} \S|^\| ?:?-{3}/m.test(sample)) return { type: 'markdown' };
  if (/^(?:pdf|docx|xlsx)$/.test(ending)) {
    throw brokenFile(`its content is not ${ending.toUpperCase()}`, 'Export it again, or name it .txt if it is text.');
  }
  return { type: 'text' };
}
