import { posix } from 'node:path';
import { crc32 } from 'node:zlib';
import { Parser } from 'htmlparser2';
import iconv from 'iconv-lite';
import yauzl, { type Entry } from 'yauzl';
import { PiperError } from '../../domain/errors.js';
import { unicodeEncodingOf } from './decode.js';
import { brokenFile, checkLimit, protectedFile } from './refusals.js';

export type Attributes = Record<string, string | undefined>;

/** Names arrive without their namespace prefix, which differs from program to program. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string, inside: string): void;
  close?(name: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);
const damaged = () => brokenFile('it is cut short or its packed content is corrupt');

function xmlParser(visitor: XmlVisitor) {
  const path: string[] = [];
  const parser = new Parser(
    {
      onopentag(tag, given) {
        const name = localName(tag);
        checkLimit('nesting', path.push(name));
        const attributes: Attributes = given;
        for (const key in given) if (key.includes(':')) attributes[localName(key)] = given[key];
        visitor.open?.(name, attributes);
      },
      ontext: (text) => visitor.text?.(text, path.at(-1) ?? ''),
      onclosetag: () => {
        const name = path.pop() ?? '';
        visitor.close?.(name);
      },
    },
    { xmlMode: true },
  );
  return { write: (text: string) => parser.write(text), isComplete: () => path.length === 0 };
}

async function zipEntries(bytes: Buffer) {
  const zip = await yauzl.fromBufferPromise(bytes);
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  return { zip, entries };
}

/** A DOCX or XLSX file: a ZIP archive of XML parts, each streamed so that none is ever whole in memory. */
export async function openOffice(bytes: Buffer) {
  const { zip, entries } = await zipEntries(bytes).catch(() => Promise.reject(damaged()));
  let unpacked = 0;

  /** Resolves to false when there is no such part. */
  async function read(part: string | undefined, visitor: XmlVisitor): Promise<boolean> {
    const entry = entries.get(part?.toLowerCase() ?? '');
    if (!entry) return false;
    if (entry.isEncrypted()) throw protectedFile();
    // The stated size can be relied on: the library stops at the first byte past it.
    unpacked += entry.uncompressedSize;
    checkLimit('unpackedBytes', unpacked);
    const parser = xmlParser(visitor);
    let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
    let checksum = 0;
    try {
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        decoder ??= iconv.getDecoder(unicodeEncodingOf(chunk) ?? 'utf-8');
        checksum = crc32(chunk, checksum);
        parser.write(decoder.write(chunk));
      }
    } catch (error) {
      throw error instanceof PiperError ? error : damaged();
    }
    if (checksum !== entry.crc32 || !parser.isComplete()) throw damaged();
    return true;
  }

  /** The parts that a part refers to. `type` is a word such as `styles`. */
  async function related(part: string) {
    const { dir, base } = posix.parse(part);
    const found: { id?: string; type: string; part: string }[] = [];
    await read(posix.join(dir, '_rels', `${base}.rels`), {
      open(_, { Id, Type, Target }) {
        if (!Type || !Target) return;
        found.push({ id: Id, type: posix.basename(Type), part: posix.resolve('/', dir, Target).slice(1) });
      },
    });
    return found;
  }

  const mainPart = async () =>
    (await related('')).find(({ type }) => type === 'officeDocument')?.part ??
    ['word/document.xml', 'xl/workbook.xml'].find((part) => entries.has(part));

  return { read, related, mainPart };
}

export type Office = Awaited<ReturnType<typeof openOffice>>;
