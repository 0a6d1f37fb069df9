import type { Answer } from '../assistant/answer.js';
import type { TurnResult } from '../assistant/assistant.js';
import type { Surface } from '../domain/context.js';
import type { Args } from '../domain/reply.js';
import type { Decision, WorkflowEvent } from '../domain/workflow.js';

/** Piper refused a request, or could not be reached (status 0). */
export class PiperClientError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

interface Socket {
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void;
  addEventListener(type: 'close' | 'error', listener: () => void): void;
  close(): void;
}

export interface ClientOptions {
  url: string;
  apiKey: string;
  surface?: Surface;
  openSocket(url: string, headers: Record<string, string>): Socket;
}

export interface SendOptions {
  idempotencyKey?: string;
  waitSeconds?: number;
}

export function createClient({ url, apiKey, surface = 'http', openSocket }: ClientOptions) {
  const identity = { Authorization: `Bearer ${apiKey}`, 'X-Piper-Interface': surface };

  async function request<T>(method: string, path: string, body?: unknown, options: SendOptions = {}): Promise<T> {
    const isForm = body instanceof FormData;
    const headers = {
      ...identity,
      ...(!isForm && { 'Content-Type': 'application/json' }),
      ...(options.idempotencyKey && { 'Idempotency-Key': options.idempotencyKey }),
      ...(options.waitSeconds && { Prefer: `wait=${options.waitSeconds}` }),
    };
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers,
      body: isForm ? body : JSON.stringify(body),
    }).catch(() => {
      throw new PiperClientError(0, 'UNREACHABLE', `Piper does not answer at ${url}. Check that it is running.`);
    });
    const reply = (await response.json().catch(() => undefined)) as
      | (T & { error?: { code?: string; message?: string } })
      | undefined;
    if (response.ok && reply) return reply;
    const { code = 'BAD_REPLY', message = `${url} answered ${response.status}, and not as Piper would.` } =
      reply?.error ?? {};
    throw new PiperClientError(response.status, code, message);
  }

  return {
    request,

    say: (message: string, fields: { session_id?: string; allow_duplicate?: boolean } = {}, options?: SendOptions) =>
      request<TurnResult>('POST', '/intent', { message, ...fields }, options),

    run: (command: string, args: Args, options?: SendOptions) =>
      request<TurnResult>('POST', `/commands/${encodeURIComponent(command)}`, args, options),

    decide: (id: string, decision: Decision, options?: SendOptions) =>
      request<Answer>('POST', `/approvals/${encodeURIComponent(id)}`, decision, options),

    /** Calls `onEvent` for every event so far and each new one. Gives the function that stops it. */
    watch(workflowId: string, onEvent: (event: WorkflowEvent) => void): () => void {
      const socket = openSocket(
        `${url.replace(/^http/, 'ws')}/ws/workflows/${encodeURIComponent(workflowId)}`,
        identity,
      );
      socket.addEventListener('message', ({ data }) => onEvent(JSON.parse(String(data))));
      socket.addEventListener('error', () => {});
      return () => socket.close();
    },
  };
}

export type Client = ReturnType<typeof createClient>;
