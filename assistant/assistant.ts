import { randomUUID } from 'node:crypto';
import type { Call } from '../commands/command.js';
import { commandNamed, commandsFor } from '../commands/registry.js';
import { conversationStore } from '../db/conversations.js';
import { turnContext } from '../db/turn-context.js';
import type { RequestContext } from '../domain/context.js';
import type { ConversationSettings, ResolvedReference } from '../domain/conversation.js';
import { isKind, PiperError } from '../domain/errors.js';
import type { Intent } from '../domain/intent.js';
import { escapeMarkdown } from '../domain/markdown.js';
import type { Action } from '../domain/reply.js';
import type { Services } from '../runtime/services.js';
import { isAtRest, waitFor } from '../runtime/wait.js';
import { type Answer, answerFor, answerWith, UNKNOWN } from './answer.js';
import { createClassifier } from './classify/cascade.js';
import { dispatch, intentOf, type Outcome } from './dispatch.js';
import { earlierStart, type RequestKey, requestKey } from './once.js';
import { createResolver } from './references.js';
import { respond } from './respond.js';
import { type Session, sessionFrom } from './session.js';
import { type Scene, understand } from './understand.js';

const HOLD_MS = 10_000;

export interface Delivery {
  /** The same for every delivery of one request. */
  idempotencyKey?: string;
  /** How long to wait for a write to end. */
  waitMs?: number;
  /** Answer at once, even when the command would hold its reply for a preview. */
  noHold?: boolean;
  /** Called when the request turns out to be a read, before that runs. */
  onRead?(): void;
}

export interface Message {
  message: string;
  /** A new session is made when there is none. */
  session_id?: string;
  project_id?: string;
  allow_duplicate?: boolean;
  project_context?: string[];
  settings?: Partial<ConversationSettings>;
}

export interface TurnResult extends Answer {
  session_id: string | null;
  /** For feedback. Null when no turn was recorded, as for a repeated request. */
  turn_id: string | null;
}

export interface SaidResult extends TurnResult {
  references: ResolvedReference[];
  /** The phrases that Piper has had to ask about. */
  unresolved: string[];
  /** How long understanding and answering took, without any wait for a workflow. */
  understanding: { context_window_size: number; performance_ms: number };
}

/** What every surface calls. */
export async function createAssistant(services: Services) {
  const { db } = services;
  const classifier = await createClassifier(services);

  const openSession = async (ctx: RequestContext, id: string) =>
    sessionFrom(services, ctx, id, await conversationStore(db, ctx).find(id));

  function callFor(ctx: RequestContext, sessionId?: string): Call {
    async function interpret(sentence: string) {
      const { asker } = await sceneOf(ctx);
      const {
        verdict,
        readings: [best],
      } = await classifier.local.classify(sentence, asker);
      return verdict === 'sure' && best ? { command: best.command.name, args: best.args } : undefined;
    }
    return { ctx, services, commands: commandsFor(ctx), sessionId, interpret };
  }

  async function sceneOf(
    ctx: RequestContext,
    sessionId?: string,
    changes?: Partial<ConversationSettings>,
  ): Promise<Scene> {
    const { conversation, projects, learned } = await turnContext(db, ctx, sessionId ?? null);
    const session = sessionFrom(services, ctx, sessionId ?? randomUUID(), conversation ?? undefined, changes);
    const call = { ...callFor(ctx, session.id), projects };
    const asker = { commands: call.commands, learned, projectNames: projects.map(({ name }) => name) };
    return { call, session, projects, asker, classifier, resolver: createResolver(services, ctx, session, projects) };
  }

  /** Runs `work` unless an earlier delivery of the request started a workflow. */
  async function once(ctx: RequestContext, key: RequestKey, work: () => Promise<Outcome>): Promise<Outcome> {
    async function replay(): Promise<Outcome | undefined> {
      const workflow = key.given ? await earlierStart(services, ctx, key) : undefined;
      return workflow && { answer: answerFor(workflow), workflow, repeated: true };
    }
    const earlier = await replay();
    if (earlier) return earlier;
    // A twin that got ahead can make this delivery ask ("is it a duplicate?") or clash ("that name is taken").
    try {
      const outcome = await work();
      return (outcome.answer.requires_clarification && (await replay())) || outcome;
    } catch (error) {
      const twin = isKind(error, 'conflict', 'not_found') && (await replay());
      if (twin) return twin;
      throw error;
    }
  }

  async function record(
    session: Session,
    user_message: string,
    answer: Answer,
    references: ResolvedReference[],
    failed?: boolean,
  ) {
    const { response: assistant_response, intent, entities, workflow_id } = answer;
    const turn = {
      id: randomUUID(),
      user_message,
      assistant_response,
      intent: { ...intent, failed },
      entities,
      workflow_id,
    };
    await session.save({ ...turn, resolved_references: references });
    return turn.id;
  }

  async function settle(
    ctx: RequestContext,
    { answer, workflow }: Outcome,
    { waitMs = 0, noHold }: Delivery,
  ): Promise<Answer> {
    if (!workflow || isAtRest(workflow)) return answer;
    const patienceMs = Math.max(waitMs, workflow.start.hold && !workflow.approval && !noHold ? HOLD_MS : 0);
    return patienceMs > 0 ? answerFor(await waitFor(services, ctx, workflow.id, patienceMs)) : answer;
  }

  async function finish(
    ctx: RequestContext,
    outcome: Outcome,
    delivery: Delivery,
    turn?: { session: Session; said: string; references: ResolvedReference[] },
  ) {
    const { session, said = '', references = [] } = turn ?? {};
    if (session) session.state.open = outcome.open && { ...outcome.open, id: randomUUID() };
    // A repeat has its turn already, unless the first delivery ended in an error.
    const hasTurn = outcome.repeated && !(await session?.turns(1))?.[0]?.intent.failed;
    const saving = session && !hasTurn ? record(session, said, outcome.answer, references) : null;
    // Once Temporal has a write, nothing may turn its answer into an error: the caller would send it again.
    const orElse =
      <T>(fallback: T) =>
      (err: unknown) => {
        if (!outcome.workflow) throw err;
        services.log.warn({ err, request_id: ctx.requestId }, 'could not follow up an accepted write');
        return fallback;
      };
    const [turn_id, answer] = await Promise.all([
      saving?.catch(orElse(null)) ?? null,
      settle(ctx, outcome, delivery).catch(orElse(outcome.answer)),
    ]);
    const session_id = (outcome.repeated ? outcome.workflow?.session_id : session?.id) ?? null;
    return { ...answer, session_id, turn_id } satisfies TurnResult;
  }

  return {
    openSession,
    sceneOf,
    arms: classifier.arms,

    /** One turn of a conversation. */
    async say(ctx: RequestContext, request: Message, delivery: Delivery = {}): Promise<SaidResult> {
      const startedAt = performance.now();
      const { message, session_id, project_id, allow_duplicate, project_context, settings } = request;
      const key = requestKey(ctx, delivery.idempotencyKey, request);
      const scene = await sceneOf(ctx, session_id, settings);
      const { session, resolver } = scene;
      session.state.project_context = project_context ?? session.state.project_context;
      try {
        const outcome = await once(ctx, key, () =>
          respond(
            {
              ...scene,
              call: { ...scene.call, onRead: delivery.onRead },
              key,
              extras: { project_id, allow_duplicate },
            },
            message,
          ),
        );
        const performance_ms = Math.round((performance.now() - startedAt) * 100) / 100;
        const references = resolver.resolved;
        const result = await finish(ctx, outcome, delivery, { session, said: message, references });
        return {
          ...result,
          references,
          unresolved: result.requires_clarification ? resolver.unresolved : [],
          understanding: { context_window_size: session.settings.context_window, performance_ms },
        };
      } catch (error) {
        // A refusal is part of the conversation: after it, "close it" must not reach back to something older.
        if (error instanceof PiperError && session_id) {
          await record(session, message, answerWith(UNKNOWN, { text: escapeMarkdown(error.message) }), [], true).catch(
            (err) => services.log.warn({ err, request_id: ctx.requestId }, 'could not record a refusal'),
          );
        }
        throw error;
      }
    },

    /** Runs a command that the caller named. With a session, it becomes a turn that later ones can refer to. */
    async run(
      ctx: RequestContext,
      action: Action,
      sessionId: string | undefined,
      delivery: Delivery = {},
    ): Promise<TurnResult> {
      const call = { ...callFor(ctx, sessionId), onRead: delivery.onRead };
      const command = commandNamed(call.commands, action.command);
      const key = requestKey(ctx, delivery.idempotencyKey, [command.name, action.args]);
      const order = { command, args: action.args, confidence: 1, method: 'direct' };
      const outcome = await once(ctx, key, () => dispatch(call, order, key));
      const turn = sessionId
        ? { session: await openSession(ctx, sessionId), said: `/${command.name}`, references: [] }
        : undefined;
      return finish(ctx, outcome, delivery, turn);
    },

    /** How a message would be understood. Nothing is run or stored. */
    async classify(
      ctx: RequestContext,
      message: string,
      sessionId?: string,
    ): Promise<{ intent: Intent; alternatives: Intent[] }> {
      const { verdict, readings, method } = await understand(await sceneOf(ctx, sessionId), message);
      const intents =
        verdict === 'sure' || verdict === 'unsure' ? readings.map((reading) => intentOf({ ...reading, method })) : [];
      const intent = (verdict === 'sure' && intents.shift()) || { ...UNKNOWN, method };
      return { intent, alternatives: intents };
    },
  };
}

export type Assistant = Awaited<ReturnType<typeof createAssistant>>;
