import { canOpenOrder, type Mood } from '../../domain/language/clause-mood.js';
import { SEALED, type Span, within } from '../../domain/language/tokens.js';
import { frameOf, type Word } from './examples.js';
import { type Sparse, softmax, sparseScores, trainSparse } from './linear.js';

/** A wording, and what the rules of mood made of it. */
export interface Utterance {
  keys: string[];
  mood: Mood;
}

/** Words that carry a sentence's grammar, where the rest carry its topic. */
const GRAMMAR =
  /^(?:i|im|ive|id|ill|we|you|s?he|they|it|its|that|this|there|me|my|the|an?|to|of|on|for|with|is|are|was|were|be|been|has|have|had|will|would|should|can|could|needs?|wants?|not|no|already|so|and|if|12|#12|\W)$/;

export const INTRODUCES = /^(?:for|about|that|to|of|on|called|named|titled|saying|where|because|regarding|\W)$/;

/** The keys to judge. Free text is left out if something marks it as such: "file a bug is the usual answer" has none. */
export function keysToJudge(words: Word[], subject: Span | undefined): string[] {
  const at = words.findIndex((word) => within(word, subject));
  const endsEarly = !words.slice(-1).some((word) => within(word, subject));
  const marked = endsEarly || words[at]?.capital || INTRODUCES.test(words[at - 1]?.key ?? '');
  return frameOf(words, marked ? subject : undefined);
}

function shapeOf(key: string, verbs: Set<string>): string {
  if (key === SEALED || GRAMMAR.test(key)) return key.replace('#', '');
  return verbs.has(key)
    ? 'VERB'
    : (/(?<=...)(?:ed|ing|ly|s)$/.exec(key)?.[0].toUpperCase() ?? (canOpenOrder(key) ? 'WORD' : key));
}

function featuresOf({ keys, mood }: Utterance, verbs: Set<string>): string[] {
  const words = ['^', ...keys.slice(0, 24), '$'];
  const shapes = words.map((key) => shapeOf(key, verbs));
  const runs = (items: string[], length: number) =>
    items.slice(length - 1).map((_item, at) => items.slice(at, at + length).join(' '));
  return [
    `mood ${mood.kind}`,
    ...words,
    ...runs(words, 2),
    ...[1, 2, 3].flatMap((length) => runs(shapes, length).map((run) => `~${run}`)),
  ];
}

/** Learns to tell a request for a change from talk about one, which has the same topic and a different shape. */
export function trainAsking(requests: Utterance[], remarks: Utterance[], verbs: Set<string>): Sparse {
  const labelled = (some: Utterance[], label: number) => some.map((one) => ({ names: featuresOf(one, verbs), label }));
  // Remarks are far fewer, and would otherwise be outvoted.
  const repeats = Math.min(6, Math.ceil(requests.length / remarks.length));
  const samples = [...labelled(requests, 1), ...Array.from({ length: repeats }, () => labelled(remarks, 0)).flat()];
  return trainSparse(samples, 2, { epochs: 10, rate: 0.04 });
}

export const chanceOfAsking = (model: Sparse, utterance: Utterance, verbs: Set<string>): number =>
  softmax(sparseScores(model, featuresOf(utterance, verbs)))[1] ?? 0;
