import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../domain/conversation.js';
import { escapeMarkdown } from '../../domain/markdown.js';
import { findPhrases, parsePhrase } from '../../domain/references/phrase.js';
import { rankCandidates } from '../../domain/references/rank.js';
import { choiceIn, decisionIn } from '../../domain/short-answers.js';

/** Each turn is its entities as "issue:7 todo:a". Gives what is sure enough to act on, or "ask". */
function resolve(text, kind, ...turns) {
  const entity = (name) => ({ kind: name.split(':')[0], id: name, label: name, title: name });
  const shown = turns.map((names, index) => ({ turn_number: index + 1, entities: names.split(' ').map(entity) }));
  const [best] = rankCandidates(parsePhrase(text), shown, { kind, strategies: DEFAULT_SETTINGS.resolution_strategies });
  return best?.confidence >= 0.8 ? best.entities.map(({ id }) => id).join(' ') : 'ask';
}

test.each([
  ['the second one', ['todo:a issue:7 issue:9'], 'issue:7'],
  ['the second issue', ['todo:a issue:7 issue:9'], 'issue:9'],
  ['the first one', ['todo:a issue:7 issue:9'], 'ask'],
  ['the fourth one', ['issue:7 issue:9'], 'ask'],
  ['the second to last one', ['issue:5 issue:7 issue:9'], 'issue:7'],
  ['the first two', ['issue:5 issue:7 issue:9'], 'issue:5 issue:7'],
  ['it', ['issue:7', 'todo:a'], 'ask'],
  ['that issue', ['issue:7', 'todo:a'], 'issue:7'],
  ['the previous one', ['issue:7', 'issue:9'], 'issue:7'],
  ['both', ['issue:5 issue:7 issue:9'], 'ask'],
])('for an issue, "%s" after %j is %s', (text, turns, expected) => {
  expect(resolve(text, 'issue', ...turns)).toBe(expected);
});

test.each([
  ['Yes, please!', { decision: 'approve' }],
  ['ok go ahead', { decision: 'approve' }],
  ['yes except 2 and 4', { decision: 'approve', drop: [2, 4] }],
  ["no, don't", { decision: 'reject' }],
  ['yes except 2-4 and 7', { decision: 'approve', drop: [2, 3, 4, 7] }],
  ['yes but not 2 to 3', { decision: 'approve', drop: [2, 3] }],
  ['actually, never mind', { decision: 'reject' }],
  ['no wait', { decision: 'reject' }],
  ['ok thanks', undefined],
  ['yes except #2', undefined],
  ['yes, and close 12', undefined],
  ['yesterday', undefined],
  ['ok?', undefined],
])('"%s" as a decision is %j', (message, expected) => {
  expect(decisionIn(message)).toEqual(expected);
});

test('a number that could be a place or an issue picks nothing', () => {
  const choices = ['#2', '#1'].map((id) => ({ label: `Issue ${id}`, words: [id] }));
  expect(choiceIn('1', choices, { asked: true })).toBeUndefined();
  expect(choiceIn('#1', choices, { asked: true })).toBe(choices[1]);
  expect(choiceIn('the first one', choices, { asked: true })).toBe(choices[0]);
});

test.each([
  ['file it', true],
  ['yes', true],
  ['ok, file it', true],
  ['looks good', false],
  ['ok thanks', false],
  ['file it?', false],
])('"%s" takes up the offer to file a draft: %s', (message, taken) => {
  expect(choiceIn(message, [{ label: 'File it' }], { asked: false }) !== undefined).toBe(taken);
});

test('a message with no words picks nothing, and "I meant" picks by name', () => {
  const choices = [{ label: 'Website', words: ['🎉'] }, { label: 'Atlas' }];
  expect(choiceIn('thanks', choices, { asked: true })).toBeUndefined();
  expect(choiceIn('no, I meant Website', choices, { asked: true })).toBe(choices[0]);
});

test("whatever a user's line holds, Markdown shows it as it is", () => {
  const markdown = new MarkdownIt({ html: true });
  const pieces = fc.constantFrom(
    ...'* _ ` ~ ~~ [ ] (x) <b> &amp; # - -- --- == + > 1. 2) | \\ ! a word'.split(' '),
    ' ',
  );
  const shownAsIs = (parts) => {
    const text = `${parts.join('')} end`.replace(/ +/g, ' ').trim();
    return markdown.render(escapeMarkdown(text)) === `<p>${markdown.utils.escapeHtml(text)}</p>\n`;
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 8 }), shownAsIs), { seed: 1, numRuns: 3000 });
  for (const line of ['---', '===', '#'])
    expect(markdown.render(`a\n${escapeMarkdown(line)}`)).toBe(`<p>a\n${line}</p>\n`);
});

test('any text gives phrases that stand in it, and a place in a list is always that entry', () => {
  const words = fc.constantFrom(
    ...'the that my first 2nd last one issue bug login it these about two and "quoted" ’s'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(words, fc.string()), { maxLength: 12 }), (parts) =>
      findPhrases(parts.join(' ')).every(({ text }) => parts.join(' ').includes(text)),
    ),
    { seed: 1, numRuns: 1000 },
  );
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 20 }), fc.integer({ min: 4, max: 20 }), (length, place) => {
      const list = Array.from({ length }, (_, index) => `issue:${index + 1}`).join(' ');
      return resolve(`the ${place}th one`, 'issue', list) === (place <= length ? `issue:${place}` : 'ask');
    }),
    { seed: 1 },
  );
});
