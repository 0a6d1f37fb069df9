import { z } from 'zod';
import { createResolver, labelOf, withReferences } from '../../assistant/references.js';
import { resolveMessage } from '../../assistant/understand.js';
import { text } from '../../commands/arguments.js';
import { conversationStore } from '../../db/conversations.js';
import { ownerKey } from '../../domain/context.js';
import { conversationSettings, DEFAULT_SETTINGS, MAX_WINDOW, REFERENCE_TYPES } from '../../domain/conversation.js';
import { PiperError } from '../../domain/errors.js';
import * as replies from '../openapi/conversation-replies.js';
import { type Incoming, route, sessionId } from '../route.js';
import { countMessage, deliveryOf } from '../turns.js';

const TARGET_MS = 150;
const WRITE_WAIT_MS = 10_000;

const flag = (fallback: boolean) => z.stringbool().default(fallback);
const round = (value: number) => Math.round(value * 100) / 100;
const average = (values: number[]) =>
  values.length > 0 ? round(values.reduce((sum, value) => sum + value) / values.length) : 0;
const sessionNotFound = () =>
  new PiperError('not_found', 'You have no session with that id. Send a message to start it.', {
    code: 'SESSION_NOT_FOUND',
  });

/** A window that is too large has a code of its own, so it is checked before the schema's other rules. */
function checkWindow(size: unknown): void {
  if (typeof size !== 'number' || size <= MAX_WINDOW) return;
  throw new PiperError('invalid', `The context window holds at most ${MAX_WINDOW} turns.`, {
    code: 'CONTEXT_WINDOW_EXCEEDED',
  });
}
const windowSize = z.preprocess((size) => {
  checkWindow(size);
  return size;
}, conversationSettings.shape.context_window);
const settingsChange = conversationSettings.extend({ context_window: windowSize }).partial();

async function storedSession({ assistant, ctx }: Incoming, id: string) {
  const session = await assistant.openSession(ctx, id);
  if (!session.stored) throw sessionNotFound();
  return { session, stored: session.stored };
}

/** Sets the conversation headers, and gives the warnings for `meta`. */
function report({ services, response }: Incoming, window: number, tookMs = 0) {
  response.set({ 'X-Conversation-Context-Window': window, 'X-Performance-Target-MS': TARGET_MS });
  return {
    warnings: [!services.cache.available && 'CACHE_UNAVAILABLE', tookMs > TARGET_MS && 'PERFORMANCE_DEGRADED'].filter(
      Boolean,
    ),
  };
}

const message = route({
  method: 'post',
  path: '/conversation/message',
  summary: 'Take a turn in a conversation, waiting up to 10 s for a write',
  reply: replies.messageReply,
  headers: ['Idempotency-Key', 'Prefer'],
  body: z.object({
    message: text(2000),
    session_id: sessionId,
    user_context: z.object({ project_context: z.array(text(200)).max(50).optional() }).optional(),
    conversation_settings: settingsChange.optional(),
  }),
  async handle(incoming) {
    const { assistant, ctx, body, request } = incoming;
    await countMessage(incoming, body.session_id);
    const project_context = body.user_context?.project_context;

    const said = {
      message: body.message,
      session_id: body.session_id,
      settings: body.conversation_settings,
      project_context,
    };
    const { waitMs = WRITE_WAIT_MS, idempotencyKey } = deliveryOf(request);
    const { response, intent, references, unresolved, understanding, ...answer } = await assistant.say(ctx, said, {
      waitMs,
      idempotencyKey,
    });

    const texts = { original_message: body.message, resolved_message: withReferences(body.message, references) };
    const conversation_context = { ...texts, resolved_references: references, ...understanding };
    const { warnings } = report(incoming, understanding.context_window_size, understanding.performance_ms);
    if (unresolved.length > 0) warnings.push('REFERENCE_RESOLUTION_FAILED');
    return {
      ...answer,
      message: response,
      intent: { ...intent, ...texts },
      conversation_context,
      meta: { conversation_context, warnings },
    };
  },
});

const context = route({
  method: 'get',
  path: '/conversation/:session_id/context',
  summary: "Read a conversation's latest turns",
  reply: replies.contextReply,
  query: z.object({
    window_size: z.preprocess(Number, windowSize).optional(),
    include_entities: flag(true),
    performance_summary: flag(false),
  }),
  async handle(incoming) {
    const { limits, ctx, query, param, response } = incoming;
    await limits.count(response, ['context_reads', ctx.userId]);
    const { session, stored } = await storedSession(incoming, param('session_id'));
    const size = query.window_size ?? session.settings.context_window;
    const turns = await session.turns(size);
    const times = turns.flatMap((turn) => turn.resolved_references.map((reference) => reference.resolution_time_ms));
    return {
      conversation_id: session.id,
      created_at: stored.created_at,
      updated_at: stored.updated_at,
      turns: turns.map(
        ({
          id,
          turn_number,
          user_message,
          assistant_response,
          entities,
          created_at,
          resolved_references,
          workflow_id,
        }) => ({
          id,
          turn_number,
          user_message,
          assistant_response,
          entities: query.include_entities ? entities.map((entity) => entity.label) : [],
          timestamp: created_at,
          resolved_references,
          workflow_id,
        }),
      ),
      context_window_size: size,
      total_turns: stored.total_turns,
      metadata: { user_id: ctx.userId, project_context: session.state.project_context ?? [] },
      ...(query.performance_summary && {
        performance_summary: { references_resolved: times.length, average_resolution_time_ms: average(times) },
      }),
      meta: report(incoming, size),
    };
  },
});

const settings = route({
  method: 'put',
  path: '/conversation/:session_id/settings',
  summary: "Change a conversation's settings",
  reply: replies.settingsReply,
  body: settingsChange,
  async handle(incoming) {
    const { services, limits, ctx, body, param, response } = incoming;
    const id = param('session_id');
    await limits.count(response, ['session_settings', `${ownerKey(ctx)}:${id}`], ['user_settings', ctx.userId]);
    const stored = await conversationStore(services.db, ctx).updateSettings(id, body);
    if (!stored) throw sessionNotFound();
    const all = { ...DEFAULT_SETTINGS, ...stored.settings };
    return {
      conversation_id: id,
      settings: all,
      updated_at: stored.updated_at,
      meta: report(incoming, all.context_window),
    };
  },
});

const references = route({
  method: 'get',
  path: '/conversation/:session_id/references',
  summary: 'List the references resolved in a conversation, newest first',
  reply: replies.referencesReply,
  query: z.object({
    limit: z.coerce.number().int().min(1).max(200).default(50),
    confidence_threshold: z.coerce.number().min(0).max(1).default(0),
    reference_type: z
      .string()
      .transform((type) => type.replace(/(_reference)?$/, '_reference'))
      .pipe(z.enum(REFERENCE_TYPES))
      .optional(),
  }),
  async handle(incoming) {
    const { services, limits, ctx, query, param, response } = incoming;
    await limits.count(response, ['context_reads', ctx.userId]);
    const { session } = await storedSession(incoming, param('session_id'));
    const turns = await conversationStore(services.db, ctx).turnsWithReferences(session.id);
    const all = turns.flatMap(({ turn_number, created_at, resolved_references }) =>
      resolved_references
        .filter(
          ({ type, confidence }) => confidence >= query.confidence_threshold && (query.reference_type ?? type) === type,
        )
        .map(({ original, resolved, type, confidence, resolution_time_ms, source_turn }) => ({
          turn_number,
          original_text: original,
          resolved_entity: resolved,
          reference_type: type,
          confidence,
          resolution_time_ms,
          context_used: [`turn_${source_turn}`],
          timestamp: created_at,
        })),
    );
    return {
      conversation_id: session.id,
      references: all.slice(0, query.limit),
      total_references: all.length,
      average_confidence: average(all.map(({ confidence }) => confidence)),
      average_resolution_time_ms: average(all.map(({ resolution_time_ms }) => resolution_time_ms)),
      meta: report(incoming, session.settings.context_window),
    };
  },
});

const resolveReferences = route({
  method: 'post',
  path: '/conversation/resolve-references',
  summary: 'Resolve the references in some messages, changing nothing',
  reply: replies.resolutionsReply,
  body: z.object({
    session_id: sessionId,
    messages: z.array(text(2000)).min(1).max(50),
    resolution_options: settingsChange
      .pick({ context_window: true, confidence_threshold: true })
      .extend({ include_alternatives: z.boolean().optional() })
      .default({}),
  }),
  async handle(incoming) {
    const { assistant, services, limits, ctx, body, response } = incoming;
    await limits.count(response, ['batches', ctx.userId]);
    const { include_alternatives = true, ...changes } = body.resolution_options;
    const scene = await assistant.sceneOf(ctx, body.session_id, changes);
    const { session } = scene;
    if (!session.stored) throw sessionNotFound();
    const resolutions = [];
    const outcomes: number[] = [];
    for (const original_message of body.messages) {
      const startedAt = performance.now();
      const resolver = createResolver(services, ctx, session, scene.projects);
      const tried = await resolveMessage({ ...scene, resolver }, original_message);
      outcomes.push(...tried.map(({ chosen }) => (chosen ? 1 : 0)));
      const alternatives = (among: (typeof tried)[number]['candidates']) =>
        include_alternatives
          ? among.slice(0, 5).map((one) => ({ entity: labelOf(one), confidence: one.confidence }))
          : [];
      const sure = tried.filter(({ chosen }) => chosen);
      resolutions.push({
        original_message,
        resolved_message: withReferences(original_message, resolver.resolved),
        references: resolver.resolved.map((reference, index) => ({
          ...reference,
          alternatives: alternatives(sure[index]?.candidates.slice(1) ?? []),
        })),
        unresolved: tried
          .filter(({ chosen }) => !chosen)
          .map(({ phrase, candidates }) => ({
            original: phrase.text,
            code: 'REFERENCE_RESOLUTION_FAILED',
            alternatives: alternatives(candidates),
          })),
        resolution_time_ms: round(performance.now() - startedAt),
      });
    }
    const times = resolutions.map(({ resolution_time_ms }) => resolution_time_ms);
    const batch_performance = {
      total_time_ms: round(times.reduce((sum, ms) => sum + ms)),
      average_time_ms: average(times),
      success_rate: outcomes.length > 0 ? average(outcomes) : 1,
    };
    return {
      session_id: session.id,
      resolutions,
      batch_performance,
      meta: report(incoming, session.settings.context_window, average(times)),
    };
  },
});

export const conversationRoutes = [message, context, settings, references, resolveReferences].map((one) => ({
  ...one,
  faultCode: 'CONVERSATION_ERROR',
}));
