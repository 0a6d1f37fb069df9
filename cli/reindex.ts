import { libraryOwners } from '../db/passages-vectors.js';
import { PiperError } from '../domain/errors.js';
import { count } from '../domain/words.js';
import { openLocalEmbedder } from '../knowledge/embedder.js';
import { catchUp } from '../knowledge/vectors/catch-up.js';
import { openVectors } from '../knowledge/vectors/chroma.js';
import { withDatabase } from './database.js';
import { localSettings } from './local.js';

/** Makes every vector again from the passages in Postgres. Search goes on by words meanwhile. */
export function reindex(): Promise<void> {
  return withDatabase(async (db) => {
    const settings = localSettings();
    const embedder = openLocalEmbedder(settings);
    const vectors = openVectors(settings, embedder);
    if (!vectors)
      throw new PiperError('invalid', 'Vectors need Chroma and a model. Check CHROMA_URL, or run `piper up`.');
    let passages = 0;
    const onProgress = (done: number) => void (process.stderr.isTTY && process.stderr.write(`${passages + done}\r`));
    try {
      // Nothing is dropped until the model is known to work.
      await vectors.embed(['ready'], 'bulk');
      for (const owner of await libraryOwners(db)) {
        await vectors.drop(owner);
        passages += await catchUp(db, vectors, owner, { onProgress });
      }
    } finally {
      await embedder?.close();
    }
    console.log(`Rebuilt the vectors of ${count(passages, 'passage')} with ${vectors.model}.`);
  });
}
