// What the routes answer with. A schema's `id` names its type in generated clients, so it never changes.
import { z } from 'zod';
import { WORKFLOW_STATUSES } from '../../domain/workflow.js';

export const time = z.string().meta({ format: 'date-time' });
export const fields = z.record(z.string(), z.unknown()).meta({ id: 'Fields' });
export const total_count = z.int().describe('How many there are on all pages');

const meta = z
  .looseObject({ timestamp: time, request_id: z.string(), warnings: z.array(z.string()).optional() })
  .meta({ id: 'Meta' });

/** A whole reply: its own fields, and `meta`. */
export const replyOf = (id: string, shape: z.ZodRawShape) => z.object({ ...shape, meta }).meta({ id });

export const anyReply = z.looseObject({ meta }).meta({ id: 'AnyReply' });

export const errorReply = replyOf('ErrorReply', {
  error: z.object({
    code: z.string().describe('For programs, such as VALIDATION_ERROR'),
    message: z.string().describe('For people: what went wrong, and what to do next'),
    details: z.looseObject({
      category: z.enum(['user_input', 'integration', 'processing', 'authorization']),
      fields: z.array(z.object({ field: z.string(), message: z.string() })).optional(),
      idempotency_key: z.string().optional().describe('The key with which to send a write again'),
    }),
  }),
});

export const intent = z
  .object({
    category: z.string().describe('execution for a write; query, status, temporal, identity, conversation or unknown'),
    action: z.string().describe("A command's name, or unknown"),
    confidence: z.number(),
    context: fields,
    method: z.string().describe('What decided: direct, choice, exact, learned, local or llm'),
  })
  .meta({ id: 'Intent' });

const status = z.enum(WORKFLOW_STATUSES).meta({ id: 'WorkflowStatus' });

const entity = z
  .object({
    kind: z.string(),
    id: z.string().describe("What names it in a command's arguments"),
    label: z.string(),
    title: z.string(),
    tags: z.array(z.string()).optional(),
    project_id: z.string().optional(),
    created_at: z.string().optional(),
  })
  .meta({ id: 'Entity' });

const choice = z
  .object({ label: z.string(), command: z.string(), args: fields, words: z.array(z.string()).optional() })
  .meta({ id: 'Choice' });

const change = z
  .object({ item: z.string(), url: z.string().optional(), before: z.unknown(), after: z.unknown() })
  .meta({ id: 'Change' });

const approval = z
  .object({
    id: z.string().describe('For POST /approvals/{id}'),
    summary: z.string(),
    changes: z.array(change),
    expires_at: time,
    decision: z.enum(['approve', 'reject']).optional(),
  })
  .meta({ id: 'Approval' });

export const degraded = {
  warnings: z.array(z.string()),
  fallback: z.boolean().optional().describe('A source failed, so the answer is partial or empty'),
  error: z.string().optional(),
  suggestion: z.string().optional(),
};

export const answerFields = {
  intent,
  response: z.string().describe("Markdown, complete in itself: warnings and a question's options are in it"),
  data: fields.optional(),
  entities: z.array(entity).describe('What the reply showed, in order'),
  choices: z.array(choice).describe('What can be picked next'),
  requires_clarification: z.boolean(),
  workflow_id: z.string().nullable().describe('Set for a write'),
  status: status.optional(),
  approval: approval.optional(),
  ...degraded,
  session_id: z.string().nullish(),
  turn_id: z.string().nullish().describe('For POST /feedback'),
};

export const answerReply = replyOf('Answer', answerFields);

const task = z
  .object({
    id: z.string(),
    type: z.string(),
    status: z.enum(['running', 'completed', 'failed', 'cancelled']),
    result: z.object({ output_data: z.unknown().optional() }).nullable(),
    error: z.string().nullable().describe('Why it failed, or why it is being retried'),
    progress: z.object({ done: z.number(), total: z.number().optional() }).optional(),
  })
  .meta({ id: 'Task' });

export const workflow = z
  .object({
    id: z.string(),
    type: z.string().describe('The command that started it'),
    status,
    context: fields,
    error: z.string().nullable(),
    tasks: z.array(task).describe('In running order'),
    response: z.string(),
    data: fields.nullable(),
    approval: approval.nullable(),
    session_id: z.string().nullable(),
    request_id: z.string(),
    temporal_url: z.string().optional().describe('For admins only'),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: 'Workflow' });
