import { z } from 'zod';
import type { LlmProviderSettings } from '../../config/llm.js';
import { httpFailure, noAnswer } from './errors.js';
import { describeSchema, type JsonSchema, strictSchema } from './strict-schema.js';
import type { Adapter, Completion, Prompt } from './types.js';

/** The ways to ask for JSON, each with the weaker one to try when a server refuses it. */
const WEAKER = { json_schema: 'json_object', cohere: 'json_object', json_object: 'text', text: undefined } as const;

interface Dialect {
  format: keyof typeof WEAKER;
  limit: 'max_tokens' | 'max_completion_tokens';
}

const COMMON: Dialect = { format: 'json_schema', limit: 'max_tokens' };
const PRESETS: Partial<Record<LlmProviderSettings['name'], Dialect>> = {
  openai: { ...COMMON, limit: 'max_completion_tokens' },
  cohere: { ...COMMON, format: 'cohere' },
};

const tokens = z.number().int().nonnegative().catch(0);
const choice = z.object({
  finish_reason: z.string().nullish(),
  message: z.object({ content: z.string().nullish(), refusal: z.string().nullish() }).nullish(),
});
const reply = z.object({
  choices: z.array(choice),
  usage: z.object({ prompt_tokens: tokens, completion_tokens: tokens }).nullish(),
});

function responseFormat(format: Dialect['format'], schema: JsonSchema | undefined) {
  if (format === 'text') return undefined;
  if (format === 'json_object' || !schema) return { type: 'json_object' };
  if (format === 'cohere') return { type: 'json_object', schema };
  return { type: 'json_schema', json_schema: { name: 'answer', strict: true, schema } };
}

function requestBody({ model, system, messages, schema, maxTokens }: Prompt, { format, limit }: Dialect) {
  return {
    model,
    // Some servers accept response_format and ignore it, so the prompt always carries the schema too.
    messages: [{ role: 'system', content: describeSchema(system, schema) }, ...messages],
    response_format: responseFormat(format, strictSchema(schema, 'nullable')),
    [limit]: maxTokens,
  };
}

/** What to try next, if the server's complaint names something that Piper can do without. */
function adapt(dialect: Dialect, complaint: string): Dialect | undefined {
  if (complaint.includes('max_completion_tokens')) {
    return { ...dialect, limit: dialect.limit === 'max_tokens' ? 'max_completion_tokens' : 'max_tokens' };
  }
  const format = WEAKER[dialect.format];
  return format && /response.format|json.object|schema|grammar/i.test(complaint) ? { ...dialect, format } : undefined;
}

function completionOf(body: string): Completion {
  const { choices, usage } = reply.parse(JSON.parse(body));
  const [first] = choices;
  const refused = !first || first.message?.refusal || first.finish_reason?.startsWith('content_filter');
  const finished = first?.finish_reason === 'length' ? 'truncated' : 'complete';
  return {
    text: first?.message?.content ?? '',
    ending: refused ? 'refused' : finished,
    inputTokens: usage?.prompt_tokens ?? 0,
    outputTokens: usage?.completion_tokens ?? 0,
  };
}

export function openAiCompatibleAdapter(provider: LlmProviderSettings): Adapter {
  const { name, baseUrl, apiKey } = provider;
  const headers = { 'content-type': 'application/json', ...(apiKey && { authorization: `Bearer ${apiKey}` }) };
  // Kept by model and purpose, so that one refused schema does not weaken the others.
  const working = new Map<string, Dialect>();

  async function post(prompt: Prompt, dialect: Dialect, signal: AbortSignal) {
    const request = { method: 'POST', headers, body: JSON.stringify(requestBody(prompt, dialect)), signal };
    try {
      const response = await fetch(`${baseUrl}/chat/completions`, { ...request, redirect: 'error' });
      const body = await response.text();
      const completion = response.ok ? completionOf(body) : undefined;
      return { completion, status: response.status, headers: response.headers, body };
    } catch {
      throw noAnswer(provider);
    }
  }

  return async (prompt, signal) => {
    const use = `${prompt.model} ${prompt.purpose}`;
    let dialect = working.get(use) ?? PRESETS[name] ?? COMMON;
    // Enough for two weaker formats and the other name of the limit.
    for (let changesLeft = 3; ; changesLeft--) {
      const { completion, ...response } = await post(prompt, dialect, signal);
      if (completion) {
        working.set(use, dialect);
        return completion;
      }
      const next = changesLeft > 0 && [400, 422, 500].includes(response.status) && adapt(dialect, response.body);
      if (!next) throw httpFailure(provider, prompt.model, response);
      dialect = next;
    }
  };
}
