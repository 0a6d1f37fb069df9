import { z } from 'zod';
import { PiperError } from '../domain/errors.js';

/** In the order they are tried when PIPER_LLM is unset. */
const PROVIDERS = ['anthropic', 'openai', 'gemini', 'cohere', 'ollama', 'local'] as const;
export type LlmProviderName = (typeof PROVIDERS)[number];

/** `fast` is for the request path, where a person is waiting; `careful` is for drafts and summaries. */
export type LlmSpeed = 'fast' | 'careful';

const key = z
  .string()
  .trim()
  .regex(/^[!-~]+$/, 'must be the key alone, with no spaces or line breaks')
  .optional();
const address = z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ''));
const model = z.string().trim().min(1);
const providerName = z.enum(PROVIDERS, {
  error: ({ input }) => `"${input}" is not a provider. Use none, or a comma list of ${PROVIDERS.join(', ')}`,
});
const providerList = z
  .string()
  .trim()
  .toLowerCase()
  .transform((list) => (list === 'none' ? [] : [...new Set(list.split(/[\s,]+/).filter(Boolean))]))
  .pipe(z.array(providerName));

/** The settings of the LLM chain; config/settings.ts reads and validates them with the rest. */
export const llmSettings = {
  PIPER_LLM: providerList.optional(),
  PIPER_LLM_DEADLINE_MS: z.coerce.number().int().positive().max(600_000).default(2500),
  PIPER_LLM_FIRST_PERCENT: z.coerce.number().min(0).max(100).default(0),

  ANTHROPIC_API_KEY: key,
  ANTHROPIC_BASE_URL: address.default('https://api.anthropic.com'),
  ANTHROPIC_FAST_MODEL: model.default('claude-haiku-4-5'),
  ANTHROPIC_CAREFUL_MODEL: model.default('claude-sonnet-5'),

  OPENAI_API_KEY: key,
  OPENAI_BASE_URL: address.default('https://api.openai.com/v1'),
  OPENAI_FAST_MODEL: model.default('gpt-4.1-mini'),
  OPENAI_CAREFUL_MODEL: model.default('gpt-4.1'),

  GEMINI_API_KEY: key,
  GEMINI_BASE_URL: address.default('https://generativelanguage.googleapis.com/v1beta/openai'),
  GEMINI_FAST_MODEL: model.default('gemini-flash-latest'),
  GEMINI_CAREFUL_MODEL: model.default('gemini-flash-latest'),

  COHERE_API_KEY: key,
  COHERE_BASE_URL: address.default('https://api.cohere.ai/compatibility/v1'),
  COHERE_FAST_MODEL: model.default('command-a-03-2025'),
  COHERE_CAREFUL_MODEL: model.default('command-a-03-2025'),

  OLLAMA_API_KEY: key,
  OLLAMA_BASE_URL: address.default('http://127.0.0.1:11434'),
  OLLAMA_FAST_MODEL: model.optional(),
  OLLAMA_CAREFUL_MODEL: model.optional(),

  LOCAL_LLM_API_KEY: key,
  LOCAL_LLM_BASE_URL: address.optional(),
  LOCAL_LLM_FAST_MODEL: model.optional(),
  LOCAL_LLM_CAREFUL_MODEL: model.optional(),
};

type LlmSettings = z.infer<z.ZodObject<typeof llmSettings>>;

const PREFIXES = {
  anthropic: 'ANTHROPIC',
  openai: 'OPENAI',
  gemini: 'GEMINI',
  cohere: 'COHERE',
  ollama: 'OLLAMA',
  local: 'LOCAL_LLM',
} as const;

export interface LlmProviderSettings {
  name: LlmProviderName;
  /** How the names of its settings start, for messages that say what to fix. */
  prefix: string;
  baseUrl: string;
  apiKey?: string;
  models: Record<LlmSpeed, string>;
}

function providerSettings(settings: LlmSettings, name: LlmProviderName): LlmProviderSettings[] {
  const prefix = PREFIXES[name];
  const apiKey = settings[`${prefix}_API_KEY`];
  const baseUrl = settings[`${prefix}_BASE_URL`];
  const fast = settings[`${prefix}_FAST_MODEL`] ?? settings[`${prefix}_CAREFUL_MODEL`];
  const careful = settings[`${prefix}_CAREFUL_MODEL`] ?? fast;
  const selfHosted = name === 'ollama' || name === 'local';
  const lacks = (setting: string) =>
    new PiperError('invalid', `The ${name} LLM needs ${prefix}_${setting}. Set it, or leave ${name} out of PIPER_LLM.`);

  if (!settings.PIPER_LLM && !(selfHosted ? fast : apiKey)) return [];
  if (!selfHosted && !apiKey) throw lacks('API_KEY');
  if (!baseUrl) throw lacks('BASE_URL');
  if (!fast || !careful) throw lacks('FAST_MODEL');
  // Other tools read OLLAMA_BASE_URL too, and write it without the /v1.
  const root = name === 'ollama' ? baseUrl.replace(/(\/v1)?$/, '/v1') : baseUrl;
  return [{ name, prefix, apiKey, baseUrl: root, models: { fast, careful } }];
}

/** The providers to try, in order: those in PIPER_LLM, else each that has a key or, if self-hosted, a model. */
export function llmChain(settings: LlmSettings): LlmProviderSettings[] {
  return (settings.PIPER_LLM ?? PROVIDERS).flatMap((name) => providerSettings(settings, name));
}
