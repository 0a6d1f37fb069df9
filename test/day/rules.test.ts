import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { priorities, rank, readLabels } from '../../domain/attention.js';
import { parseWindow } from '../../domain/calendar-window.js';
import { lastWorkingDay } from '../../domain/standup.js';
import { dueAt, nextRun, standIns } from '../../domain/standup-schedule.js';
import { onlyRewords } from '../../domain/standup-wording.js';
import { titles } from './support.js';

// A Monday morning in Auckland, which is still Sunday in UTC.
const now = DateTime.fromISO('2026-08-24T08:00', { zone: 'Pacific/Auckland' });
const clock = { now: now.toISO(), timezone: now.zoneName, work_start: '09:00', work_end: '17:00' };
const item = (title, fields = {}) => ({ kind: 'issue', id: title, title, state: 'open', mine: true, ...fields });

test('on a Monday the last working day is the user’s own Friday', () => {
  expect(lastWorkingDay(now).toISO()).toBe('2026-08-21T00:00:00.000+12:00');
  expect(lastWorkingDay(now.plus({ days: 1 })).toISODate()).toBe('2026-08-24');
});

test('work is ranked with a reason, by the user’s own date', () => {
  const old = { updated_at: '2026-08-01T00:00:00+12:00' };
  const items = [
    item('idea', old),
    item('left', { ...old, assignees: ['me'] }),
    item('stuck', readLabels(['status/blocked', 'Priority: Critical'])),
    item('today', { kind: 'todo', due: '2026-08-24' }),
    item('yesterday', { kind: 'todo', due: '2026-08-23' }),
    item('orphan', { mine: false, ...readLabels(['P1', 'non-blocking']) }),
    item('closed', { state: 'done', priority: 'urgent' }),
  ];
  expect(rank(items, now).map(({ title, reason, needs_attention }) => [title, reason, needs_attention])).toEqual([
    ['stuck', 'marked urgent, blocked', true],
    ['yesterday', 'overdue by 1 day', true],
    ['today', 'due today', true],
    ['orphan', 'high priority, nobody is assigned', true],
    ['left', 'untouched for 23 days', true],
    ['idea', 'open in your project', false],
  ]);
  expect(titles(priorities(items, now))).toEqual(['yesterday', 'today', 'left', 'idea', 'stuck']);
});

test.each([
  ['tomorrow afternoon', { from: '2026-08-25', hours: ['12:00', '18:00'] }],
  ['between 2 and 4 tomorrow', { from: '2026-08-25', hours: ['14:00', '16:00'] }],
  ['Friday 7-8pm', { from: '2026-08-28', hours: ['19:00', '20:00'] }],
  ['Friday 11-1pm', { from: '2026-08-28', hours: ['11:00', '13:00'] }],
  ['after 3pm', { from: '2026-08-24', hours: ['15:00', '24:00'] }],
  ['tonight at 8', { from: '2026-08-24', at: '20:00' }],
  ['this afternoon at 3', { from: '2026-08-24', at: '15:00' }],
  ['from 3 to 7 September', { from: '2026-09-03', to: '2026-09-07' }],
  ['2026-08-27', { from: '2026-08-27' }],
])('reads "%s"', (words, window) => {
  expect(parseWindow(words, clock)).toEqual({ to: window.from, ...window });
});

test.each([
  ['Add CSV export', 'Added the CSV export', true],
  ['Ship v2', 'Shipped v2', true],
  ['Ship v2', 'Shipped v3', false],
  ['Login crash', 'Login crash and billing', false],
  ['Export does not work offline', 'Export works offline', false],
  ['Login crash', 'Fixed', false],
])('"%s" reworded as "%s" is allowed: %s', (title, text, allowed) => {
  expect(onlyRewords(title, text)).toBe(allowed);
});

test.each([
  ['Europe/Berlin', '02:30', '2027-03-28 03:30'],
  ['Australia/Lord_Howe', '02:15', '2026-10-04 02:45'],
  ['America/Santiago', '00:30', '2026-09-06 01:30'],
  ['America/Nuuk', '23:30', '2027-03-27 22:30'],
  ['Europe/Berlin', '09:00', undefined],
])('in %s the stand-in for a skipped %s is %s', (zone, time, expected) => {
  const [first] = standIns({ time, days: [1, 2, 3, 4, 5, 6, 7] }, zone, now.toMillis());
  expect(first?.toFormat('yyyy-MM-dd HH:mm')).toBe(expected);
});

test('a worker that returns before today’s run sends the last one missed, and today’s still follows', () => {
  const timing = { time: '09:00', days: [1, 2, 3, 4, 5], timezone: now.zoneName, updated_at: '2026-08-01T00:00:00Z' };
  const thursday = now.minus({ days: 4 }).set({ hour: 9 }).toMillis();
  const due = dueAt({ ...timing, last_date: '2026-08-19' }, thursday, now.toMillis());
  expect(due).toMatchObject({ date: '2026-08-21', missed: ['2026-08-20'] });
  const after = { ...timing, last_date: due.date };
  expect(dueAt(after, thursday + 86_400_000, now.toMillis())).toBeUndefined();
  expect(nextRun(after, now.toMillis())).toBe('2026-08-24T09:00:00+12:00');
});
