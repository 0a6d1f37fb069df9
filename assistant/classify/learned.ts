import { requestIn } from '../../domain/language/request.js';
import { dot } from '../../knowledge/embedder.js';
import { keysOf, type Lesson } from './model.js';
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

/** The cosine of the nearest example, among those that share most words with a wording. */
async function nearestLesson(route: Router, lessons: Lesson[], keys: string[], vector: Float32Array): Promise<number> {
  const said = new Set(keys);
  const sharing = lessons
    .map((lesson) => ({
      ...lesson,
      shared: lesson.keys.filter((key) => said.has(key)).length / (lesson.keys.length + said.size),
    }))
    .filter(({ shared }) => shared > 0.2)
    .sort((a, b) => b.shared - a.shared);
  const others = await Promise.all(sharing.slice(0, COMPARED).map((lesson) => route(lesson.keys)));
  return Math.max(0, ...others.map((other) => (other.vector ? dot(vector, other.vector) : 0)));
}

/** The learned phrase that a wording paraphrases: one that is close, and closer than any of the registry's examples. */
export async function paraphraseOf(route: Router, lessons: Lesson[], keys: string[], learned: LearnedPhrase[]) {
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
    const [{ vector }, other] = await Promise.all([route(keys), route(phrase.keys)]);
    const alike = vector && other.vector ? dot(vector, other.vector) : phrase.overlap * SAME_WORDS;
    // The model knows nothing of a user's private word, but "show me the fires" has no other word to go by.
    const sameWords = phrase.overlap === 1 && phrase.keys.length <= 2;
    const likeness = Math.min(Math.max(alike, sameWords ? SAME_WORDS : 0), 0.99);
    const close =
      sameWords ||
      (vector
        ? likeness >= CLOSE.meaning && likeness >= (await nearestLesson(route, lessons, keys, vector))
        : likeness >= CLOSE.words);
    if (close && likeness > (best?.likeness ?? 0)) best = { ...phrase, likeness, sameWords };
  }
  return best;
}
