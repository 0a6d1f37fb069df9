import { type Block, blockText, type Location } from '../../domain/document.js';
import { sentencesOf } from '../chunk-sentences.js';
import { countOf, wordsOf } from './words.js';

export interface ProseAnalysis {
  words: number;
  sentences: number;
  paragraphs: number;
  list_items: number;
  reading_minutes: number;
  /** `depth` is 1 for an outermost heading, whatever level the file gave it. */
  outline: { text: string; depth: number; location: Location }[];
}

const wordsPerMinute = 230;

export function analyzeProse(blocks: Block[]): ProseAnalysis {
  const counts = { words: 0, sentences: 0, paragraphs: 0, list_items: 0 };
  const outline: ProseAnalysis['outline'] = [];
  for (const block of blocks) {
    const { kind, location } = block;
    counts.words += countOf(wordsOf(kind === 'table' ? blockText(block) : block.text));
    if (kind === 'heading') outline.push({ text: block.text, depth: location.headings.length, location });
    if (kind !== 'paragraph' && kind !== 'item') continue;
    counts.sentences += countOf(sentencesOf(block.text));
    counts[kind === 'item' ? 'list_items' : 'paragraphs']++;
  }
  return { ...counts, reading_minutes: Math.ceil(counts.words / wordsPerMinute), outline };
}
