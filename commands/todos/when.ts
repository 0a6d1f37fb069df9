import { nextMeeting } from '../../domain/calendar-rules.js';
import { type Clock, isAfter, isoOf, localTo, todayOf } from '../../domain/dates/clock.js';
import { parseMoment, secondsIn } from '../../domain/dates/moment.js';
import { plainWords } from '../../domain/dates/phrase.js';
import { localTimeText } from '../../domain/dates/wording.js';
import { isKind, PiperError } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import { escapeMarkdown } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { DAYS_AHEAD, readAgenda } from '../../runtime/calendars.js';
import type { Call } from '../command.js';

const BEFORE_MEETING = /^(?:(.+) )?before (?:my )?next (?:meeting|call|event)$/;
const ISO_TIME = /(?:\b(?:at|on|for|by|until) )?\b(\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:?\d\d)?)/i;
const ZONE =
  /(?<=\d|[ap]m|noon) (utc|gmt|[pmce][sd]?t|ces?t|bst|jst|(?:pacific|eastern|central|mountain)(?: time)?|[a-z]+\/[a-z_]+|(?:new )?[a-z]+(?<! (?:about|the|to|my|on|for|log|book|track)) time)\b/i;
const USUAL_LEAD_SECONDS = 600;

export const WORK_START_NOTE = 'You gave no time of day, so I used the start of your working hours.';

export interface When {
  due_at: string;
  /** How the time was chosen, in plain text. */
  note?: string;
  warnings?: string[];
  meeting?: string;
}

/** The words that give a time, with the zone that follows them. */
export function whenIn(said: Said): string | undefined {
  const exact = said.take(ISO_TIME);
  if (exact) return exact;
  const zone = said.take(ZONE);
  const when = said.when();
  return when && zone ? `${when} ${zone}` : when;
}

/** In a conversation, a time that cannot be used becomes a question, so that the rest of the request is kept. */
export async function orAsk<T>({ message }: Call, argument: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (message && isKind(error, 'invalid')) throw new Question(escapeMarkdown(error.message), { argument });
    throw error;
  }
}

async function beforeMeeting({ services, ctx }: Call, clock: Clock, seconds: number): Promise<When> {
  const to = localTo(clock.now, clock.timezone).plus({ days: DAYS_AHEAD }).toISODate();
  const agenda = await readAgenda(services, ctx, { from: todayOf(clock), to }, { fresh: true });
  const noTime = (why: string) => new PiperError('invalid', `${why} Give me a time instead.`);
  if (!agenda) throw noTime('You have no calendar connected, so I cannot see your next meeting.');
  const failures = agenda.failed.map(({ title, message }) => `I could not read ${title}. ${message}`);
  const meeting = nextMeeting(agenda.events, clock.now);
  if (!meeting) throw noTime(failures.join(' ') || `You have no meeting in the next ${DAYS_AHEAD} days.`);
  const named = `"${meeting.title}", ${localTimeText(meeting.start, clock)}`;
  const due_at = isoOf(localTo(meeting.start, clock.timezone).minus({ seconds }));
  if (!isAfter(due_at, clock.now)) throw noTime(`Your next meeting is too soon for that: ${named}.`);
  return {
    due_at,
    note: `Your next meeting is ${named}. If it moves, this reminder stays where it is.`,
    warnings: [...failures.map((failure) => `${failure} It may hold an earlier meeting.`), ...agenda.warnings],
    meeting: `${meeting.title} starts at ${localTo(meeting.start, clock.timezone).toFormat('HH:mm')}`,
  };
}

/** One time still to come, which may hang on the user's calendar. */
export async function whenOf(call: Call, text: string, clock: Clock): Promise<When> {
  const [matched, lead] = BEFORE_MEETING.exec(plainWords(text)) ?? [];
  const seconds = matched && (lead ? secondsIn(lead) : USUAL_LEAD_SECONDS);
  if (seconds) return beforeMeeting(call, clock, seconds);
  const { at, time_given } = parseMoment(text, clock);
  return { due_at: at, note: time_given ? undefined : WORK_START_NOTE };
}
