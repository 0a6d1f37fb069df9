import { z } from 'zod';
import type { Settings } from '../../config/settings.js';
import { PiperError } from '../../domain/errors.js';
import type { Embedder } from '../embedder.js';

const TIMEOUT_MS = 60_000;
const provider = 'embeddings';
const reply = z.object({ data: z.array(z.object({ index: z.int(), embedding: z.array(z.number()).min(1) })) });

function refusal(status: number): PiperError {
  if (status === 429 || status >= 500)
    return new PiperError('unavailable', `The embeddings provider answered ${status}.`, { provider });
  const advice = 'Check PIPER_EMBEDDINGS_MODEL, PIPER_EMBEDDINGS_URL and PIPER_EMBEDDINGS_API_KEY.';
  return new PiperError('not_connected', `The embeddings provider refused with ${status}. ${advice}`, { provider });
}

/** A model behind an OpenAI-compatible `/embeddings`, when the settings name one. */
export function openRemoteEmbedder(settings: Settings): Omit<Embedder, 'close'> | undefined {
  const { PIPER_EMBEDDINGS_MODEL: model, PIPER_EMBEDDINGS_URL: ownUrl } = settings;
  if (!model) return undefined;
  // OpenAI's key goes only to OpenAI's address.
  const key = settings.PIPER_EMBEDDINGS_API_KEY ?? (ownUrl ? undefined : settings.OPENAI_API_KEY);
  return {
    model,
    async embed(input) {
      const response = await fetch(`${ownUrl ?? settings.OPENAI_BASE_URL}/embeddings`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', ...(key && { Authorization: `Bearer ${key}` }) },
        body: JSON.stringify({ model, input }),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      }).catch(() => {
        throw new PiperError('unavailable', 'The embeddings provider is not answering.', { provider });
      });
      const { data } = reply.safeParse(await response.json().catch(() => undefined)).data ?? {};
      if (!response.ok) throw refusal(response.status);
      if (data?.length !== input.length)
        throw new PiperError('unavailable', 'The embeddings provider gave no usable vectors.', { provider });
      return data.sort((a, b) => a.index - b.index).map(({ embedding }) => Float32Array.from(embedding));
    },
  };
}
