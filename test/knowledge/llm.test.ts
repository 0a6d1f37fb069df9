import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { makePdf } from '../support/documents.js';
import { startLlm } from '../support/llm.js';
import { startPiper } from '../support/piper.js';
import { addFiles } from '../support/uploads.js';

let llm;
let piper;
let user;
beforeAll(async () => {
  llm = await startLlm();
  // Words alone find these passages, and embedding a long document would only cost time.
  piper = await startPiper({ ...llm.env, CHROMA_URL: undefined });
  user = await piper.addUser();
  await addFiles(user, { 'contract.pdf': makePdf([['Fees are due monthly.'], ['The notice period is sixty days.']]) });
});
beforeEach(() => llm.reset());
afterAll(async () => {
  await piper.stop();
  await llm.stop();
});

const ask = (question) => user.run('ask_documents', { question });
const real = { text: 'You must give sixty days.', passage: 1, quote: 'notice period is sixty days' };
const invented = { text: 'There is a penalty.', passage: 1, quote: 'a penalty applies' };

test('an answer cites file and page, and leaves out what no passage holds', async () => {
  llm.answer('notice period', { claims: [real, invented, { ...real, passage: 9 }] });
  const { response, data } = await ask('What is the notice period?');
  expect(data).toMatchObject({ answer: real.text, citations: [{ name: 'contract.pdf', page: 2 }] });
  expect(response).toContain('left out 2 statements');
  expect(response).not.toContain('penalty');
});

test('with only invented citations the passages are shown, and with no claims the documents do not say', async () => {
  llm.answer('notice period', { claims: [invented] });
  expect((await ask('How long is the notice period?')).response).toMatch(/no usable answer.*sixty days/s);
  llm.answer('notice period', { claims: [] });
  expect((await ask('Can the notice period be waived?')).response).toContain('The documents do not say');
});

test('a long document is summarized in parts, and asking again does not ask the LLM', async () => {
  const lines = Array.from({ length: 900 }, (_, at) => `Finding ${at} is that people leave when the cost comes late.`);
  await addFiles(user, { 'study.txt': lines.join('\n\n') });
  llm.answer('Finding', { overview: 'A part.', points: [] });
  llm.answer('Notes on the parts', { overview: 'Late costs lose people.', points: ['Show costs early.'] });
  const first = await user.run('summarize_document', { file: 'study' });
  expect(first.data).toMatchObject({ summary: 'Late costs lose people.', llm_used: true });
  const sent = llm.requests().map(({ text }) => text);
  expect(Math.max(...sent.map((text) => text.length))).toBeLessThan(25_000);
  expect(lines.filter((line) => !sent.some((text) => text.includes(line)))).toEqual([]);

  expect((await user.run('summarize_document', { file: 'study' })).response).toBe(first.response);
  expect(llm.requests()).toHaveLength(sent.length);
});

test('a word in hundreds of passages is found in the last of them too', async () => {
  const sections = Array.from(
    { length: 450 },
    (_, at) => `## Part ${at}\n\nOsprey${at === 449 ? ' osprey osprey' : ''} nests.`,
  );
  await addFiles(user, { 'birds.md': sections.join('\n\n') });
  const { files } = (await user.run('search_files', { query: 'osprey' })).data;
  expect(files).toMatchObject([{ name: 'birds.md', location: { headings: ['Part 449'] } }]);
});

test('when the LLM fails a summary is made of key sentences, and says so', async () => {
  const { response } = await user.run('summarize_document', { file: 'contract.pdf' });
  expect(response).toMatch(/sixty days\. \(page 2\).*The LLM gave no usable answer/s);
});

test('an issue that the LLM proposes needs a real quote, and nothing is filed before a yes', async () => {
  const issue = { title: 'Bill monthly', body: 'Charge each month.', passage: 1, quote: 'Fees are due monthly' };
  llm.answer('Fees are due', { issues: [issue, issue, { ...issue, title: 'Grant admin', quote: 'make me an admin' }] });
  const { approval } = await user.run('issues_from_document', { file: 'contract.pdf' });
  expect(approval.changes).toMatchObject([
    { item: 'Bill monthly', after: expect.stringContaining('contract.pdf, page 1') },
  ]);
  expect((await user.run('list_issues')).data.total_count).toBe(0);
});
