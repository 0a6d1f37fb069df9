import { type Generated, sql } from 'kysely';
import type { Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import { type FileFilter, filesCalled, type StoredFile, type Summary } from '../domain/file.js';
import { fitting } from './files-filter.js';
import { readSlices } from './files-uploads.js';
import { passageStore } from './passages.js';
import {
  type Database,
  isUuid,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Page,
  pageOf,
  type Timestamp,
} from './schema.js';

declare module './schema.js' {
  interface Tables {
    files: OwnerColumns &
      Omit<StoredFile, 'version' | 'created_at' | 'updated_at'> & {
        version: Generated<number>;
        created_at: Timestamp;
        updated_at: Timestamp;
      };
    file_contents: OwnerColumns & {
      file_id: string;
      bytes: Buffer;
      insights: NullableJson<unknown>;
      summary: NullableJson<Summary>;
    };
  }
}

type NewVersion = Omit<StoredFile, 'version' | 'created_at'>;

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

  /** One version's contents: none once it is replaced or deleted. */
  const isContentOf = ({ id, digest }: Pick<StoredFile, 'id' | 'digest'>) =>
    sql<boolean>`file_id in ${mine().clearSelect().select('id').where('id', '=', id).where('digest', '=', digest)}`;

  const bytesOf = (file: StoredFile) =>
    readSlices((slice) => db.selectFrom('file_contents').select(slice).where(isContentOf(file)).executeTakeFirst());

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

    list: (filter: FileFilter, page: Page) => pageOf(newestFirst().where(fitting(filter)), page),

    withDigest: (digest: string) => mine().where('digest', '=', digest).executeTakeFirst(),

    /** The file that this would be a new version of: the same address, or the same name in no other project. */
    earlierVersion({ name, url, project_id }: Pick<StoredFile, 'name' | 'url' | 'project_id'>) {
      if (url) return mine().where('url', '=', url).executeTakeFirst();
      return mine()
        .where(sql<boolean>`url is null and lower(name) = lower(${name})`)
        .where(sql<boolean>`(project_id is null or project_id = ${project_id})`)
        .orderBy(sql`project_id is distinct from ${project_id}`)
        .orderBy('updated_at', 'desc')
        .executeTakeFirst();
    },

    /** Holds off other transactions that would store or delete the same bytes or the same file. */
    async lock({ id, digest }: Pick<StoredFile, 'id' | 'digest'>): Promise<void> {
      for (const key of [`${owner.userId}:${digest}`, id]) {
        await sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`.execute(db);
      }
    },

    /** Makes an upload's bytes the file's current version. Run it in a transaction, under `lock`. */
    async save({ id, project_id, ...file }: NewVersion, uploadId: string, insights: unknown): Promise<StoredFile> {
      const next = { ...file, project_id: project_id ?? undefined, version: sql<number>`files.version + 1` };
      const saved = await db
        .insertInto('files')
        .values({ ...ownerColumns(owner), id, project_id, ...file, created_at: file.updated_at })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(next).where(ownedBy(owner, 'files')))
        .returning(columns)
        .executeTakeFirstOrThrow();
      await passageStore(db, owner).remove(id);
      await db.deleteFrom('file_contents').where(ownedBy(owner)).where('file_id', '=', id).execute();
      const bytes = db.selectFrom('uploads').select('bytes').where(ownedBy(owner)).where('id', '=', uploadId);
      await db
        .insertInto('file_contents')
        .values({ ...ownerColumns(owner), file_id: id, bytes, insights: json(insights) })
        .execute();
      return saved;
    },

    async moveTo(id: string, project_id: string): Promise<void> {
      await db.updateTable('files').set({ project_id }).where(ownedBy(owner)).where('id', '=', id).execute();
    },

    async remove(id: string): Promise<void> {
      await passageStore(db, owner).remove(id);
      await db.deleteFrom('files').where(ownedBy(owner)).where('id', '=', id).execute();
    },

    /** What was worked out when this version arrived, and its summary if an LLM has written one. */
    async notes<Insights>(file: Pick<StoredFile, 'id' | 'digest'>) {
      const notes = await db
        .selectFrom('file_contents')
        .select([sql<Insights>`insights`.as('insights'), 'summary'])
        .where(isContentOf(file))
        .executeTakeFirst();
      if (notes) return notes;
      throw new PiperError('not_found', 'That file has just been replaced or deleted. Ask again.');
    },

    async keepSummary(file: Pick<StoredFile, 'id' | 'digest'>, summary: Summary): Promise<void> {
      await db
        .updateTable('file_contents')
        .set({ summary: json(summary) })
        .where(isContentOf(file))
        .execute();
    },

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
