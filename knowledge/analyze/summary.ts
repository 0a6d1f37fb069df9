import { clip, type ExtractedDocument, type Location } from '../../domain/document.js';
import { sentencesOf } from '../chunk-sentences.js';
import { isContents, topicOf } from './sections.js';
import { wordsOf } from './words.js';

export interface SummarySentence {
  text: string;
  location: Location;
}

interface Candidate extends SummarySentence {
  place: number;
  terms: Set<string>;
  weight: number;
}

const stopWords = new Set(
  `a an and are as at be been but by can do for from had has have he her his i if in into is it its may must no not of on
  or our she should so than that the their them then there these they this to us was we were what when which who will
  with would you your`.split(/\s+/),
);

function termsOf(text: string): Set<string> {
  const terms = new Set<string>();
  for (const word of wordsOf(text.toLowerCase())) if (!stopWords.has(word)) terms.add(word.replace(/(?<=...)s$/, ''));
  return terms;
}

function candidatesOf({ title, blocks }: ExtractedDocument): Candidate[] {
  const found = new Map<string, Candidate>();
  for (const block of blocks) {
    if ((block.kind !== 'paragraph' && block.kind !== 'item') || isContents(block)) continue;
    // Quoted away from its heading, a non-goal would read as a plan.
    if (block.location.headings.some((heading) => heading !== title && topicOf(heading) === 'excluded')) continue;
    let opening = block.kind === 'paragraph';
    for (const sentence of sentencesOf(block.text)) {
      const text = clip(sentence.trim(), 500);
      if (found.has(text) || text.startsWith('~~')) continue;
      const terms = termsOf(text);
      const isWhole = /[.!?。！？।]["'”’)]?$/.test(text);
      const weight = (opening ? 1.2 : 1) * (isWhole ? 1 : 0.6) * Math.min(1, terms.size / 6);
      if (terms.size > 0) found.set(text, { text, location: block.location, place: found.size, terms, weight });
      opening = false;
    }
  }
  return [...found.values()];
}

function overlap(one: Set<string>, other: Set<string>): number {
  return [...one].filter((term) => other.has(term)).length / Math.min(one.size, other.size);
}

/**
 * The sentences closest to the document as a whole, in their order. Each is compared with the sum of all and not with
 * every other, which keeps the time linear. Empty for code and tables, which have no sentences.
 */
export function summarize(document: ExtractedDocument, count = 5): SummarySentence[] {
  const candidates = candidatesOf(document);
  const spread = new Map<string, number>();
  for (const { terms } of candidates) for (const term of terms) spread.set(term, (spread.get(term) ?? 0) + 1);

  const centrality = ({ terms, weight }: Candidate) => {
    let [shared, length] = [0, 0];
    for (const term of terms) {
      const sentences = spread.get(term) ?? 1;
      const rarity = Math.log(1 + candidates.length / sentences) ** 2;
      shared += (sentences - 1) * rarity;
      length += rarity;
    }
    return (weight * shared) / Math.sqrt(length);
  };
  const ranked = candidates.map((candidate) => ({ candidate, score: centrality(candidate) }));
  ranked.sort((a, b) => b.score - a.score);

  const chosen: Candidate[] = [];
  for (const { candidate } of ranked) {
    if (chosen.length >= count) break;
    if (chosen.every(({ terms }) => overlap(terms, candidate.terms) < 0.7)) chosen.push(candidate);
  }
  return chosen.sort((a, b) => a.place - b.place).map(({ text, location }) => ({ text, location }));
}
