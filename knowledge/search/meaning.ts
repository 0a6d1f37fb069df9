import type { Library } from '../../db/passages.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { count } from '../../domain/words.js';
import { type Breakers, withTimeout } from '../../integrations/breakers.js';
import type { Neighbour, Vectors } from '../vectors/chroma.js';

export const NEIGHBOURS = 100;
const EMBED_TIMEOUT_MS = 15_000;

export interface Meaning {
  neighbours: Neighbour[];
  /** Why some or all of the search went by words alone, for the user. */
  shortfall?: string;
  /** Vectors are missing, and nothing is known to be making them. */
  behind?: boolean;
}

const wordsAlone = (cause: string) => `${cause} Files were searched by their words alone, not by meaning.`;

/** The passages nearest in meaning. It never fails: it says what fell short. */
export async function byMeaning(
  { vectors, breakers }: { vectors?: Vectors; breakers: Breakers },
  owner: Owner,
  { text, library, deadlineMs }: { text: string; library: Library; deadlineMs: number },
): Promise<Meaning> {
  if (!vectors) return { neighbours: [], shortfall: wordsAlone('Piper is running without Chroma or a model.') };
  const searched = library.editions.reduce((sum, [, passages]) => sum + passages, 0);
  const editions = searched < library.passage_count ? library.editions.map(([number]) => number) : undefined;

  // The deadline is outside the breakers, so that a busy moment is not counted as an outage.
  const look = async (): Promise<Meaning> => {
    const [[vector], collection] = await Promise.all([
      breakers.run('embeddings', () => vectors.embed([text]), { timeoutMs: EMBED_TIMEOUT_MS }),
      breakers.run('chroma', () => vectors.find(owner)),
    ]);
    // A breaker of its own, or each look-up that succeeds would wipe out the count of queries that fail.
    const neighbours =
      collection && vector
        ? await breakers.run('chroma_query', () => collection.nearest(vector, NEIGHBOURS, editions))
        : [];
    if (library.collections.some((id) => id !== collection?.id)) {
      const shortfall = 'Vectors were lost and are being rebuilt. Until then some files are found by words alone.';
      return { neighbours, shortfall, behind: true };
    }
    if (library.waiting === 0) return { neighbours };
    const shortfall = `Vectors are still to come for ${count(library.waiting, 'passage')}, found by words alone until then.`;
    return { neighbours, shortfall, behind: library.stalled };
  };
  return withTimeout('The vector search', deadlineMs, look).catch((error) => {
    if (!(error instanceof PiperError)) throw error;
    const cause = error.provider?.startsWith('chroma') ? 'Chroma, the vector store, is not answering.' : error.message;
    return { neighbours: [], shortfall: wordsAlone(cause) };
  });
}
