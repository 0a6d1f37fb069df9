import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../domain/conversation.js';
import { parsePhrase } from '../../domain/references/phrase.js';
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
