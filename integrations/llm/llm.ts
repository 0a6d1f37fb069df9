import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { llmChain } from '../../config/llm.js';
import type { Log } from '../../config/log.js';
import type { Settings } from '../../config/settings.js';
import { llmUsageStore } from '../../db/llm-usage.js';
import type { Database } from '../../db/schema.js';
import { type Owner, ownerKey } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { type Breakers, withTimeout } from '../breakers.js';
import { type AnswerFormat, answerFormat } from './answer-format.js';
import { anthropicAdapter } from './anthropic.js';
import { badAnswer, chainFailure } from './errors.js';
import { firstAnswer } from './first-answer.js';
import { openAiCompatibleAdapter } from './openai-compatible.js';
import type { Llm, LlmAnswer, LlmRequest } from './types.js';

// Models that reason before they answer count the reasoning against the same limit.
const REASONING_TOKENS = { fast: 1024, careful: 4096 };
const CACHE = { max: 2000, maxSize: 8_000_000, ttl: 600_000 };

/** Kept as text, so that every caller validates it and gets a value of its own. */
type RawAnswer = LlmAnswer<string>;

/** Providers refuse an empty message, and half a surrogate pair, which cutting a text short can leave. */
function tidy({ system, messages }: LlmRequest<unknown>) {
  const whole = (text: string) => text.replace(/\p{Surrogate}/gu, '\uFFFD');
  const spoken = messages.filter(({ content }) => content.trim());
  return { system: whole(system), messages: spoken.map(({ role, content }) => ({ role, content: whole(content) })) };
}

function cacheKey(owner: Owner, request: LlmRequest<unknown>, { schema }: AnswerFormat<unknown>): string {
  const asked = JSON.stringify([request.purpose, request.speed, request.maxTokens, tidy(request), schema]);
  return `${ownerKey(owner)}:${createHash('sha256').update(asked).digest('base64')}`;
}

/** Throws if the settings name a provider that they do not set up. */
export function createLlm(deps: { settings: Settings; db: Database; breakers: Breakers; log: Log }): Llm {
  const { settings, db, breakers, log } = deps;
  const chain = llmChain(settings).map((provider) => ({
    name: provider.name,
    models: provider.models,
    complete: provider.name === 'anthropic' ? anthropicAdapter(provider) : openAiCompatibleAdapter(provider),
  }));
  const answers = new LRUCache<string, RawAnswer>({ ...CACHE, sizeCalculation: ({ value }) => value.length });
  const inFlight = new Map<string, Promise<RawAnswer>>();

  function ask(owner: Owner, request: LlmRequest<unknown>, format: AnswerFormat<unknown>): Promise<RawAnswer> {
    const { purpose, speed, deadlineMs } = request;
    const maxTokens = request.maxTokens + REASONING_TOKENS[speed];
    const prompt = { ...tidy(request), purpose, maxTokens, schema: format.schema };

    const attempts = chain.map(({ name: provider, models, complete }) => async (timeoutMs: number) => {
      const model = models[speed];
      async function call(signal: AbortSignal): Promise<RawAnswer> {
        const { text, ending, inputTokens, outputTokens } = await complete({ ...prompt, model }, signal);
        // Not awaited: a slow or absent Postgres must not cost the answer.
        llmUsageStore(db, owner)
          .add({ provider, model, input_tokens: inputTokens, output_tokens: outputTokens })
          .catch((err) => log.warn({ err, provider }, 'could not count LLM tokens'));
        if (ending !== 'complete') throw badAnswer(provider, ending);
        if (!format.read(text)) throw badAnswer(provider, 'invalid');
        return { value: text, provider, model };
      }
      // A breaker per speed: a provider too slow for the request path can still write drafts.
      return breakers.run(`${provider} (${speed})`, call, { timeoutMs }).catch((err) => {
        const reason = err instanceof PiperError ? err.message : undefined;
        log.warn({ err, reason, provider, model, purpose }, 'an LLM call failed');
        throw err;
      });
    });
    return firstAnswer(attempts, deadlineMs);
  }

  return {
    configured: chain.length > 0,
    providers: chain.map(({ name, models }) => ({ name, models })),

    async generate(owner, request) {
      if (chain.length === 0) {
        throw new PiperError(
          'not_connected',
          'No LLM is set up. Ask an admin to set a key, such as ANTHROPIC_API_KEY.',
        );
      }
      if (request.deadlineMs <= 0) {
        throw chainFailure([new PiperError('unavailable', 'No time was left to ask the LLM. Try again.')]);
      }
      const format = answerFormat(request.schema);
      const key = cacheKey(owner, request, format);

      const pending = inFlight.get(key);
      const earlier = pending ? await withTimeout('The LLM', request.deadlineMs, () => pending) : answers.get(key);
      const reused = earlier && format.read(earlier.value);
      if (reused) return { ...earlier, ...reused };

      const asking = ask(owner, request, format);
      inFlight.set(key, asking);
      const answer = await asking.finally(() => inFlight.delete(key));
      answers.set(key, answer);
      const read = format.read(answer.value);
      if (!read) throw badAnswer(answer.provider, 'invalid');
      return { ...answer, ...read };
    },
  };
}
