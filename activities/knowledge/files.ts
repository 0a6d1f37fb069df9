import { Context } from '@temporalio/activity';
import { bulkhead } from 'cockatiel';
import { fileStore } from '../../db/files.js';
import { uploadStore } from '../../db/files-uploads.js';
import { passageStore } from '../../db/passages.js';
import type { Database } from '../../db/schema.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { Arrival, StoredFile } from '../../domain/file.js';
import type { Step } from '../../domain/workflow.js';
import { isCalendar } from '../../knowledge/calendar-file.js';
import { extractDocument } from '../../knowledge/extract/extract-document.js';
import type { Services } from '../../runtime/services.js';
import { defineInverse } from '../inverse.js';
import { changeOnce, type Done } from '../once.js';
import { updateVectors } from './vectors.js';

type Version = Pick<StoredFile, 'id' | 'digest'>;

interface Stored {
  /** `duplicate`: the same bytes were there. `outdated`: a later upload of this file was stored first. */
  outcome: 'added' | 'replaced' | 'duplicate' | 'outdated';
  file: StoredFile;
  edition?: number;
  passage_count?: number;
}

// A burst of uploads must not hold all their bytes, or every database connection, at once.
const turns = bulkhead(3, Infinity);

async function removeVersion(trx: Database, owner: Owner, version: Version): Promise<StoredFile | undefined> {
  const files = fileStore(trx, owner);
  await files.lock(version);
  const file = await files.find(version.id);
  if (!file) return undefined;
  if (file.digest !== version.digest)
    throw new PiperError('conflict', `A new version of ${file.name} has arrived since, so it was left alone.`);
  await files.remove(file.id);
  return file;
}

const withdrawFile = defineInverse<Version>('file.added', async (services, step, version) => {
  await services.db.transaction().execute((trx) => removeVersion(trx, step.job, version));
  await updateVectors(services, step, 'none');
});

async function readUpload({ db }: Services, owner: Owner, { upload_id, file }: Arrival) {
  const bytes = await uploadStore(db, owner).bytesOf(upload_id);
  if (!bytes) return undefined;
  const signal = Context.current().cancellationSignal;
  const document = isCalendar(file.name, bytes) ? undefined : await extractDocument(file.name, bytes, signal);
  return { size_bytes: bytes.length, document };
}

type Read = Awaited<ReturnType<typeof readUpload>>;

async function keep(trx: Database, { job }: Step, { upload_id, file }: Arrival, read: Read): Promise<Done<Stored>> {
  const files = fileStore(trx, job);
  await files.lock(file);
  const same = await files.withDigest(file.digest);
  if (same) {
    const project_id = same.project_id ?? file.project_id;
    if (project_id && !same.project_id) await files.moveTo(same.id, project_id);
    const edition = await passageStore(trx, job).editionOf(same.id);
    return { result: { outcome: 'duplicate', file: { ...same, project_id }, edition } };
  }
  const earlier = await files.find(file.id);
  if (earlier && earlier.updated_at > job.createdAt) return { result: { outcome: 'outdated', file: earlier } };
  if (!read) throw new PiperError('not_found', `The upload of ${file.name} is no longer there. Upload it again.`);

  const { size_bytes, document } = read;
  const { type = 'calendar', title = file.name, pages = null, warnings = [], insights } = document ?? {};
  const version = { ...file, type, title, pages, warnings, size_bytes, updated_at: job.createdAt } as const;
  const saved = await files.save(version, upload_id, insights);
  const edition = document && (await passageStore(trx, job).add(saved.id, document));
  return {
    result: { outcome: earlier ? 'replaced' : 'added', file: saved, edition, passage_count: document?.passages.length },
    receipt: {
      summary: earlier ? `Replaced ${saved.name} with a new version` : `Added the file ${saved.name}`,
      inverse: earlier
        ? { impossible: 'An earlier version is not kept. Upload it again.' }
        : withdrawFile({ id: saved.id, digest: saved.digest }),
    },
  };
}

export function fileActivities(services: Services) {
  const { db } = services;
  return {
    /** The file, its passages and its word index commit together, so a crash leaves all of them or none. */
    readFile: (step: Step, arrival: Arrival): Promise<Stored> =>
      turns.execute(async () => {
        const known = await fileStore(db, step.job).withDigest(arrival.file.digest);
        const read = known ? undefined : await readUpload(services, step.job, arrival);
        return changeOnce(services, step, async (trx) => {
          const done = await keep(trx, step, arrival, read);
          await uploadStore(trx, step.job).remove(arrival.upload_id);
          return done;
        });
      }),

    discardUpload: ({ job }: Step, { upload_id }: { upload_id: string }) => uploadStore(db, job).remove(upload_id),

    deleteFile: (step: Step, version: Version) =>
      changeOnce(services, step, async (trx) => {
        const file = await removeVersion(trx, step.job, version);
        const inverse = { impossible: 'No copy of a deleted file is kept. Upload it again.' };
        return { result: { deleted: !!file }, receipt: file && { summary: `Deleted the file ${file.name}`, inverse } };
      }),
  };
}
