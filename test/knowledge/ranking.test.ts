import { expect, test } from 'vitest';
import { Board } from '../../knowledge/search/board.js';
import { postingsOf } from '../../knowledge/search/postings.js';
import { readQuestion } from '../../knowledge/search/question.js';

/** Ranks one file of `[text, cosine]` passages, padded to `size` with unrelated ones, and gives the texts found. */
function found(query, passages, size) {
  const all = Array.from({ length: size }, (_, at) => passages[at] ?? ['Minutes from another weekly meeting', 0]);
  const { postings, term_count } = postingsOf(
    [],
    all.map(([text], index) => ({ index, text, location: { headings: [] } })),
  );
  const packed = postings.map(({ term, entries }) => {
    const row = Buffer.concat([Buffer.alloc(8), Buffer.from(entries, 'base64')]);
    row.writeInt32BE(row.length - 8, 4);
    return { term, packed: row };
  });
  const board = new Board({
    editions: [[0, size]],
    passage_count: size,
    term_count,
    collections: [],
    waiting: 0,
    stalled: false,
  });
  const { terms, typed } = readQuestion(query);
  board.addWords(terms, typed, packed);
  board.addMeaning(
    passages.map(([, similarity], position) => ({ edition: 0, position, similarity })),
    false,
  );
  return board.rank('passage').map(({ position }) => all[position][0]);
}

test('one everyday word in common does not beat a paraphrase', () => {
  const passages = [
    ['Delivery cost puts shoppers off', 0.26],
    ['Starter is $12 a seat', 0.49],
  ];
  expect(found('how much does it cost', passages, 40)[0]).toBe('Starter is $12 a seat');
});

test('a rare word wins, alone or in a question, though its passage is far in meaning', () => {
  const passages = [
    ['A list of our documents', 0.4],
    ['Zendrova renewed in May', 0.05],
  ];
  expect(found('Zendrova', passages, 10)[0]).toBe('Zendrova renewed in May');
  expect(found('which document mentions Zendrova', passages, 2000)[0]).toBe('Zendrova renewed in May');
});

test('a query that is near nothing and shares no word finds nothing', () => {
  expect(found('banana bread recipe', [['Starter is $12 a seat', 0.15]], 40)).toEqual([]);
});

test.each([
  ['which report mentions refunds?', ['refund']],
  ['known issues', ['known', 'issu']],
  ['known issues with write access', ['known', 'issu', 'write', 'access']],
  ['what is the file upload limit', ['file', 'upload', 'limit']],
  ['tell me about two-way sync', ['two', 'way', 'sync']],
  ['what did they say', ['say']],
])('"%s" is searched for by its subject', (question, terms) => {
  expect(readQuestion(question).terms).toEqual(terms);
});
