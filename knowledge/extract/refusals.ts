import { documentLimits } from '../../domain/document.js';
import { PiperError } from '../../domain/errors.js';

const refuse = (code: string, message: string) => new PiperError('invalid', message, { code });

export const emptyFile = () =>
  refuse('FILE_EMPTY', 'This file is empty: it holds no text. Check that it was saved, and upload it again.');

export const brokenFile = (cause: string, advice = 'Save or export it again, and upload the new copy.') =>
  refuse('FILE_BROKEN', `This file is damaged: ${cause}. ${advice}`);

export const protectedFile = () =>
  refuse('FILE_PROTECTED', 'This file is password-protected. Save a copy without the password, and upload that.');

export const scannedFile = () =>
  refuse(
    'FILE_SCANNED',
    'This PDF has no text that can be read: its pages are scanned images or drawings. Run text recognition (OCR) on it, or upload the original.',
  );

export const missingFont = () =>
  refuse('FILE_UNSUPPORTED', 'This PDF is set in a font that it does not contain. Export it with its fonts embedded.');

export const unsupportedFile = (what: string) =>
  refuse(
    'FILE_UNSUPPORTED',
    `This file is ${what}, which Piper cannot read. Save it as PDF, DOCX, XLSX, CSV, HTML, Markdown, JSON or text.`,
  );

export const tooLarge = (cause: string) =>
  new PiperError('too_large', `This file ${cause}. Split or simplify it, and upload it again.`, {
    code: 'FILE_TOO_LARGE',
  });

type Limit = keyof typeof documentLimits;

const counted = (unit: string) => (limit: number) => `has more than the limit of ${limit.toLocaleString('en')} ${unit}`;

const causes: Record<Limit, (limit: number) => string> = {
  bytes: (limit) => `is larger than the limit of ${limit / 2 ** 20} MB`,
  unpackedBytes: (limit) => `unpacks to more than the limit of ${limit / 2 ** 20} MB`,
  nesting: (limit) => `is nested deeper than the limit of ${limit} levels`,
  pages: counted('pages'),
  blocks: counted('paragraphs'),
  columns: counted('columns'),
  rows: counted('rows'),
  cells: counted('cells'),
  characters: counted('characters of text'),
};

export function checkLimit(limit: Limit, amount: number): void {
  if (amount > documentLimits[limit]) throw tooLarge(causes[limit](documentLimits[limit]));
}
