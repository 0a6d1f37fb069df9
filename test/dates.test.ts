import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test, vi } from 'vitest';
import { parseDays, parsePeriod } from '../domain/dates/days.js';
import { parseMoment } from '../domain/dates/moment.js';
import { nextOccurrence, parseRepetition } from '../domain/dates/repetition.js';
import { repetitionText, timeText } from '../domain/dates/wording.js';
import { PiperError } from '../domain/errors.js';

// Wednesday 5 August, 14:10 in Berlin.
const clock = { now: '2026-08-05T12:10:00Z', timezone: 'Europe/Berlin', work_start: '08:00', work_end: '17:00' };

describe('everyday words', () => {
  test.each([
    ['in 20 minutes', '08-05T14:30'],
    ['in an hour and a half', '08-05T15:40'],
    ['tomorrow at 9', '08-06T09:00'],
    ['at 3', '08-05T15:00'],
    ['at 9', '08-06T09:00'],
    ['today at 8', '08-05T20:00'],
    ['tomorrow at 02:30', '08-06T02:30'],
    ['end of day', '08-05T17:00'],
    ['by the end of the week', '08-07T17:00'],
    ['tonight', '08-05T20:00'],
    ['midnight', '08-06T00:00'],
    ['Wednesday at 4', '08-05T16:00'],
    ['Wednesday at 10am', '08-12T10:00'],
    ['27th of August at 2:30', '08-27T14:30'],
    ['1pm PST', '08-05T22:00'],
    ['tomorrow 9am London time', '08-06T10:00'],
    ['2026-08-27T09:00', '08-27T09:00'],
    ['2026-08-27T09:00:00Z', '08-27T11:00'],
  ])('"%s" is %s', (words, at) => {
    expect(parseMoment(words, clock)).toEqual({ at: `2026-${at}:00+02:00`, time_given: true });
  });

  test.each([
    ['Friday', '08-07'],
    ['next Friday', '08-14'],
    ['Wednesday', '08-12'],
    ['next week', '08-10'],
    ['on the 1st', '09-01'],
    ['in three working days', '08-10'],
    ['27/08', '08-27'],
    ['8/27', '08-27'],
    ['2026-08-27', '08-27'],
  ])('"%s" is the start of work on %s, and has no time of day', (words, day) => {
    expect(parseMoment(words, clock)).toEqual({ at: `2026-${day}T08:00:00+02:00`, time_given: false });
  });

  test.each([
    ['01/02', /2 January or 1 February/],
    ['yesterday', /has passed/],
    ['Aug 3', /has passed/],
    ['today at 9am', /has passed/],
    ['today', /needs a time of day/],
    ['at 25', /not a time of day/],
    ['Feb 30', /not a time I can read/],
    ['2026-02-30', /not a real date/],
    ['Thursday Aug 7', /is a Friday/],
    ['tomorrow after the launch', /not a time I can read/],
    ['', /not a time I can read/],
  ])('"%s" is refused', (words, message) => {
    expect(() => parseMoment(words, clock)).toThrow(message);
  });

  test.each([
    ['this week', '2026-08-03', '2026-08-09'],
    ['next Tuesday', '2026-08-11', '2026-08-11'],
    ['Aug 3 to Aug 7', '2026-08-03', '2026-08-07'],
    ['Aug 10-12', '2026-08-10', '2026-08-12'],
    ['Jun 1 to Aug 30', '2026-06-01', '2026-08-30'],
    ['Dec 28 to Jan 3', '2026-12-28', '2027-01-03'],
    ['Monday to Friday', '2026-08-10', '2026-08-14'],
    ['the next 3 days', '2026-08-05', '2026-08-07'],
    ['Feb 29', '2028-02-29', '2028-02-29'],
  ])('the days of "%s"', (words, from, to) => {
    expect(parseDays(words, clock)).toEqual({ from, to });
  });

  test.each([
    ['since Monday', '08-03T00:00', '08-05T14:10'],
    ['last week', '07-27T00:00', '08-03T00:00'],
    ['the past 3 days', '08-02T00:00', '08-05T14:10'],
    ['last 24 hours', '08-04T14:10', '08-05T14:10'],
    ['since yesterday at 5pm', '08-04T17:00', '08-05T14:10'],
    ['in July', '07-01T00:00', '08-01T00:00'],
  ])('the period "%s"', (words, from, to) => {
    expect(parsePeriod(words, clock)).toEqual({ from: `2026-${from}:00+02:00`, to: `2026-${to}:00+02:00` });
  });

  test('a range backwards, a period to come and a repetition half understood are refused', () => {
    expect(() => parseDays('Aug 12 to Aug 10', clock)).toThrow(/ends before it starts/);
    expect(() => parsePeriod('tomorrow', clock)).toThrow(/still to come/);
    expect(() => parseRepetition('every day until Friday', clock)).toThrow(/not a repetition/);
    expect(() => parseRepetition('every minute', clock)).toThrow(/too often/);
  });

  test('a time is worded with its day and zone', () => {
    expect(timeText('2026-08-06T07:00:00Z', clock)).toBe('tomorrow, Thu 6 Aug at 09:00 (Europe/Berlin)');
  });
});

function occurrences(words, given, amount) {
  const repetition = parseRepetition(words, given);
  let at = given.now;
  return Array.from({ length: amount }, () => {
    at = nextOccurrence(repetition, at, given.timezone);
    return at;
  });
}

describe('repetitions', () => {
  test.each([
    ['every weekday at 8:30', 'every weekday at 08:30', '08-06 08-07 08-10'],
    ['Mondays and Thursdays at 4', 'every Monday and Thursday at 16:00', '08-06 08-10 08-13'],
    ['monthly on the 1st', 'every month on the 1st at 08:00', '09-01 10-01 11-01'],
    ['every month on the 31st', 'every month on the 31st at 08:00', '08-31 09-30 10-31'],
    ['every other Monday', 'every 2 weeks on Monday at 08:00', '08-10 08-24 09-07'],
    ['last Friday of each month at noon', 'every month on the last Friday at 12:00', '08-28 09-25 10-30'],
    ['every 6 hours', 'every 6 hours', '08-05 08-06 08-06'],
  ])('%s', (words, wording, days) => {
    expect(repetitionText(parseRepetition(words, clock))).toBe(wording);
    expect(
      occurrences(words, clock, 3)
        .map((at) => at.slice(5, 10))
        .join(' '),
    ).toBe(days);
  });

  test('a skipped 02:30 fires once, and so does a doubled 01:30', () => {
    const from = (now) => ({ ...clock, now, timezone: 'America/New_York' });
    expect(occurrences('daily at 2:30am', from('2026-03-07T12:00:00Z'), 2)).toEqual([
      '2026-03-08T03:30:00-04:00',
      '2026-03-09T02:30:00-04:00',
    ]);
    expect(occurrences('daily at 1:30am', from('2026-10-31T12:00:00Z'), 2)).toEqual([
      '2026-11-01T01:30:00-04:00',
      '2026-11-02T01:30:00-05:00',
    ]);
  });
});

describe('at any time, in any zone', () => {
  const seeded = { seed: 7, numRuns: 120 };
  const zones = [
    'UTC',
    'America/New_York',
    'America/Santiago',
    'Europe/Berlin',
    'Asia/Kathmandu',
    'Australia/Lord_Howe',
    'Pacific/Kiritimati',
  ];
  // Half of the times are just before some zone's clocks change.
  const changes = ['03-08', '03-29', '04-05', '09-06', '10-04', '10-25', '11-01'].map((day) =>
    Date.parse(`2026-${day}`),
  );
  const instants = fc.oneof(
    fc.integer({ min: Date.parse('2025-01-01'), max: Date.parse('2030-01-01') }),
    fc
      .tuple(fc.constantFrom(...changes), fc.integer({ min: 0, max: 2880 }))
      .map(([at, minutes]) => at - minutes * 60_000),
  );
  const clocks = fc
    .tuple(instants, fc.constantFrom(...zones))
    .map(([ms, timezone]) => ({ ...clock, now: new Date(ms).toISOString(), timezone }));
  const words =
    'in 20 minutes|tomorrow|at 2:30am|Friday|Mar 8|Nov 1|next week|at 3|end of day|since|to|every|31st|0|13/13|2026-03-08|last|,|x'.split(
      '|',
    );
  const phrases = fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(' '));

  /** What each reader gives. Any error but a clear refusal fails the test. */
  const readings = (phrase, given) =>
    [parseMoment, parseDays, parsePeriod, parseRepetition].map((read) => {
      try {
        return read(phrase, given);
      } catch (error) {
        if (error instanceof PiperError && error.kind === 'invalid') return undefined;
        throw error;
      }
    });

  test('a moment is still to come, a period is past, and anything else is refused clearly', () => {
    const property = fc.property(fc.oneof(phrases, phrases, fc.string()), clocks, (phrase, given) => {
      const [moment, days, period] = readings(phrase, given);
      if (moment) expect(Date.parse(moment.at)).toBeGreaterThan(Date.parse(given.now));
      if (days) expect(days.from <= days.to).toBe(true);
      if (period) expect(Date.parse(period.to)).toBeLessThanOrEqual(Date.parse(given.now));
    });
    fc.assert(property, { ...seeded, numRuns: 400 });
  });

  test('a daily repetition falls on each day once, at its time unless the clocks skip that', () => {
    const property = fc.property(
      clocks,
      fc.constantFrom('00:15', '01:30', '02:15', '02:30', '23:30'),
      (given, time) => {
        const times = occurrences(`every day at ${time}`, given, 4);
        const days = times.map((at) => Date.parse(at.slice(0, 10)) / 86_400_000);
        expect(days.map((day) => day - days[0])).toEqual([0, 1, 2, 3]);
        for (const at of times.filter((one) => one.slice(11, 16) !== time)) {
          const local = DateTime.fromISO(at, { zone: given.timezone });
          expect(local.minus({ hours: 1 }).offset).toBeLessThan(local.offset);
        }
      },
    );
    fc.assert(property, seeded);
  });

  test("the server's own zone changes nothing", () => {
    const property = fc.property(phrases, clocks, (phrase, given) => {
      const [first, ...others] = ['UTC', 'America/New_York', 'Pacific/Kiritimati'].map((zone) => {
        vi.stubEnv('TZ', zone);
        return readings(phrase, given);
      });
      expect(new Date(clock.now).getTimezoneOffset()).toBe(-840);
      expect(others).toEqual([first, first]);
    });
    try {
      fc.assert(property, seeded);
    } finally {
      vi.unstubAllEnvs();
    }
  });
});
