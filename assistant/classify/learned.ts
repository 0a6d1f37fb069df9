import { requestIn } from '../../domain/language/request.js';
import { dot } from './meaning.js';
import { keysOf } from './model.js';
import type { LearnedPhrase } from './reading.js';
import type { Router } from './router.js';
import { stem } from './vocabulary.js';

/** Only so many of a user's phrases are embedded for one message: those that share most words with it. */
const COMPARED = 4;
const CLOSE = { meaning: 0.75, words: 0.5 };
/** The likeness of two wordings with the same telling words. Enough for a read, and not for a write. */
const SAME_WORDS = 0.85;
const FILLER = /^(?:the|an?|my|me|our|for|to|of|show|list|see|give|get|what|whats|are|is|any|all|\W+)$/;

const stemsOf = (keys: string[]) => new Set(keys.filter((key) => !FILLER.test(key)).map(stem));

/** The learned phrase that a wording paraphrases: one that is close, and closer than any of the registry's examples. */
export async function paraphraseOf(route: Router, keys: string[], learned: LearnedPhrase[]) {
  const said = stemsOf(keys);
  const sharing = learned
    .map(({ phrase, command }) => {
      const own = keysOf(requestIn(phrase).text);
      const stems = stemsOf(own);
      const shared = [...stems].filter((one) => said.has(one)).length;
      return { command, keys: own, overlap: shared / (stems.size + said.size - shared || 1) };
    })
    .filter(({ overlap }) => overlap >= 0.2)
    .sort((a, b) => b.overlap - a.overlap)
    .slice(0, COMPARED);

  let best: { command: string; keys: string[]; likeness: number; sameWords: boolean } | undefined;
  for (const phrase of sharing) {
    const [{ vector, nearest }, other] = await Promise.all([route(keys), route(phrase.keys)]);
    const alike = vector && other.vector ? dot(vector, other.vector) : phrase.overlap * SAME_WORDS;
    // The model knows nothing of a user's private word, but "show me the fires" has no other word to go by.
    const sameWords = phrase.overlap === 1 && phrase.keys.length <= 2;
    const likeness = Math.min(Math.max(alike, sameWords ? SAME_WORDS : 0), 0.99);
    const close = sameWords || (likeness >= (vector ? CLOSE.meaning : CLOSE.words) && likeness >= nearest());
    if (close && likeness > (best?.likeness ?? 0)) best = { ...phrase, likeness, sameWords };
  }
  return best;
}
