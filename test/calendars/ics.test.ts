import { describe, expect, test } from 'vitest';
import { uploadedCalendar } from '../../integrations/calendars/ical.js';

const event = (title, ...lines) =>
  ['BEGIN:VEVENT', `UID:${title}`, `SUMMARY:${title}`, ...lines, 'END:VEVENT'].join('\r\n');
const file = (...events) => ['BEGIN:VCALENDAR', ...events, 'END:VCALENDAR', ''].join('\r\n');
const read = (content, from = '2026-03-02', to = from, timezone = 'UTC') =>
  uploadedCalendar('file', content, { timezone, addresses: [] }).events({ from, to });
const starts = async (...args) => (await read(...args)).events.map(({ start }) => start);
const good = event('Café', 'DTSTART:20260302T090000Z', 'DURATION:PT1H');

describe('files as people save them', () => {
  const text = file(good);
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  test.each([
    ['text with a BOM', `\uFEFF${text}`],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16(`\uFEFF${text}`)],
    ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 with no BOM', utf16(text)],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['LF only', text.replaceAll('\r', '')],
    ['a fold inside a character', Buffer.from(text.replaceAll('é', '\xc3\r\n \xa9'), 'latin1')],
    ['two calendars in one file', file() + text],
    ['a stray line', text.replace('DURATION', 'the rest of a description\r\nDURATION')],
    ['an alarm', text.replace('UID', 'BEGIN:VALARM\r\nSUMMARY:Ring\r\nDURATION:PT5M\r\nEND:VALARM\r\nUID')],
  ])('%s', async (_, content) => {
    expect(await read(content)).toMatchObject({
      events: [{ title: 'Café', end: '2026-03-02T10:00:00Z' }],
      warnings: [],
    });
  });

  test('one that is cut short or empty is an error, not a free day', async () => {
    await expect(read(text.slice(0, -20))).rejects.toThrow('cut short');
    await expect(read(Buffer.alloc(0))).rejects.toThrow('not an iCalendar');
  });
});

test.each([
  ['DTSTART:20260302T090000', '2026-03-02T09:00:00-07:00'],
  ['DTSTART:20260302', '2026-03-02'],
  ['DTSTART;TZID="Eastern Standard Time":20260302T090000', '2026-03-02T07:00:00-07:00'],
  ['DTSTART;TZID=GMT Standard Time 1:20260302T090000', '2026-03-02T02:00:00-07:00'],
  ['DTSTART;TZID=/example.org/2005/Europe/Berlin:20260302T090000', '2026-03-02T01:00:00-07:00'],
  ['DTSTART;TZID=Pacific/Auckland:20260303T090000', '2026-03-02T13:00:00-07:00'],
])('%s is %s in Phoenix', async (line, start) => {
  const reading = await read(file(event('Call', line)), '2026-03-02', '2026-03-02', 'America/Phoenix');
  expect(reading).toMatchObject({ events: [{ start }], warnings: [] });
});

test('a zone that cannot be placed is never silently UTC', async () => {
  const { events, warnings } = await read(file(event('Call', 'DTSTART;TZID=Customized Time Zone:20260302T090000')));
  expect(events).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining('unknown time zone "Customized Time Zone"')]);
});

test('an event of several days shows on each, up to its last', async () => {
  const trip = file(event('Trip', 'DTSTART;VALUE=DATE:20260220', 'DTEND;VALUE=DATE:20260303'));
  expect((await read(trip)).events).toMatchObject([{ start: '2026-02-20', end: '2026-03-02' }]);
  expect(await starts(trip, '2026-03-03')).toEqual([]);
});

test.each([
  ['a date that does not exist', ['DTSTART:20260230T090000Z'], 'not a date'],
  ['no start', [], 'no start'],
  ['an end before its start', ['DTSTART:20260302T090000Z', 'DTEND:20260302T080000Z'], 'ends before'],
  ['an unknown frequency', ['DTSTART:20260302T090000Z', 'RRULE:FREQ=OFTEN'], 'repeat rule'],
  ['a rare kind of rule', ['DTSTART:20260131T090000Z', 'RRULE:FREQ=DAILY;BYMONTHDAY=-1'], 'cannot follow'],
  ['a vast interval', ['DTSTART:20260301T090000Z', 'RRULE:FREQ=DAILY;INTERVAL=99999999999'], 'repeat rule'],
  ['a repeat every second', ['DTSTART:19700101T000000Z', 'RRULE:FREQ=SECONDLY'], 'too often'],
])('an event with %s costs a warning', async (_, lines, reason) => {
  const reading = await read(file(event('Bad', ...lines), good));
  expect(reading).toMatchObject({ events: [{ title: 'Café' }], warnings: [expect.stringContaining(reason)] });
});

describe('series', () => {
  test.each([
    ['19900101', 'FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR;UNTIL=20260304', ['02', '03', '04']],
    ['20200106', 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH', ['09', '12', '23', '26']],
    ['20260223', 'FREQ=WEEKLY;COUNT=3;', ['02', '09']],
    ['20250131', 'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1', ['31']],
    ['20250131', 'FREQ=MONTHLY', ['31']],
    ['20250114', 'FREQ=MONTHLY;BYDAY=2TU', ['10']],
    ['19800315', 'FREQ=YEARLY', ['15']],
    ['20240229', 'FREQ=YEARLY', []],
    ['20260101', 'FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30', []],
  ])('from %s, %s falls in March on %j', async (date, rule, days) => {
    const { events, warnings } = await read(
      file(event('Sync', `DTSTART:${date}T090000Z`, `RRULE:${rule}`)),
      '2026-03-01',
      '2026-03-31',
    );
    expect(events.map(({ start }) => start.slice(8, 10))).toEqual(days);
    expect(warnings).toEqual([]);
  });

  test('added, excluded and cancelled dates, in whatever zone they are written', async () => {
    const main = event(
      'Sync',
      'DTSTART;TZID=Europe/Berlin:20260302T090000',
      'RRULE:FREQ=DAILY;COUNT=5',
      'RDATE:20260310T120000Z',
      'EXDATE;TZID=America/New_York:20260302T030000,20260303T030000',
      'EXDATE;VALUE=DATE:20260304',
    );
    const cancelled = event('Sync', 'RECURRENCE-ID:20260305T080000Z', 'DTSTART:20260305T080000Z', 'STATUS:CANCELLED');
    expect(await starts(file(cancelled, main), '2026-03-01', '2026-03-31')).toEqual([
      '2026-03-06T08:00:00Z',
      '2026-03-10T12:00:00Z',
    ]);
  });

  test('an invitation to one occurrence shows without its series, in its latest revision', async () => {
    const revision = (n) =>
      event('Sync', 'RECURRENCE-ID:20260101T080000Z', `DTSTART:20260302T0${n}0000Z`, `SEQUENCE:${n}`);
    expect(await starts(file(revision(2), revision(1)))).toEqual(['2026-03-02T02:00:00Z']);
  });

  test('a file full of endless series is refused', async () => {
    const endless = (_, n) => event(`Tick ${n}`, 'DTSTART:19700101T000000Z', 'RRULE:FREQ=SECONDLY');
    await expect(read(file(...Array.from({ length: 1000 }, endless)))).rejects.toMatchObject({ kind: 'too_large' });
  });
});

test('a link that is not a web page is dropped', async () => {
  const lines = [
    'DTSTART:20260302T090000Z',
    'URL:javascript:alert(1)',
    'X-GOOGLE-CONFERENCE:https://meet.example.com/a',
  ];
  const { events } = await read(file(event('Call', ...lines)));
  expect(events).toMatchObject([{ url: undefined, join_url: 'https://meet.example.com/a' }]);
});
