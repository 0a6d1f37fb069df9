import ICAL from 'ical.js';
import type { NewMeeting, Span } from '../../../domain/calendar.js';
import type { IcsFile } from './file.js';
import { overrideKey, readerOf } from './read.js';
import type { Clock } from './rule.js';
import { seriesOf, startOf } from './series.js';
import { type IcsTime, parseTime, stamp } from './time.js';

export function meetingFile(uid: string, meeting: NewMeeting, span: Span, organizer: string | undefined): string {
  const event = new ICAL.Component('vevent');
  const utc = (ms: number) => ICAL.Time.fromJSDate(new Date(ms), true);
  const { title: summary, description, location, attendees = [] } = meeting;
  for (const [name, text] of Object.entries({ uid, summary, description, location })) {
    // ical.js escapes a line feed, but no other control character.
    if (text) event.addPropertyWithValue(name, text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]/gu, ''));
  }
  event.addPropertyWithValue('dtstamp', utc(Date.now()));
  event.addPropertyWithValue('dtstart', utc(span.startMs));
  event.addPropertyWithValue('dtend', utc(span.endMs));
  if (organizer && attendees.length > 0) event.addPropertyWithValue('organizer', `mailto:${organizer}`);
  for (const address of attendees) {
    event.addPropertyWithValue('attendee', `mailto:${address}`).setParameter('rsvp', 'TRUE');
  }
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Piper//EN', event.toString(), 'END:VCALENDAR', ''].join('\r\n');
}

/** Written in the same form as the series' start, since some clients match nothing else. */
function exclusion(key: string, start: IcsTime, clock: Clock): string {
  if (start.isDate) return `EXDATE;VALUE=DATE:${key}`;
  if (start.tzid === 'UTC') return `EXDATE:${key}`;
  const instantMs = parseTime(key).wallMs;
  const guessMs = instantMs + (instantMs - clock(instantMs));
  const wall = stamp(guessMs + (instantMs - clock(guessMs)));
  const zone = start.tzid && (/[;:,]/.test(start.tzid) ? `"${start.tzid}"` : start.tzid);
  return zone ? `EXDATE;TZID=${zone}:${wall}` : `EXDATE:${wall}`;
}

/** The file without one occurrence, and otherwise as it was; undefined when no event would be left in it. */
export function withoutOccurrence(file: IcsFile, key: string, timezone: string): string | undefined {
  const reader = readerOf(file, timezone);
  let { source } = file;
  for (const series of seriesOf(file)) {
    for (const block of series.overrides) {
      if (overrideKey(block, series, reader) === key) source = source.replace(block.source, '');
    }
    for (const main of series.mains) {
      const start = startOf(main);
      const line = exclusion(key, start, reader.clockOf(start));
      source = source.replace(main.source, () => main.source.replace('\n', () => `\n${line}\n`));
    }
  }
  return /^BEGIN:VEVENT/im.test(source) ? `${source}\n`.replaceAll('\n', '\r\n') : undefined;
}
