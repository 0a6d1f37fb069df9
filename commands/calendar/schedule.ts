import { z } from 'zod';
import { localTime, meetingSpan } from '../../domain/calendar.js';
import { parseWindow, takeStretch } from '../../domain/calendar-window.js';
import { datedHours, eventData, eventEntity, eventLine, windowText } from '../../domain/calendar-wording.js';
import { type Clock, todayOf } from '../../domain/dates/clock.js';
import { exactTime, parseMoment } from '../../domain/dates/moment.js';
import { parseRepetition } from '../../domain/dates/repetition.js';
import { PiperError } from '../../domain/errors.js';
import { md } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { listOf, wordsOf } from '../../domain/words.js';
import { calendarsOf, readAgenda } from '../../runtime/calendars.js';
import { clockOf } from '../../runtime/clock.js';
import { text } from '../arguments.js';
import { type Call, writeCommand } from '../command.js';
import { daysAhead, IN_CALENDAR } from './agenda-args.js';
import { examples } from './examples.js';
import { minutes, slotsIn } from './free-time.js';

const USUAL_MINUTES = 30;
const MOST_OFFERED = 4;
const ADDRESS = /[^\s@,;:<>"]+@[^\s@,;:<>"]*\w/g;
const PART_OF_DAY = /morning|afternoon|evening|night/i;

const people = z.array(text(320)).max(50).optional();
const args = z.object({
  title: text(500).optional().describe('What the meeting is called'),
  when: text(200).optional().describe('When it is: "tomorrow at 2pm", "Friday 10 to 11:30am" or an ISO time'),
  start: text(100).optional().describe('Its start, when `when` gives only the day or is left out'),
  end: text(100).optional().describe('Its end, instead of minutes'),
  minutes: minutes.optional().describe('Its length; 30 unless given'),
  attendees: people.describe('Who to invite: e-mail addresses, or names to be asked about'),
  emails: people.describe('The addresses of the attendees who were given by name'),
  invite: z.boolean().default(true).describe('False puts it in your calendar and invites nobody'),
  body: text(8000).optional().describe('Its description'),
  location: text(500).optional().describe('Where it is'),
});
type Args = z.output<typeof args>;

async function askTime({ services, ctx }: Call, clock: Clock, words: string, length: number): Promise<Question> {
  const window = parseWindow(words, clock);
  const agenda = await readAgenda(services, ctx, window);
  const slots = agenda?.failed.length === 0 ? slotsIn(agenda.events, window, clock, length) : [];
  const options = slots.flatMap((slot) => {
    const startMs = Math.ceil(Date.parse(slot.start) / 900_000) * 900_000;
    const endMs = startMs + length * 60_000;
    const [start, end] = [localTime(startMs, clock.timezone), localTime(endMs, clock.timezone)];
    return endMs > Date.parse(slot.end) ? [] : { label: datedHours({ start, end }), args: { start } };
  });
  const hint = options.length > 0 ? ' Give a time such as "2pm", or pick one when you are free.' : '';
  return new Question(`What time ${windowText(window, todayOf(clock))}?${hint}`, {
    argument: 'start',
    options: options.slice(0, MOST_OFFERED),
  });
}

/** Someone who asked for the morning and then answers "1" does not mean one at night. */
const withTime = (days: string, time?: string) =>
  time
    ? `${days.replace(/this morning/i, 'today').replace(/(?:in the )?morning/i, '')} ${time.replace(/^(?=\d)/, 'at ')}`
    : days;

async function timesOf(call: Call, clock: Clock, { when, start, end, minutes = USUAL_MINUTES }: Args) {
  // An answer that names its own day replaces the days that were first given.
  const dated = start && (exactTime(start, clock.timezone) || /day|tomorrow|\d(?:st|nd|rd|th)/i.test(start));
  const words = dated || !when ? start : withTime(when, start);
  if (!words) throw new Question('When should it be?', { argument: 'when' });
  if (parseRepetition(words, clock)) {
    throw new PiperError('unsupported', 'I can book one meeting at a time, not a series. Name one day.');
  }
  const { hours, rest } = takeStretch(words, clock);
  const vague =
    !hours && (PART_OF_DAY.test(words) ? parseWindow(words, clock).hours : /^(?:on |for )?today$/i.test(words));
  if (vague) throw await askTime(call, clock, words, minutes);
  const on = (day: string, time: string) => parseMoment(`${day} at ${time}`.trim(), clock);
  const first = hours ? on(rest, hours[0]) : parseMoment(words, clock);
  if (!first.time_given) throw await askTime(call, clock, words, minutes);
  const until = end ?? hours?.[1];
  const last = until && (exactTime(until, clock.timezone) ?? on(first.at.slice(0, 10), until).at);
  return { start: first.at, end: last || localTime(Date.parse(first.at) + minutes * 60_000, clock.timezone) };
}

/** An address is never made up from a name. One from the user's other meetings is offered, not assumed. */
async function addressesOf({ services, ctx }: Call, clock: Clock, attendees: string[], emails: string[] = []) {
  const names = attendees.filter((person) => !person.includes('@'));
  const answered = emails.join(' ').match(ADDRESS) ?? [];
  if (answered.length >= names.length) {
    const all = [...attendees.filter((person) => person.includes('@')), ...answered];
    return [...new Set(all.map((address) => address.toLowerCase()))];
  }
  const agenda = await readAgenda(services, ctx, { from: daysAhead(clock, -7).to, to: daysAhead(clock, 14).to });
  const known = [...new Set(agenda?.events.flatMap((event) => event.attendees))];
  const fits = names.map((name) =>
    known.filter((address) => wordsOf(name).every((word) => wordsOf(address.split('@')[0] ?? '').includes(word))),
  );
  const oneEach = fits.every((found) => found.length === 1) ? [fits.flat()] : [];
  const guesses = names.length === 1 ? fits.flat().map((address) => [address]) : oneEach;
  const what = names.length > 1 ? 'are the e-mail addresses' : 'is the e-mail address';
  throw new Question(md`What ${what} of ${listOf(names)}?`, {
    argument: 'emails',
    options: [
      ...guesses.slice(0, MOST_OFFERED).map((emails) => ({ label: `Invite ${listOf(emails)}`, args: { emails } })),
      { label: 'Book it without inviting anyone', words: ['nobody', 'no one', 'skip'], args: { invite: false } },
    ],
  });
}

export async function writableCalendars({ services, ctx }: Call) {
  const { all } = await calendarsOf(services, ctx);
  const [first, ...others] = all.filter(({ writable }) => writable);
  if (first) return [first, ...others] as const;
  const why = all.length > 0 ? 'A calendar feed or file is read-only.' : 'You have no calendar connected.';
  const advice = 'Connect one that I can change; "list my integrations" shows how.';
  throw new PiperError(all.length > 0 ? 'unsupported' : 'not_connected', `${why} ${advice}`);
}

export const scheduleMeeting = writeCommand({
  name: 'schedule_meeting',
  title: 'Schedule a meeting',
  description: 'Puts a meeting in your calendar. One that invites others is shown to you first.',
  group: 'calendar',
  needs: 'calendar',
  keywords: ['book', 'invite', 'event', 'appointment'],
  args,
  examples: examples.schedule_meeting,
  parse(said) {
    said.take(IN_CALENDAR);
    const found = { minutes: said.minutes(), when: said.when(), attendees: said.people() };
    const others = found.attendees?.filter((person) => person !== 'me' && !person.includes('@')) ?? [];
    const subject = said.subject();
    // What is left of "set up a call with Tom at 3" says what kind of meeting it is.
    const kind = said
      .take(/\b(?:schedule|book|set up|arrange|organi[sz]e) (?:an? |the |my |our )([\p{L}\d: -]{2,60})/iu)
      ?.replace(/\s+(?:with|for|on|at|about|in|to)\b.*$/is, '')
      .trim();
    const plain =
      kind && !/^(?:meeting|event)$/i.test(kind) && (others.length > 0 ? `${kind} with ${listOf(others)}` : kind);
    const title = subject?.replace(/^(?:an?|the) /i, '') ?? (plain || undefined);
    return { ...found, title: title?.replace(/^\p{Ll}(?!\p{Lu})/u, (letter) => letter.toUpperCase()) };
  },
  workflow: 'scheduleMeeting',
  async prepare(call, given) {
    const [[calendar], clock] = await Promise.all([writableCalendars(call), clockOf(call.services.db, call.ctx)]);
    const times = await timesOf(call, clock, given);
    const others = given.attendees?.filter((person) => person !== 'me') ?? [];
    const attendees = given.invite ? await addressesOf(call, clock, others, given.emails) : [];
    const title = given.title ?? (others.length > 0 ? `Meeting with ${listOf(others)}` : 'Meeting');
    const meeting = { title, ...times, attendees, description: given.body, location: given.location };
    meetingSpan(meeting, clock.timezone);
    return {
      input: { calendar: calendar.id, meeting },
      text: md`Booking "${title}" for ${datedHours(times)} (${clock.timezone}).`,
      hold: attendees.length > 0,
    };
  },
  done: ({ event, conflicts, warnings }, { timezone }) => ({
    text: `Booked (${timezone}): ${eventLine(event, true)}`,
    data: { event: eventData(event), conflicts: conflicts.map(eventData) },
    entities: [eventEntity(event)],
    warnings,
  }),
});
