import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import { z } from 'zod';
import { validate } from '../../commands/arguments.js';
import type { Args } from '../../domain/reply.js';
import type { Decision } from '../../domain/workflow.js';
import { plainSchema } from '../openapi/json-schema.js';
import type { Outcome } from './result.js';

/** Well inside the minute after which most clients give a call up. */
export const WAIT_SECONDS = 25;

interface Command {
  name: string;
  title: string;
  description: string;
  effect: 'read' | 'write' | 'destructive';
  arguments: object;
}

/** Piper as one user sees it: in this process for /mcp, and over HTTP for `piper mcp`. Each call waits for its work. */
export interface Piper {
  commands(): Promise<Command[]>;
  run(command: string, args: Args, idempotencyKey?: string): Promise<Outcome>;
  answer(id: string): Promise<Outcome>;
  decide(id: string, decision: Decision): Promise<Outcome>;
  cancel(id: string): Promise<Outcome>;
  /** A failure, as the user may see it. */
  explain(error: unknown): { code: string; message: string; details?: Args };
}

const keyed = z.looseObject({
  idempotency_key: z
    .string()
    .regex(/^[!-~]{1,255}$/, 'must be 1 to 255 ASCII characters, with no spaces')
    .optional()
    .describe('Any new random text. A call repeated with the same key makes no second change'),
});
const schemaOf = (args: z.ZodType) => plainSchema(z.toJSONSchema(args, { io: 'input' }));
const keyProperty = schemaOf(keyed).properties;

function inputSchemaOf(schema: object, more = {}): Tool['inputSchema'] {
  const { properties, ...rest } = plainSchema(schema);
  return { ...rest, type: 'object', properties: { ...properties, ...more }, additionalProperties: false };
}

function commandTool({ name, title, description, effect, arguments: schema }: Command): Tool {
  const preview =
    effect === 'destructive' ? ' Returns a preview, and changes nothing until answer_preview approves it.' : '';
  return {
    name,
    title,
    description: description + preview,
    inputSchema: inputSchemaOf(schema, effect === 'read' ? {} : keyProperty),
    annotations: { readOnlyHint: effect === 'read', destructiveHint: effect === 'destructive' },
  };
}

function workflowTool<Schema extends z.ZodObject>(
  tool: Omit<Tool, 'inputSchema'>,
  args: Schema,
  call: (piper: Piper, args: z.output<Schema>) => Promise<Outcome>,
) {
  return {
    tool: { ...tool, inputSchema: inputSchemaOf(schemaOf(args)) },
    call: (piper: Piper, given: Args) => call(piper, validate(args, given)),
  };
}

const ofWorkflow = z.strictObject({ workflow_id: z.string().min(1).max(100).describe('From an earlier result') });

/** What it takes to finish a job that a command began. */
const workflowTools = [
  workflowTool(
    {
      name: 'get_workflow',
      title: 'Get a workflow',
      description: `Gives the outcome or the preview of a change, waiting up to ${WAIT_SECONDS} s while it is under way.`,
      annotations: { readOnlyHint: true, destructiveHint: false },
    },
    ofWorkflow,
    (piper, { workflow_id }) => piper.answer(workflow_id),
  ),
  workflowTool(
    {
      name: 'answer_preview',
      title: 'Approve or reject a preview',
      description: 'Carries out or drops the changes in a preview. Approve only after the user has seen it and agreed.',
      annotations: { readOnlyHint: false, destructiveHint: true, idempotentHint: true },
    },
    ofWorkflow.extend({
      decision: z.enum(['approve', 'reject']),
      drop: z.array(z.int()).max(1000).optional().describe('Positions of changes to leave out, counted from 1'),
    }),
    (piper, { workflow_id, ...decision }) => piper.decide(workflow_id, decision),
  ),
  workflowTool(
    {
      name: 'cancel_workflow',
      title: 'Cancel a workflow',
      description: 'Stops a change that is under way.',
      annotations: { readOnlyHint: false, destructiveHint: true, idempotentHint: true },
    },
    ofWorkflow,
    (piper, { workflow_id }) => piper.cancel(workflow_id),
  ),
];

export const listTools = async (piper: Piper): Promise<Tool[]> => [
  ...(await piper.commands()).map(commandTool),
  ...workflowTools.map(({ tool }) => tool),
];

export function callTool(piper: Piper, name: string, given: Args): Promise<Outcome> {
  const own = workflowTools.find(({ tool }) => tool.name === name);
  if (own) return own.call(piper, given);
  // Models send null for what they leave out.
  const { idempotency_key, ...args } = validate(keyed, {
    ...given,
    idempotency_key: given.idempotency_key ?? undefined,
  });
  return piper.run(name, args, idempotency_key);
}
