import { expect, test } from 'vitest';
import { filesCalled } from '../../domain/file.js';
import { isCalendar } from '../../knowledge/calendar-file.js';
import { snippetOf } from '../../knowledge/search/snippet.js';
import { termsOf } from '../../knowledge/search/terms.js';

test.each([
  ['refunding', 'Refunds are slow'],
  ['cafe', 'CAFÉ opening'],
  ['err_timed_out', 'It threw ERR_TIMED_OUT.'],
  ['user name', 'getUserName()'],
  ['退款', '我们的退款政策'],
  ['Москва', 'офис: москва'],
  ['PAY-12', 'see PAY‑12, too'],
])('%s is found in "%s"', (query, text) => {
  expect(termsOf(query)).not.toEqual([]);
  expect(termsOf(text)).toEqual(expect.arrayContaining(termsOf(query)));
});

test('a snippet shows the match, however deep in the passage', () => {
  expect(snippetOf(`${'Filler goes here. '.repeat(40)}The osprey lands.`, 'ospreys')).toBe('The osprey lands.');
  expect(snippetOf(`${'filler '.repeat(100)}osprey`, 'osprey')).toMatch(/^….*osprey$/);
});

const files = [
  { name: 'checkout-notes.md', title: 'Notes', type: 'markdown' },
  { name: 'checkout-prd.md', title: 'Faster payments', type: 'markdown' },
  { name: 'Übersicht.xlsx', title: 'Übersicht', type: 'xlsx' },
];

test.each([
  ['the checkout PRD', ['checkout-prd.md']],
  ['the checkout doc', ['checkout-notes.md', 'checkout-prd.md']],
  ['faster payments', ['checkout-prd.md']],
  ['ubersicht', ['Übersicht.xlsx']],
  ['the spreadsheet', ['Übersicht.xlsx']],
  ['the PDF', []],
  ['the pricing doc', []],
  ['?', []],
])('"%s" names %j', (words, names) => {
  expect(filesCalled(files, words).map(({ name }) => name)).toEqual(names);
});

test('a calendar is known by its content, in any Unicode encoding', () => {
  const utf16 = () => Buffer.from('\ufeffBEGIN:VCALENDAR\r\n', 'utf16le');
  for (const bytes of [Buffer.from('\ufeffBEGIN:VCALENDAR'), utf16(), utf16().swap16()])
    expect(isCalendar('export', bytes)).toBe(true);
  expect(() => isCalendar('a.ics', Buffer.from('Hello'))).toThrow('holds no calendar');
});
