import type Anthropic from '@anthropic-ai/sdk';
import type { LlmProviderSettings } from '../../config/llm.js';
import { httpFailure, noAnswer } from './errors.js';
import { describeSchema, type JsonSchema, strictSchema } from './strict-schema.js';
import type { Adapter, Completion } from './types.js';

async function connect({ apiKey, baseUrl }: LlmProviderSettings) {
  const { default: Client, APIError } = await import('@anthropic-ai/sdk');
  // The SDK sends these by itself, and they may hold another tool's key. Naming each with no value stops that.
  const inherited = process.env.ANTHROPIC_CUSTOM_HEADERS?.split('\n').map((line) => line.split(':')[0]?.trim());
  const client = new Client({
    apiKey,
    baseURL: baseUrl,
    defaultHeaders: Object.fromEntries(inherited?.map((name) => [name, undefined]) ?? []),
    maxRetries: 0,
    // The signal sets the real limit. With no timeout, the SDK refuses a large max_tokens unless it streams.
    timeout: 600_000,
    logLevel: 'off',
    openTelemetry: false,
    fetchOptions: { redirect: 'error' },
  });
  return { client, APIError };
}

function completionOf({ content, stop_reason, usage }: Anthropic.Message): Completion {
  const unfinished = stop_reason === 'refusal' ? 'refused' : 'truncated';
  return {
    text: content.map((block) => (block.type === 'text' ? block.text : '')).join(''),
    ending: stop_reason === 'end_turn' ? 'complete' : unfinished,
    inputTokens: usage.input_tokens + (usage.cache_creation_input_tokens ?? 0) + (usage.cache_read_input_tokens ?? 0),
    outputTokens: usage.output_tokens,
  };
}

export function anthropicAdapter(provider: LlmProviderSettings): Adapter {
  let connection: ReturnType<typeof connect> | undefined;
  // The models and purposes whose schema was refused, as one with very many fields is.
  const unenforced = new Set<string>();

  return async ({ purpose, model, system, messages, schema, maxTokens }, signal) => {
    connection ??= connect(provider);
    const { client, APIError } = await connection;
    const use = `${model} ${purpose}`;

    async function send(strict: JsonSchema | undefined): Promise<Completion> {
      const format = strict
        ? { system, output_config: { format: { type: 'json_schema' as const, schema: strict } } }
        : { system: describeSchema(system, schema) };
      try {
        const message = await client.messages.create({ model, messages, max_tokens: maxTokens, ...format }, { signal });
        return completionOf(message);
      } catch (error) {
        if (!(error instanceof APIError) || !error.status) throw noAnswer(provider);
        const { status, headers, message: body } = error;
        const schemaRefused = strict && status === 400 && /schema|grammar|output_config|output format/i.test(body);
        if (!schemaRefused) throw httpFailure(provider, model, { status, headers, body });
        const completion = await send(undefined);
        unenforced.add(use);
        return completion;
      }
    }
    return send(unenforced.has(use) ? undefined : strictSchema(schema, 'optional'));
  };
}
