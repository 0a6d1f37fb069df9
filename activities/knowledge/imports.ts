import { createHash } from 'node:crypto';
import { uploadStore } from '../../db/files-uploads.js';
import { importStore, type Problem } from '../../db/imports.js';
import { ownerKey } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { Arrival } from '../../domain/file.js';
import { stableUuid } from '../../domain/ids.js';
import { link, md, paragraphs } from '../../domain/markdown.js';
import { shorten } from '../../domain/words.js';
import type { Step } from '../../domain/workflow.js';
import type { PageInfo } from '../../integrations/docs/docs.js';
import { connectedDocs, docsProviderOf, openDocs } from '../../integrations/docs/index.js';
import type { Services } from '../../runtime/services.js';
import { notify } from '../notify.js';

export interface PageToImport {
  provider: string;
  page_id: string;
  project_id: string | null;
}

interface Copy {
  file_id: string;
  page_version: string;
}

/** Leaves a page's text where an upload's bytes wait, so that it enters as any file does. */
async function stage(
  { db }: Services,
  step: Step,
  page: PageInfo,
  text: string,
  file: Pick<Arrival['file'], 'id' | 'source' | 'project_id'>,
): Promise<Arrival> {
  if (!text.trim()) throw new PiperError('invalid', `The page "${page.title}" has no text.`);
  // Equal bytes are stored once, so the address keeps two equal pages apart.
  const bytes = Buffer.from(paragraphs(md`# ${page.title}`, text, `<!-- ${encodeURI(page.url)} -->\n`));
  const digest = createHash('sha256').update(bytes).digest('hex');
  const upload_id = stableUuid(step.workflow_id, step.id, digest);
  await uploadStore(db, step.job).add(upload_id, digest, bytes);
  const name = `${shorten(page.title.replace(/[\s/\\]+/g, ' '), 200)}.md`;
  return { upload_id, file: { ...file, name, digest, url: page.url } };
}

export function importActivities(services: Services) {
  const { db, settings, temporal } = services;
  return {
    async fetchPage(step: Step, { provider: source, page_id, project_id }: PageToImport) {
      const wiki = await openDocs(services, step.job, source);
      const page = await wiki.use((docs) => docs.about(page_id));
      const text = await wiki.use((docs) => docs.read(page_id));
      // An id is unique only at its own site.
      const id = stableUuid(ownerKey(step.job), source, new URL(page.url).host, page.id);
      const arrival = await stage(services, step, page, text, { id, source, project_id });
      return { arrival, page_version: page.version, from: wiki.title };
    },

    /** The signal keeps a sync that has just found nothing to do from ending. */
    async followPage({ job }: Step, { file_id, page_version }: Copy): Promise<void> {
      await importStore(db, job).inStep(file_id, page_version);
      const { userId, workspaceId, createdAt, requestId, timezone } = job;
      await temporal.call((client) =>
        client.workflow.signalWithStart('syncImports', {
          workflowId: `imports:${ownerKey(job)}`,
          args: [{ job: { userId, workspaceId, createdAt, requestId, timezone, source: 'schedule' } }],
          signal: 'imported',
          signalArgs: [],
          taskQueue: settings.PIPER_TASK_QUEUE,
          staticSummary: 'Keep imported pages in step',
        }),
      );
    },

    syncInterval: async (_step: Step, _input: null) => settings.PIPER_SYNC_INTERVAL_MS,

    listImports: ({ job }: Step, _input: null) => importStore(db, job).fileIds(),

    /** Null when the page is as it was, or its file is gone. */
    async fetchChangedPage(step: Step, { file_id }: Pick<Copy, 'file_id'>) {
      const imports = importStore(db, step.job);
      const copy = await imports.find(file_id);
      if (!copy) return null;
      const wiki = await openDocs(services, step.job, copy.source);
      const page_id = wiki.idIn(copy.url ?? '');
      if (!page_id) throw new PiperError('unsupported', `${wiki.title} is now connected to another site.`);
      const page = await wiki.use((docs) => docs.about(page_id));
      if (page.version !== copy.page_version) {
        const text = await wiki.use((docs) => docs.read(page_id));
        const arrival = await stage(services, step, page, text, { id: file_id, source: copy.source, project_id: null });
        if (arrival.file.digest !== copy.digest) return { arrival, page_version: page.version };
        await uploadStore(db, step.job).remove(arrival.upload_id);
      }
      await imports.inStep(file_id, page.version);
      return null;
    },

    markInStep: ({ job }: Step, { file_id, page_version }: Copy) => importStore(db, job).inStep(file_id, page_version),

    async reportSyncProblem(
      step: Step,
      { file_id, problem, reason }: { file_id: string; problem: Problem; reason: string },
    ) {
      const copy = await importStore(db, step.job).find(file_id);
      if (!copy) return;
      const { name, url, source } = copy;
      const text =
        problem === 'page'
          ? `I could not update **${link(name, url)}**. ${md`${reason} Your copy is kept as it was; say "delete ${name}" to remove it.`}`
          : md`I could not update your pages from ${docsProviderOf(source).title}. ${reason} Your copies are kept as they were, and I will keep trying.`;
      // A refused connection has had a notice of its own.
      const told = (await connectedDocs(services, step.job)).some((one) => one.provider === source && one.refused);
      const notice = { key: `sync:${step.workflow_id}:${step.id}`, kind: 'sync', text, late: false };
      await notify(
        services,
        step,
        notice,
        async (trx) => (await importStore(trx, step.job).setProblem(file_id, source, problem)) && !told,
      );
    },
  };
}
