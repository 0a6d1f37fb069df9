import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { PiperError } from '../domain/errors.js';
import { chatSettings } from './chat.js';
import { llmSettings } from './llm.js';
import { oauthSettings } from './oauth.js';
import { providerSettings } from './providers.js';
import { wikiSettings } from './wikis.js';

// Postgres cannot run as root, and the account it runs as cannot enter /root.
const isRoot = process.getuid?.() === 0;
const defaultHome = isRoot ? '/var/lib/piper' : join(homedir(), '.local/share/piper');
const defaultCache = isRoot ? '/var/cache/piper' : join(homedir(), '.cache/piper');

const folder = z.string().transform((path) => resolve(path));
const webAddress = z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ''));
const milliseconds = z.coerce.number().int().positive();
const commaList = z.string().transform((list) => list.split(',').map((item) => item.trim()));

/** Every setting, under its environment name. docs/settings.md describes them. */
const schema = z.object({
  PIPER_HOME: folder.default(defaultHome),
  PIPER_CACHE: folder.default(defaultCache),
  PORT: z.coerce.number().int().min(0).max(65535).optional(),
  HOST: z.string().default('127.0.0.1'),
  PIPER_PUBLIC_URL: webAddress.optional(),
  PIPER_SECRET_KEY: z.string().min(16).optional(),
  PIPER_OLD_SECRET_KEYS: commaList.default([]),
  PIPER_METRICS_PORT: z.coerce.number().int().min(1).max(65535).optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: webAddress.optional(),
  OTEL_SERVICE_NAME: z.string().default('piper'),
  PIPER_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
  PIPER_RATE_LIMITS: z.enum(['on', 'off']).default('on'),
  PIPER_ALLOWED_HOSTS: commaList.default([]),

  PIPER_URL: webAddress.optional(),
  PIPER_API_KEY: z.string().optional(),

  DATABASE_URL: z.url({ protocol: /^postgres(ql)?$/ }).optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/ }).optional(),
  CHROMA_URL: webAddress.optional(),
  TEMPORAL_ADDRESS: z.string().optional(),
  TEMPORAL_NAMESPACE: z.string().default('default'),
  TEMPORAL_UI_URL: webAddress.optional(),
  TEMPORAL_API_KEY: z.string().optional(),
  TEMPORAL_TLS: z.enum(['on', 'off']).optional(),
  TEMPORAL_TLS_CA: z.string().optional(),
  TEMPORAL_TLS_CERT: z.string().optional(),
  TEMPORAL_TLS_KEY: z.string().optional(),
  PIPER_ENCRYPT_PAYLOADS: z.enum(['on', 'off']).default('off'),
  PIPER_TASK_QUEUE: z.string().default('piper'),
  PIPER_MODEL_DIR: folder.optional(),
  PIPER_EMBEDDINGS_MODEL: z.string().optional(),
  PIPER_EMBEDDINGS_URL: webAddress.optional(),
  PIPER_EMBEDDINGS_API_KEY: z.string().trim().optional(),
  PIPER_SEARCH_DEADLINE_MS: milliseconds.default(500),

  PIPER_PROVIDER_TIMEOUT_MS: milliseconds.default(15_000),
  PIPER_SEND_SETTLE_MS: milliseconds.default(30_000),
  ISSUE_TRACKER: z.string().default('github'),
  GITHUB_API_URL: webAddress.default('https://api.github.com'),
  GOOGLE_API_URL: webAddress.default('https://www.googleapis.com'),

  ...llmSettings,
  ...chatSettings,
  ...oauthSettings,
  ...providerSettings,
  ...wikiSettings,
});

export type Settings = z.infer<typeof schema>;

export function readSettings(env: Record<string, string | undefined> = process.env): Settings {
  // `NAME=` in a shell or a compose file means unset.
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`);
  throw new PiperError('invalid', `Fix these settings and start again:\n  ${faults.join('\n  ')}`);
}
