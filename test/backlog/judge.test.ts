import { expect, test } from 'vitest';
import { issueBody } from '../../domain/issue-draft.js';
import { parallelWork } from '../../eval/duplicates-titles.js';
import { judge } from '../../knowledge/duplicates/judge.js';
import { reportOf } from '../../knowledge/duplicates/report.js';
import { termsOf } from '../../knowledge/duplicates/terms.js';

const strength = (one, other, cosine = undefined) =>
  judge(reportOf({ title: one }), reportOf({ title: other }), cosine).strength;

test.each(parallelWork.filter(([one]) => !one.startsWith('Password')))(
  '"%s" and "%s" are not strong, however close their vectors',
  (one, other) => {
    expect([strength(one, other, 0.99), strength(other, one, 0.99)]).not.toContain('strong');
  },
);

test.each([
  ['Cannot upload large files', 'Uploads fail on large files'],
  ['Add dark mode', 'Dark mode for the settings page'],
  ['登录时崩溃', '登录时崩溃'],
])('"%s" and "%s" are strong by words alone', (one, other) => {
  expect(strength(one, other)).toBe('strong');
});

test('a sentence said twice is strong, whatever title an LLM gave the first', () => {
  const message = 'file a bug for the checkout thing';
  const filed = reportOf({ title: 'Payment step misbehaves', body: issueBody('bug', [], message) });
  expect(judge(reportOf({ title: 'Checkout thing', message }), filed).strength).toBe('strong');
});

test('an identifier is found whole and by its parts', () => {
  expect(termsOf('ERR_CARD_DECLINED in getUser v1.2')).toEqual([
    'err_card_declined',
    'err',
    'card',
    'declin',
    'getus',
    'user',
    'v1.2',
  ]);
});

test("Piper's own headings are not compared", () => {
  const body = issueBody('bug', ['the login crash'], 'file a bug for the login crash');
  expect(reportOf({ title: 'Login crash', body })).toMatchObject({ body: '', gist: 'Login crash' });
});
