// The stored things that replies hold.
import { z } from 'zod';
import { fields, time } from './replies.js';

const words = z.array(z.string());

export const command = z
  .object({
    name: z.string(),
    title: z.string(),
    description: z.string(),
    group: z.string(),
    effect: z.enum(['read', 'write', 'destructive']),
    category: z.string(),
    aliases: words,
    keywords: words,
    admin: z.boolean(),
    needs: z.string().nullable().describe('The kind of integration that it uses'),
    interfaces: words,
    path: z.string().nullable(),
    examples: words,
    arguments: z.record(z.string(), z.unknown()).describe('A JSON Schema'),
  })
  .meta({ id: 'Command' });

export const apiKey = z
  .object({ id: z.string(), name: z.string(), prefix: z.string(), created_at: time, revoked_at: time.nullable() })
  .meta({ id: 'ApiKey' });

export const profileFields = {
  user_id: z.string(),
  workspace_id: z.string(),
  name: z.string(),
  is_admin: z.boolean(),
  timezone: z.string(),
  work_start: z.string(),
  work_end: z.string(),
  demo: z.boolean().describe('Whether this is the sample workspace'),
  llm_usage: z.array(
    z.object({
      provider: z.string(),
      model: z.string(),
      calls: z.int(),
      input_tokens: z.int(),
      output_tokens: z.int(),
    }),
  ),
};

export const integration = z
  .object({
    provider: z.string(),
    title: z.string(),
    kind: z.string(),
    fields: words.describe('What it takes to connect'),
    instructions: z.string(),
    connected: z.boolean(),
    status: z.enum(['connected', 'reconnect', 'not_connected']),
    oauth: z.boolean().describe('Whether it can be connected in a browser, at oauth_url'),
    oauth_url: z.string().nullable(),
    account: z.string().nullable(),
    updated_at: time.nullable(),
  })
  .meta({ id: 'Integration' });

/** Until a file has been read, it has only an id and a name. */
export const storedFile = z
  .object({
    title: z.string(),
    type: z.string(),
    size_bytes: z.int(),
    pages: z.int().nullable(),
    project_id: z.string().nullable(),
    digest: z.string().describe('The SHA-256 of its bytes'),
    version: z.int(),
    warnings: words,
    source: z.string().describe('upload, or the provider that it was imported from'),
    url: z.string().nullable(),
    created_at: time,
    updated_at: time,
    status: z.enum(['processing', 'ready']),
  })
  .partial()
  .extend({ id: z.string(), name: z.string() })
  .meta({ id: 'StoredFile' });

export const notification = z
  .object({
    id: z.int(),
    kind: z.string(),
    text: z.string().describe('Markdown'),
    late: z.boolean().describe('It was due while Piper was down'),
    about: z.object({ kind: z.string(), id: z.string() }).nullable(),
    created_at: time,
    read_at: time.nullable(),
  })
  .meta({ id: 'Notification' });

export const feedbackFields = {
  feedback: z.object({
    id: z.string(),
    turn_id: z.string(),
    rating: z.enum(['up', 'down']).nullable(),
    correct_action: z.string().nullable(),
    comment: z.string().nullable(),
    created_at: time,
  }),
  learned: z
    .object({
      id: z.string(),
      phrase: z.string(),
      command: z.string(),
      args: fields,
      source: z.string(),
      created_at: time,
    })
    .nullable(),
};
