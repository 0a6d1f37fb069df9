import { termsOf } from './terms.js';

const MOST_TERMS = 48;
// Up to this many words, each one is meant: "known issues", "find my phone".
const KEYWORDS = 3;

// These are rare in documents, so BM25 would take them for the heart of the question.
const phrasing = [
  '(which|what|any) (doc|document|file|note|paper|report)s?',
  'mention(s|ed)?|says?|said|tell|know|is known|(write|wrote|written) about|discuss(es|ed)?|find|found|shown?',
  'please|regarding|papers|exists?|possible|ways?|happens?',
];
// Only as whole words, so that WRITE_TIMEOUT and two-way stay as they are.
const phrases = new RegExp(`(?<!\\S)(${phrasing.join('|')})(?=[,:?]?(\\s|$))`, 'gi');

/** The terms to search for, without the words that only make it a question, and how many words were typed. */
export function readQuestion(text: string): { terms: string[]; typed: number } {
  const typed = text.trim().split(/\s+/).length;
  const subject = typed > KEYWORDS ? termsOf(text.replace(phrases, ' ')) : [];
  return { terms: [...new Set(subject.length > 0 ? subject : termsOf(text))].slice(0, MOST_TERMS), typed };
}
