import { expect, test } from 'vitest';
import { rangeSpan } from '../../domain/calendar.js';
import { mergeEvents } from '../../domain/calendar-merge.js';
import { conflicts, freeSlots, meetingLoad, nextMeeting } from '../../domain/calendar-rules.js';

const hours = { timezone: 'Europe/Berlin', start: '09:00', end: '17:00', days: [1, 2, 3, 4, 5] };
const MONDAY = { from: '2026-03-02', to: '2026-03-02' };
const at = (time) => `2026-03-02T${time}:00+01:00`;
const event = (title, start, end, more = {}) => ({
  title,
  start: at(start),
  end: at(end),
  busy: true,
  declined: false,
  ...more,
});
const holiday = { title: 'Holiday', start: '2026-03-03', end: '2026-03-03', all_day: true, busy: true };
const events = [
  holiday,
  event('Review', '10:00', '12:00'),
  event('Early', '08:00', '09:30'),
  event('Inside', '10:30', '11:00'),
  event('After', '12:00', '12:30'),
  event('Focus', '12:40', '14:00', { time_block: true }),
  event('Optional', '13:00', '16:00', { busy: false }),
];
const clock = (slots) => slots.map(({ start, end }) => `${start.slice(11, 16)}-${end.slice(11, 16)}`);

test('free time is what busy events leave of the working hours', () => {
  expect(clock(freeSlots(events, MONDAY, hours))).toEqual(['09:30-10:00', '14:00-17:00']);
  expect(clock(freeSlots(events, MONDAY, hours, { minMinutes: 60 }))).toEqual(['14:00-17:00']);
  expect(clock(freeSlots(events, MONDAY, hours, { notBefore: '2026-03-02T14:09:20Z' }))).toEqual(['15:10-17:00']);
});

test('a busy all-day event blocks its day only', () => {
  const slots = freeSlots([holiday], { from: '2026-03-02', to: '2026-03-04' }, hours);
  expect(slots.map(({ start }) => start.slice(0, 10))).toEqual(['2026-03-02', '2026-03-04']);
});

test('working hours skip the weekend and follow a daylight-saving change', () => {
  const slots = freeSlots([], { from: '2026-03-27', to: '2026-03-30' }, hours);
  expect(slots.map(({ start }) => start)).toEqual(['2026-03-27T09:00:00+01:00', '2026-03-30T09:00:00+02:00']);
});

test('a night shift runs into the next day', () => {
  expect(freeSlots([], MONDAY, { ...hours, start: '22:00', end: '06:00' })).toMatchObject([{ minutes: 480 }]);
});

test('meeting load counts overlapping time once, and no focus time or holiday', () => {
  const monday = { meetings: 4, meeting_minutes: 240, free_minutes: 220 };
  expect(meetingLoad(events, { from: '2026-03-01', to: '2026-03-03' }, hours)).toMatchObject({
    ...monday,
    working_minutes: 960,
    days: [{ date: '2026-03-01', working_minutes: 0 }, monday, { meetings: 0, free_minutes: 0 }],
  });
});

test('only busy events that overlap conflict', () => {
  expect(conflicts(events)).toMatchObject([{ first: { title: 'Review' }, second: { title: 'Inside' }, minutes: 30 }]);
});

test('the next meeting has not started, and is a meeting', () => {
  expect(nextMeeting(events, at('10:01')).title).toBe('Inside');
  expect(nextMeeting(events, at('12:01'))).toBeUndefined();
});

test('copies merge by UID or across calendars by title, and a refusal in one frees the time', () => {
  const merged = mergeEvents([
    event('Pitch', '09:00', '10:00', { calendar: 'a', uid: '1' }),
    event('Busy', '09:00', '10:00', { calendar: 'b', uid: '1', declined: true, busy: false }),
    event('Interview', '11:00', '12:00', { calendar: 'a', uid: '2' }),
    event('Interview', '11:00', '12:00', { calendar: 'a', uid: '3' }),
    event('interview', '11:00', '12:00', { calendar: 'b', uid: '4' }),
  ]);
  expect(merged).toMatchObject([{ title: 'Pitch', busy: false }, { uid: '2' }, { uid: '3' }]);
});

test.each([
  ['2026-02-30', '2026-03-01', 'not a date'],
  ['2026-03-02', '2026-03-01', 'before it starts'],
  ['2026-01-01', '2027-01-02', 'at most 366 days'],
])('the range %s to %s is refused', (from, to, reason) => {
  expect(() => rangeSpan({ from, to }, 'UTC')).toThrow(reason);
});
