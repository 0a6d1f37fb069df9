import { clip } from '../../domain/document.js';
import { sentencesOf } from '../chunk-sentences.js';
import { termsOf } from './terms.js';

const LENGTH = 300;

/** The part of a passage that starts at the sentence or row with most of the query's terms. */
export function snippetOf(passage: string, query: string): string {
  const wanted = new Set(termsOf(query));
  const hitsIn = (text: string) => new Set(termsOf(text).filter((term) => wanted.has(term))).size;
  const sentences = passage.split('\n').flatMap((line) => [...sentencesOf(line)].map((one) => one.trim()));
  const hits = sentences.map(hitsIn);
  const rest = sentences.slice(passage.length > LENGTH ? hits.indexOf(Math.max(...hits)) : 0).join(' ');
  if (hitsIn(clip(rest, LENGTH)) > 0) return clip(rest, LENGTH);
  // The match lies deep in a long sentence, if there is one.
  const words = rest.split(' ');
  const from = words.findIndex((word) => hitsIn(word) > 0) - 8;
  return clip(from > 0 ? `…${words.slice(from).join(' ')}` : rest, LENGTH);
}
