import { ChromaClient, ChromaNotFoundError, type Collection } from 'chromadb';
import type { Settings } from '../../config/settings.js';
import type { PassageKey } from '../../db/passages.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { withTimeout } from '../../integrations/breakers.js';
import type { Embedder } from '../embedder.js';
import { openRemoteEmbedder } from './remote-embedder.js';

const LOOK_TIMEOUT_MS = 5000;
const WRITE_TIMEOUT_MS = 60_000;

export type Neighbour = PassageKey & { similarity: number };

/** One owner's vectors. Chroma holds no text, only the key of each passage in Postgres. */
export interface OwnVectors {
  /** Another id than before means that Chroma has lost what it held. */
  id: string;
  put(edition: number, from: number, vectors: Float32Array[]): Promise<void>;
  remove(editions: number[]): Promise<void>;
  nearest(vector: Float32Array, count: number, editions?: number[]): Promise<Neighbour[]>;
}

/** Every failure is a PiperError. `find` and `open` refuse a collection that another model made as a `conflict`. */
export interface Vectors extends Omit<Embedder, 'close'> {
  find(owner: Owner): Promise<OwnVectors | undefined>;
  open(owner: Owner): Promise<OwnVectors>;
  drop(owner: Owner): Promise<void>;
}

// The client's own errors can quote addresses, so none is passed on.
const guarded = <T>(timeoutMs: number, call: () => Promise<T>): Promise<T> =>
  withTimeout('chroma', timeoutMs, call).catch(() => {
    throw new PiperError('unavailable', 'Chroma, the vector store, is not answering.', { provider: 'chroma' });
  });

function absent(error: unknown): undefined {
  if (error instanceof ChromaNotFoundError) return undefined;
  throw error;
}

function ownVectors(collection: Collection, model: string): OwnVectors {
  if (collection.metadata?.model !== model) {
    const message = `The vectors were made by ${collection.metadata?.model} and the model is now ${model}. An admin must run "piper reindex".`;
    throw new PiperError('conflict', message);
  }
  return {
    id: collection.id,
    put: (edition, from, vectors) =>
      guarded(WRITE_TIMEOUT_MS, () =>
        collection.upsert({
          ids: vectors.map((_, at) => `${edition}:${from + at}`),
          embeddings: vectors.map((vector) => Array.from(vector)),
          metadatas: vectors.map(() => ({ edition })),
        }),
      ),
    async remove(editions) {
      await guarded(WRITE_TIMEOUT_MS, () => collection.delete({ where: { edition: { $in: editions } } }));
    },
    async nearest(vector, nResults, editions) {
      const where = editions && { edition: { $in: editions } };
      const { ids, distances } = await guarded(LOOK_TIMEOUT_MS, () =>
        collection.query({ queryEmbeddings: [Array.from(vector)], nResults, where, include: ['distances'] }),
      );
      return (ids[0] ?? []).map((id, at) => {
        const [edition = 0, position = 0] = id.split(':').map(Number);
        return { edition, position, similarity: 1 - (distances[0]?.[at] ?? 1) };
      });
    },
  };
}

/** Undefined without Chroma or a model. A collection for each owner: it is faster than a filter, and cannot leak. */
export function openVectors(settings: Settings, local: Embedder | undefined): Vectors | undefined {
  const embedder = openRemoteEmbedder(settings) ?? local;
  if (!embedder || !settings.CHROMA_URL) return undefined;
  const { model } = embedder;
  const { hostname: host, port, protocol } = new URL(settings.CHROMA_URL);
  const ssl = protocol === 'https:';
  const client = new ChromaClient({ host, ssl, port: Number(port) || (ssl ? 443 : 80) });
  const nameOf = ({ workspaceId, userId }: Owner) => `piper.${workspaceId}.${userId}`;

  async function find(owner: Owner) {
    const found = await guarded(LOOK_TIMEOUT_MS, () => client.getCollection({ name: nameOf(owner) }).catch(absent));
    return found && ownVectors(found, model);
  }

  const create = (owner: Owner) =>
    client.getOrCreateCollection({
      name: nameOf(owner),
      metadata: { model },
      configuration: { hnsw: { space: 'cosine' } },
      embeddingFunction: null,
    });

  return {
    model,
    embed: (texts, lane) => embedder.embed(texts, lane),
    find,
    open: async (owner) =>
      (await find(owner)) ?? ownVectors(await guarded(LOOK_TIMEOUT_MS, () => create(owner)), model),
    drop: (owner) => guarded(WRITE_TIMEOUT_MS, () => client.deleteCollection({ name: nameOf(owner) }).catch(absent)),
  };
}
