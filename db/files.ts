import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { filesCalled, type StoredFile } from '../domain/file.js';
import { type Database, isUuid, type OwnerColumns, ownedBy, type Timestamp } from './schema.js';

declare module './schema.js' {
  interface Tables {
    files: OwnerColumns &
      Omit<StoredFile, 'version' | 'created_at' | 'updated_at'> & {
        version: Generated<number>;
        created_at: Timestamp;
        updated_at: Timestamp;
      };
    file_contents: OwnerColumns & { file_id: string; bytes: Buffer };
  }
}

const SLICE_BYTES = 2 ** 20;

const columns = [
  'id',
  'name',
  'title',
  'type',
  'size_bytes',
  'pages',
  'project_id',
  'digest',
  'version',
  'warnings',
  'source',
  'url',
  'created_at',
  'updated_at',
] as const;

const noSuchFile = () => new PiperError('not_found', 'You have no file with that id. List your files to find it.');

export function fileStore(db: Database, owner: Owner) {
  const mine = () => db.selectFrom('files').select(columns).where(ownedBy(owner));
  const newestFirst = () => mine().orderBy('updated_at', 'desc').orderBy('id');
  const find = async (id: string) => (isUuid(id) ? mine().where('id', '=', id).executeTakeFirst() : undefined);

  /** In slices, since decoding a large file at once would stall other requests. Undefined once it is replaced. */
  async function bytesOf({ id, digest, size_bytes }: StoredFile): Promise<Buffer | undefined> {
    const slices: Buffer[] = [];
    for (let from = 0; from < size_bytes; from += SLICE_BYTES) {
      const row = await db
        .selectFrom('file_contents')
        .select(sql<Buffer>`substring(bytes from ${from + 1}::int for ${SLICE_BYTES}::int)`.as('slice'))
        .where('file_id', 'in', mine().clearSelect().select('id').where('id', '=', id).where('digest', '=', digest))
        .executeTakeFirst();
      if (!row) return undefined;
      slices.push(row.slice);
    }
    return Buffer.concat(slices);
  }

  async function get(id: string): Promise<StoredFile> {
    const file = await find(id);
    if (!file) throw noSuchFile();
    return file;
  }

  /** A file with its bytes as they were uploaded. */
  async function original(id: string): Promise<StoredFile & { content: Buffer }> {
    const file = await get(id);
    const content = await bytesOf(file);
    return content ? { ...file, content } : original(id);
  }

  return {
    find,
    get,
    original,

    /** The files that an id, a name or the user's words fit best, newest first. */
    async called(text: string): Promise<StoredFile[]> {
      const byId = await find(text);
      return byId ? [byId] : filesCalled(await newestFirst().execute(), text);
    },

    /** Uploaded .ics files, as `openCalendars` takes them. */
    async calendars(): Promise<{ id: string; name: string; content: Buffer }[]> {
      const calendars = [];
      for (const file of await newestFirst().where('type', '=', 'calendar').execute()) {
        const content = await bytesOf(file);
        if (content) calendars.push({ id: file.id, name: file.name, content });
      }
      return calendars;
    },
  };
}
