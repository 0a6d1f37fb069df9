import type { WorkflowRecord } from '../db/workflows.js';
import type { Intent } from '../domain/intent.js';
import { escapeMarkdown, numbered, paragraphs } from '../domain/markdown.js';
import { type Choice, type Entity, fullText, type Reply } from '../domain/reply.js';
import type { Approval, WorkflowStatus } from '../domain/workflow.js';
import { replyOf } from '../runtime/turns.js';

/** The outcome of a turn, as every surface receives it. */
export interface Answer {
  intent: Intent;
  /** Markdown, complete in itself: warnings and a question's options are in it. */
  response: string;
  data?: Record<string, unknown>;
  entities: Entity[];
  choices: Choice[];
  warnings: string[];
  requires_clarification: boolean;
  workflow_id: string | null;
  status?: WorkflowStatus;
  approval?: Approval;
  fallback?: true;
  error?: string;
  suggestion?: string;
}

export const UNKNOWN: Intent = { category: 'unknown', action: 'unknown', confidence: 0, context: {}, method: 'local' };

export function answerWith(intent: Intent, reply: Reply): Answer {
  const { data, entities = [], choices = [], warnings = [], fallback } = reply;
  return {
    intent,
    response: fullText(reply),
    data,
    entities,
    choices,
    warnings,
    requires_clarification: false,
    workflow_id: null,
    ...(fallback && { fallback: true, ...fallback }),
  };
}

export function questionWith(intent: Intent, reply: Reply): Answer {
  const options = numbered((reply.choices ?? []).map(({ label }) => escapeMarkdown(label)));
  return { ...answerWith(intent, { ...reply, text: paragraphs(reply.text, options) }), requires_clarification: true };
}

export function answerFor(record: WorkflowRecord): Answer {
  const { id, intent, status, approval, error } = record;
  return {
    ...answerWith(intent, replyOf(record)),
    workflow_id: id,
    status,
    ...(status === 'waiting' && approval && { approval }),
    ...(error && { error }),
  };
}
