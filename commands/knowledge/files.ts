import { z } from 'zod';
import { fileStore } from '../../db/files.js';
import { uploadStore } from '../../db/files-uploads.js';
import type { RequestContext } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { StoredFile } from '../../domain/file.js';
import { stableUuid } from '../../domain/ids.js';
import { md } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { text } from '../arguments.js';
import { writeCommand } from '../command.js';
import { maybeProject, namedProject } from '../project-args.js';
import { fileEntity, fileName, fileOf, fileSaid } from './file-args.js';

function storedText(outcome: string, { name, type, pages, version }: StoredFile, passages = 0): string {
  if (outcome === 'duplicate') return md`You already have this file, as **${name}**. It is stored once.`;
  if (outcome === 'outdated') return md`A later upload of **${name}** is already stored, so this one was not kept.`;
  const done = outcome === 'added' ? md`Added **${name}**` : md`Replaced **${name}** with version ${version}`;
  if (type === 'calendar') return `${done}. Its events are part of your calendar now.`;
  return `${done} (${pages ? `${count(pages, 'page')}, ` : ''}${count(passages, 'passage')}).`;
}

export const ingestFile = writeCommand({
  name: 'ingest_file',
  title: 'Upload a file',
  description: 'Reads and stores an upload. POST /files and `piper upload` run it for you.',
  group: 'knowledge',
  interfaces: { slack: false, teams: false, discord: false, mcp: false },
  args: z.object({
    upload_id: text(100).optional().describe('The bytes that POST /files received'),
    name: text(255).optional().describe("The file's name"),
    ...maybeProject,
  }),
  examples: [],
  workflow: 'ingestFile',
  async prepare(call, { upload_id = '', name, ...where }) {
    const { services, ctx } = call;
    const digest = await uploadStore(services.db, ctx).digestOf(upload_id);
    if (!digest || !name)
      throw new PiperError(
        'not_found',
        'No file came with this. Send it with "piper upload FILE", or POST /api/v1/files.',
      );
    const about = {
      name,
      digest,
      project_id: (await namedProject(call, where))?.id ?? null,
      source: 'upload',
      url: null,
    };
    const files = fileStore(services.db, ctx);
    const known = (await files.withDigest(digest)) ?? (await files.earlierVersion(about));
    // The id follows from the name, so that two versions sent at once become one file.
    const id = known?.id ?? stableUuid(ctx.workspaceId, ctx.userId, about.project_id, name.toLowerCase());
    return { input: { upload_id, file: { id, ...about } }, text: md`Reading ${name}.` };
  },
  done: ({ outcome, file, passage_count, delayed_by, project_id }) => ({
    text: storedText(outcome, file, passage_count),
    data: { file, outcome, passage_count, vectors_pending: delayed_by !== null },
    entities: [fileEntity(file)],
    warnings: [
      ...file.warnings,
      ...(project_id && project_id !== file.project_id ? ['It stays in the project that it was first added to.'] : []),
      ...(delayed_by
        ? [`${delayed_by} The file is found by its words now, and by meaning once its vectors follow.`]
        : []),
    ],
  }),
});

/** The context of DELETE /files/{id}, which needs no preview. No argument can say so, since an LLM can write those. */
export const asOrder = (ctx: RequestContext) => ({ ...ctx, ordered: true });

export const deleteFile = writeCommand({
  name: 'delete_file',
  title: 'Delete a file',
  description: 'Deletes an uploaded file, with its text and its place in search.',
  group: 'knowledge',
  effect: 'destructive',
  args: z.object({ file: fileName }),
  examples: [
    'delete the file [old-roadmap.pdf]',
    'remove [pricing.xlsx]',
    'delete that document',
    'get rid of the [research] doc',
    'remove [the checkout PRD] from my documents',
    'trash the PDF I just uploaded',
    'erase my last upload',
    'delete [notes.txt]',
    'take [the old contract] out of the knowledge base',
    'I uploaded the wrong file, delete it',
    "purge the document about [last year's plan]",
    'drop the spreadsheet from my files',
    'delete the second file',
    'discard the [draft] spec',
    'delete a file',
    'delete it from my files',
    'delete the [pricing] document',
  ],
  parse: (said) => ({ file: fileSaid(said) }),
  workflow: 'deleteFile',
  async prepare(call, args) {
    const confirmed = 'ordered' in call.ctx;
    const file = await (confirmed ? fileStore(call.services.db, call.ctx).get(args.file) : fileOf(call, args.file));
    return { input: { file, confirmed }, text: md`Deleting ${file.name}.` };
  },
  done: ({ file, outcome }) => ({
    text: {
      deleted: md`Deleted **${file.name}**.`,
      gone: md`${file.name} was already deleted.`,
      kept: md`Kept ${file.name}.`,
    }[outcome],
    data: { file: { id: file.id, name: file.name }, deleted: outcome !== 'kept' },
  }),
});
