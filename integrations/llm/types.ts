import type { ZodType } from 'zod';
import type { LlmProviderName, LlmSpeed } from '../../config/llm.js';
import type { Owner } from '../../domain/context.js';
import type { JsonSchema } from './strict-schema.js';

export interface LlmMessage {
  role: 'user' | 'assistant';
  content: string;
}

export interface LlmRequest<T> {
  /** A constant such as `classify`. It is logged, so it never holds a user's words. */
  purpose: string;
  system: string;
  /** Oldest first, ending with the user's. */
  messages: LlmMessage[];
  /** A record or an `unknown` cannot be enforced by providers: such a schema is only described, then validated. */
  schema: ZodType<T>;
  /** For the answer alone; room for a model's reasoning is added. */
  maxTokens: number;
  speed: LlmSpeed;
  /** How long the whole chain may take, from now. */
  deadlineMs: number;
}

export interface LlmAnswer<T> {
  value: T;
  provider: LlmProviderName;
  model: string;
}

export interface Llm {
  configured: boolean;
  providers: { name: LlmProviderName; models: Record<LlmSpeed, string> }[];
  /** Throws a PiperError, `retryable` if asking again may help, when no provider gave a valid answer in time. */
  generate<T>(owner: Owner, request: LlmRequest<T>): Promise<LlmAnswer<T>>;
}

export interface Prompt {
  purpose: string;
  model: string;
  system: string;
  messages: LlmMessage[];
  schema: JsonSchema;
  maxTokens: number;
}

export interface Completion {
  text: string;
  ending: 'complete' | 'truncated' | 'refused';
  inputTokens: number;
  outputTokens: number;
}

/** One provider's wire format. It throws only PiperErrors. */
export type Adapter = (prompt: Prompt, signal: AbortSignal) => Promise<Completion>;
