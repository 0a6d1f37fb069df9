// A backup is gzipped lines of `KIND NAME VALUE`: one header, pieces of files, rows of tables, and an end mark.
import { createReadStream, createWriteStream, renameSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import type { DumpedRow } from '../../db/dump.js';
import { messageOf, PiperError } from '../../domain/errors.js';

const FORMAT = '1';
const PIECE_BYTES = 3_000_000;

export interface Contents {
  /** The last migration that the rows had been through. */
  migration: string;
  /** By path below PIPER_HOME. */
  files: Record<string, string>;
  rows: AsyncIterable<DumpedRow>;
}

/** `files` gives each one's present place. The archive appears whole or not at all, and only its owner can read it. */
export async function writeArchive(path: string, { migration, files, rows }: Contents): Promise<void> {
  async function* lines() {
    yield `piper-backup ${FORMAT} ${migration}\n`;
    for (const [name, source] of Object.entries(files)) {
      for await (const piece of createReadStream(source, { highWaterMark: PIECE_BYTES }))
        yield `file ${name} ${piece.toString('base64')}\n`;
    }
    for await (const { table, json } of rows) yield `row ${table} ${json}\n`;
    yield 'end of backup\n';
  }
  const draft = `${path}.partial`;
  try {
    await pipeline(lines, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

async function* entries(path: string) {
  const unzipped = createGunzip();
  const reading = pipeline(createReadStream(path), unzipped).catch(() => {});
  for await (const line of createInterface({ input: unzipped })) {
    const [kind = '', name = ''] = line.split(' ', 2);
    yield { kind, name, value: line.slice(kind.length + name.length + 2) };
  }
  await reading;
}

/** Reads it through once, so that a damaged archive is refused before anything is written. */
export async function openArchive(path: string) {
  let header: { kind: string; name: string; value: string } | undefined;
  let last = '';
  try {
    for await (const entry of entries(path)) [header, last] = [header ?? entry, entry.kind];
  } catch (error) {
    throw new PiperError('invalid', `${path} cannot be read as a backup (${messageOf(error)}).`);
  }
  if (header?.kind !== 'piper-backup' || last !== 'end')
    throw new PiperError('invalid', `${path} is not a whole Piper backup.`);
  if (header.name !== FORMAT) throw new PiperError('invalid', `${path} was made by a newer Piper. Upgrade this one.`);
  return {
    migration: header.value,
    async *pieces() {
      for await (const { kind, name, value } of entries(path))
        if (kind === 'file') yield { name, bytes: Buffer.from(value, 'base64') };
    },
    async *rows(): AsyncGenerator<DumpedRow> {
      for await (const { kind, name, value } of entries(path)) if (kind === 'row') yield { table: name, json: value };
    },
  };
}
