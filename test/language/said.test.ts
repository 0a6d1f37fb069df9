import { expect, test } from 'vitest';
import { readExample } from '../../assistant/classify/examples.js';
import { requestIn } from '../../domain/language/request.js';
import { saidIn } from '../../domain/language/said.js';
import { Sentence } from '../../domain/language/sentence.js';

/** The brackets say where the subject was found. */
function said(marked) {
  const { text, words, subject } = readExample(marked);
  return saidIn(new Sentence(text, words, subject));
}

test.each([
  ['Hi Piper, could you please close #12?', 'close #12'],
  ['ok so, list my projects, thanks!', 'list my projects'],
  ['“Show issue 4.”', 'Show issue 4'],
  ['is #4 open?', 'is #4 open?'],
  ['hey Piper', 'hey Piper'],
  ['who is Piper', 'who is Piper'],
  ['file a bug: the dialog only says please', 'file a bug: the dialog only says please'],
  ['file a bug: it hangs on Loading...', 'file a bug: it hangs on Loading...'],
])('the request in %j is %j', (message, text) => {
  expect(requestIn(message).text).toBe(text);
});

test.each([
  ['close issues 3, 4 and #8', ['3', '4', '#8']],
  ['link PM-12 to acme/site#7', ['PM-12', 'acme/site#7']],
  ['show https://github.com/acme/site/issues/9', ['https://github.com/acme/site/issues/9']],
  ['link it to #12', ['it', '#12']],
  ['97 is back so it needs reopening', ['97']],
  ['post that as a comment on #8', ['#8']],
  ['mark #3 as a duplicate of that issue', ['#3', 'that issue']],
  ['#9 is fixed, close it', ['#9']],
  ['close the [login] bug', ['the login bug']],
  ['reopen the issue I just closed', ['the issue I just closed']],
  ['chase ticket 230 in 3 days', ['230']],
  ['comment on 5: same as #6', ['5']],
  ['comment on 5 saying [#6 is the same]', ['5']],
])('the issues in %j are %j', (message, issues) => {
  expect(said(message).issues()).toEqual(issues);
});

test.each([
  ['remind me to [call Sam tomorrow at 9]', 'tomorrow at 9', 'call Sam'],
  ['remind me every weekday at 8:30 to [read the weekly report]', 'every weekday at 8:30', 'read the weekly report'],
  ["remind me on Friday to [plan Monday's demo for 3pm]", 'on Friday', "plan Monday's demo for 3pm"],
  ['remind me to [pay rent on March 3rd]', 'on March 3rd', 'pay rent'],
  ['remind me 10 minutes before my next meeting to [stretch]', '10 minutes before my next meeting', 'stretch'],
  ['remind me to [fix the day view]', undefined, 'fix the day view'],
  ['add a todo: ship on Friday', undefined, 'ship on Friday'],
  ['add a todo: ship it, due Friday', 'Friday', 'ship it'],
  ['what is on between Monday and Wednesday', 'between Monday and Wednesday', undefined],
])('%j gives the time %j and the subject %j', (message, when, subject) => {
  const request = said(message);
  expect([request.when(), request.subject()]).toEqual([when, subject]);
});

test.each([
  ['book a call for 45 minutes', 45],
  ['book half an hour', 30],
  ['book an hour and a half', 90],
  ['book a 1.5 hour workshop', 90],
  ['book forty five minutes', 45],
  ['book 1h30', 90],
  ['book a call in 20 minutes', undefined],
])('%j lasts %j minutes', (message, minutes) => {
  expect(said(message).minutes()).toBe(minutes);
});

test.each([
  ['list issues labelled ui and P1', ['ui', 'P1'], undefined],
  ['add the "needs design" label to 5', ['needs design'], undefined],
  ['file a bug for [slow search with the label perf]', ['perf'], 'slow search'],
  ['file a bug: slow search, label it perf', ['perf'], 'slow search'],
  ['file a bug for [the label overlaps icons]', undefined, 'the label overlaps icons'],
  ['file a bug: crash on items labelled new', undefined, 'crash on items labelled new'],
])('%j gives the labels %j and the subject %j', (message, labels, subject) => {
  const request = said(message);
  expect([request.labels(), request.subject()]).toEqual([labels, subject]);
});

test.each([
  ['assign 12 to me', ['me']],
  ['assign 12 to @marco and dana', ['marco', 'dana']],
  ['meet with Dana Smith and bob@example.com on Friday', ['Dana Smith', 'bob@example.com']],
  ['book a call to [discuss the launch]', undefined],
])('the people in %j are %j', (message, people) => {
  expect(said(message).people()).toEqual(people);
});

test('numbers are read in digits and words, but not from a time, a subject or "the second one"', () => {
  expect(said('1, two and 4 are done').numbers()).toEqual([1, 2, 4]);
  expect(said('snooze 2 until 5pm').numbers()).toEqual([2]);
  expect(said('complete [order 3 laptops]').numbers()).toEqual([]);
  expect(said('complete the second one').numbers()).toEqual([]);
});

test('a reference is given whole', () => {
  expect(said('cancel the [dentist] reminder').reference('reminder')).toBe('the dentist reminder');
  expect(said('what is due this week').reference('todo')).toBeUndefined();
});

test('patterns and phrases do not look inside a subject, though one may take a quotation whole', () => {
  const request = said('rename the task to "A bug to fix"');
  expect(request.has(/bug/)).toBe(false);
  expect(request.oneOf({ bug: ['bug'], task: ['task'] })).toBe('task');
  expect(request.take(/.* to (.+)$/)).toBe('A bug to fix');
});
