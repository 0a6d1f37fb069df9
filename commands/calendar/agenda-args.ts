import type { z } from 'zod';
import type { Agenda, DayRange } from '../../domain/calendar.js';
import { parseWindow, type Window } from '../../domain/calendar-window.js';
import { type Clock, dateOf, todayOf } from '../../domain/dates/clock.js';
import { parseDays } from '../../domain/dates/days.js';
import { PiperError } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import type { Reply } from '../../domain/reply.js';
import { readAgenda } from '../../runtime/calendars.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';

/** The days that a calendar read covers. */
export const days = {
  from: text(100).optional().describe('The first day, as a date or in words'),
  to: text(100).optional().describe('The last day, which is included'),
  when: text(200).optional().describe('Instead of from and to: "next week", "Thursday afternoon"'),
};

export type DayArgs = z.output<z.ZodObject<typeof days>>;

/** Never part of a meeting's title. */
export const IN_CALENDAR = /\b(?:to|on|in|into|from|off) (?:my|the) calendar\b/i;

/** The words for the days. "What did I have on Monday" means the latest one. */
export function daysIn(said: Said): string | undefined {
  const when = said.when() ?? (said.has(/\b(?:my|the) week\b/i) ? 'this week' : undefined);
  const past = said.has(/\b(?:did|was|were|had)\b/i);
  return past ? when?.replace(/^(?:on )?(?=(?:mon|tues|wednes|thurs|fri|satur|sun)day)/i, 'last ') : when;
}

/** Today and so many days after it. */
export function daysAhead(clock: Clock, more: number): Window {
  const from = todayOf(clock);
  return { from, to: dateOf(from).plus({ days: more }).toISODate() };
}

/** Undefined when the arguments name no day. */
export function windowOf({ from, to, when }: DayArgs, clock: Clock): Window | undefined {
  if (when && (from || to)) throw new PiperError('invalid', 'Give either when, or from and to.');
  if (to) return { from: from ? parseDays(from, clock).from : todayOf(clock), to: parseDays(to, clock).to };
  const words = when ?? from;
  return words === undefined ? undefined : parseWindow(words, clock);
}

const HOW_TO_CONNECT = 'Run `piper connect ical` (or google, or caldav), or upload an .ics file.';

export const failures = ({ failed }: Agenda): string[] =>
  failed.map(({ title, message }) => `I could not read ${title}. ${message}`);

export function fallbackFor(errors: string[], failed: { retryable: boolean }[]): Reply['fallback'] {
  const suggestion = failed.every(({ retryable }) => retryable)
    ? 'Try again in a moment.'
    : 'Check your connections with "list my integrations".';
  return failed.length > 0 ? { error: errors.join(' '), suggestion } : undefined;
}

/** Answers from the user's calendars, and says so when there is none or one failed. `whole` is false if one did. */
export async function fromAgenda(
  { services, ctx }: Call,
  { from, to }: DayRange,
  answer: (agenda: Agenda & { whole: boolean }) => Reply,
): Promise<Reply> {
  const about = { from, to, timezone: ctx.timezone };
  const agenda = await readAgenda(services, ctx, { from, to });
  if (!agenda) {
    const error = 'You have no calendar connected.';
    return {
      text: `${error} ${HOW_TO_CONNECT}`,
      data: { ...about, connected: false },
      fallback: { error, suggestion: HOW_TO_CONNECT },
    };
  }
  const { failed, warnings } = agenda;
  const reply = answer({ ...agenda, whole: failed.length === 0 });
  return {
    ...reply,
    data: { ...about, connected: true, ...reply.data, failed },
    warnings: [...failures(agenda), ...warnings],
    fallback: fallbackFor(failures(agenda), failed),
  };
}
