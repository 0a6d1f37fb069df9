import { createHash } from 'node:crypto';
import busboy from 'busboy';
import type { Request } from 'express';
import { documentLimits } from '../domain/document.js';
import { PiperError } from '../domain/errors.js';
import { checkLimit, emptyFile } from '../knowledge/extract/refusals.js';

const FORM_BYTES = 64_000;
const LONGEST_NAME = 255;

interface Upload {
  name: string;
  bytes: Buffer;
  digest: string;
  fields: Record<string, string>;
}

const malformed = (cause: string) =>
  new PiperError('malformed', `${cause} Send one file as the multipart field "file": curl -F file=@spec.pdf.`);

/** Without folders, and without characters that could hide its true ending or break a line. */
function cleanName(given: string | undefined): string {
  const name = (given ?? '')
    .replace(/[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu, '')
    .normalize('NFC')
    .trim();
  if (name.length <= LONGEST_NAME) return name || 'untitled';
  throw new PiperError('invalid', `The file's name is longer than ${LONGEST_NAME} characters. Shorten it.`);
}

function parserFor({ headers }: Request) {
  try {
    const limits = { files: 1, fields: 20, fieldSize: 1000, fileSize: documentLimits.bytes + 1 };
    return busboy({ headers, limits, defParamCharset: 'utf8' });
  } catch {
    throw malformed('The request is not a multipart form.');
  }
}

/** Reads a multipart form with one file, and stops reading at the size limit. */
export async function receiveUpload(request: Request): Promise<Upload> {
  if (!request.is('multipart')) throw malformed('The request is not a multipart form.');
  checkLimit('bytes', Number(request.get('Content-Length') ?? 0) - FORM_BYTES);
  const parser = parserFor(request);
  const fields: Record<string, string> = {};
  const chunks: Buffer[] = [];
  const hash = createHash('sha256');
  let file: { name?: string } | undefined;

  await new Promise((resolve, reject) => {
    const cutShort = () => reject(malformed('The form was cut short or is damaged.'));
    parser.on('field', (name, value) => void (value && Object.assign(fields, { [name]: value })));
    parser.on('file', (field, stream, { filename }) => {
      if (field !== 'file') reject(malformed('The file is in another field.'));
      file = { name: filename };
      stream.on('data', (chunk) => chunks.push(chunk) && hash.update(chunk));
      stream.on('limit', resolve).on('error', cutShort);
    });
    parser.on('filesLimit', () => reject(malformed('The form holds several files.')));
    parser.on('error', cutShort).on('close', resolve);
    request.on('error', cutShort).pipe(parser);
    // What is left is read and dropped, since a client that is still sending would not see the refusal.
  }).finally(() => request.unpipe(parser).resume());

  if (!file) throw malformed('The form holds no file.');
  const bytes = Buffer.concat(chunks);
  checkLimit('bytes', bytes.length);
  if (bytes.length === 0) throw emptyFile();
  return { name: cleanName(file.name), bytes, digest: hash.digest('hex'), fields };
}
