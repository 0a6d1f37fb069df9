import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { validate } from '../../commands/arguments.js';
import { asOrder } from '../../commands/knowledge/files.js';
import { fileFilters, filterOf } from '../../commands/knowledge/filter-args.js';
import { fileStore } from '../../db/files.js';
import { uploadStore } from '../../db/files-uploads.js';
import { isUuid } from '../../db/schema.js';
import { workflowStore } from '../../db/workflows.js';
import { isKind } from '../../domain/errors.js';
import { stableUuid } from '../../domain/ids.js';
import { hasEnded } from '../../domain/workflow.js';
import { checkInput } from '../input.js';
import { storedFile } from '../openapi/records.js';
import { answerFields, answerReply, degraded, fields, replyOf, total_count } from '../openapi/replies.js';
import { type Incoming, pageQuery, type Route, route, STARTS_WORK, sessionId } from '../route.js';
import { countMessage, deliveryOf, withStatus } from '../turns.js';
import { receiveUpload } from '../upload.js';

const DELETE_WAIT_MS = 10_000;

const short = z.string().max(200).optional();
const uploadFields = z.object({ project: short, project_id: short, session_id: sessionId.optional() });
const commaList = z.union([
  z.string().transform((list) => list.split(',').flatMap((item) => item.trim() || [])),
  z.array(z.string()),
]);
const arriving = z.object({ id: z.string(), name: z.string() });
const hits = z.array(fields);
const searchReply = replyOf('SearchReply', {
  ...z
    .object({
      query: z.string(),
      sources: z.array(z.string()),
      degraded: z.array(z.string()),
      results: z.object({ files: hits, pages: hits, conversations: hits, projects: hits, issues: hits }).partial(),
    })
    .partial().shape,
  ...degraded,
});

async function upload(incoming: Incoming) {
  const { services, assistant, ctx, request } = incoming;
  const given = deliveryOf(request);
  const delivery = { ...given, idempotencyKey: given.idempotencyKey ?? randomUUID() };
  await countMessage(incoming);
  const { name, bytes, digest, fields } = await receiveUpload(request);
  checkInput(fields);
  const { session_id, ...where } = validate(uploadFields, { ...request.query, ...fields });
  // The same request gives the same id, and so the same arguments. Other bytes under the same key do not.
  const upload_id = stableUuid(ctx.workspaceId, ctx.userId, delivery.idempotencyKey, digest, name, where);
  const uploads = uploadStore(services.db, ctx);
  await uploads.add(upload_id, digest, bytes);

  const action = { command: 'ingest_file', args: { upload_id, name, ...where } };
  const answer = await assistant.run(ctx, action, session_id, delivery).catch(async (error) => {
    // A start that went unanswered may still land, and will need its bytes.
    if (isKind(error, 'invalid', 'not_found')) await uploads.remove(upload_id);
    throw error;
  });
  if (!answer.status || hasEnded(answer.status)) await uploads.remove(upload_id);
  if (!answer.workflow_id) return answer;
  const { start } = await workflowStore(services.db, ctx).get(answer.workflow_id);
  return { ...withStatus(incoming, answer), file: answer.data?.file ?? arriving.parse(start.input.file) };
}

export const knowledgeRoutes: Route[] = [
  route({
    method: 'post',
    path: '/files',
    summary: 'Upload a file, as the multipart field "file"',
    form: uploadFields.extend({ file: z.file() }),
    reply: replyOf('UploadReply', { ...answerFields, file: storedFile.optional() }),
    ...STARTS_WORK,
    handle: upload,
  }),

  route({
    method: 'get',
    path: '/files',
    summary: 'List your files, newest first',
    reply: replyOf('FileList', { files: z.array(storedFile), total_count }),
    query: z.object({ ...fileFilters, file_types: commaList.optional(), ...pageQuery }),
    async handle({ services, ctx, query }) {
      const filter = await filterOf({ services, ctx, commands: [] }, query);
      const { rows, total_count } = await fileStore(services.db, ctx).list(filter, query);
      return { files: rows, total_count };
    },
  }),

  route({
    method: 'get',
    path: '/files/:id',
    summary: 'Show a file',
    reply: replyOf('FileReply', { file: storedFile, workflow_id: z.string().optional() }),
    async handle({ services: { db }, ctx, param }) {
      const id = param('id');
      const reading = isUuid(id) ? await uploadStore(db, ctx).arriving(id) : undefined;
      if (!reading) return { file: { ...(await fileStore(db, ctx).get(id)), status: 'ready' } };
      const file = (await fileStore(db, ctx).find(id)) ?? { id, name: reading.name };
      return { file: { ...file, status: 'processing' }, workflow_id: reading.workflow_id };
    },
  }),

  route({
    method: 'get',
    path: '/files/:id/content',
    summary: 'Download a file as it was uploaded',
    reply: z.file(),
    async handle({ services, ctx, param, response }) {
      const { name, content } = await fileStore(services.db, ctx).original(param('id'));
      // Whatever it holds, a browser must save it and never run it as a page of this site.
      response.attachment(name).type('application/octet-stream');
      response.set('Content-Security-Policy', "sandbox; default-src 'none'").send(content);
      return undefined;
    },
  }),

  route({
    method: 'delete',
    path: '/files/:id',
    summary: 'Delete a file, with no preview',
    reply: answerReply,
    ...STARTS_WORK,
    async handle(incoming) {
      const { assistant, ctx, param, request } = incoming;
      const { idempotencyKey, waitMs = DELETE_WAIT_MS } = deliveryOf(request);
      await countMessage(incoming);
      const action = { command: 'delete_file', args: { file: param('id') } };
      return withStatus(
        incoming,
        await assistant.run(asOrder(ctx), action, undefined, { idempotencyKey, waitMs }),
        true,
      );
    },
  }),

  route({
    method: 'get',
    path: '/search',
    summary: 'Search files, wiki pages, issues, projects and conversations at once',
    reply: searchReply,
    query: z.object({
      q: z.string().trim().min(1, 'must not be empty').max(2000),
      sources: commaList.optional(),
      limit: pageQuery.limit.unwrap().optional(),
      project_id: short,
    }),
    async handle(incoming) {
      const { q: query, ...rest } = incoming.query;
      await countMessage(incoming);
      const answer = await incoming.assistant.run(
        incoming.ctx,
        { command: 'search', args: { query, ...rest } },
        undefined,
      );
      const { data, warnings, fallback, error, suggestion } = answer;
      return { ...data, warnings, fallback, error, suggestion };
    },
  }),
];
