import { type Clock, localTo, todayOf } from '../../domain/dates/clock.js';
import { parseDays } from '../../domain/dates/days.js';
import { exactTime, parseMoment, secondsIn } from '../../domain/dates/moment.js';
import { plainWords } from '../../domain/dates/phrase.js';
import { takeTimeOfDay } from '../../domain/dates/time-of-day.js';
import { dayText } from '../../domain/dates/wording.js';
import type { Said } from '../../domain/language/said.js';
import { timesIn } from '../../domain/language/times.js';
import { plainTokens } from '../../domain/language/tokens.js';
import { md } from '../../domain/markdown.js';
import type { Entity } from '../../domain/reply.js';
import { PRIORITIES, type Todo } from '../../domain/todo.js';

const PRIORITY =
  /(?:\b(?:with|as|at) )?(?:\ban? )?\b(?:(?:urgent|top|high|normal|medium|low)[ -]priority|priority:? (?:urgent|high|normal|medium|low))\b|(?<=[,(] ?)urgent\b\)?|\burgent(?= (?:to-?do|task))/i;

export function priorityIn(said: Said): Todo['priority'] | undefined {
  const words = said.take(PRIORITY)?.toLowerCase().replace('top', 'urgent').replace('medium', 'normal');
  return PRIORITIES.find((priority) => words?.includes(priority));
}

/** Text after a colon is kept whole, but in "todo: send the deck by Friday" the end is plainly a due date. */
export function splitDue(text: string): { title: string; due?: string } {
  const [, title, due] = /^(.+?),? (?:due(?: by| on)?|by|(?=(?:today|tomorrow)(?: at |$))) ?(.+)$/is.exec(text) ?? [];
  const tokens = plainTokens(due ?? '');
  const isTime = timesIn(tokens)[0]?.length === tokens.length;
  return title && isTime ? { title, due } : { title: text };
}

/** "Next week" is due by its last day. A day that has passed is allowed, since work can be overdue. */
export function dueOf(text: string, clock: Clock): Pick<Todo, 'due' | 'due_time'> {
  const words = plainWords(text);
  const timed = () => secondsIn(words.replace(/^in /, '')) || takeTimeOfDay(words, clock).time;
  const at = exactTime(text, clock.timezone) ?? (timed() && parseMoment(text, clock).at);
  if (!at) return { due: parseDays(text, clock).to, due_time: null };
  const local = localTo(at, clock.timezone);
  return { due: local.toISODate(), due_time: local.toFormat('HH:mm') };
}

export function todoEntity({ id, title, project_id, created_at }: Todo): Entity {
  return { kind: 'todo', id, label: `todo "${title}"`, title, project_id: project_id ?? undefined, created_at };
}

export function todoLine(
  { title, due, due_time, priority, project, status }: Todo,
  clock: Pick<Clock, 'now' | 'timezone'>,
) {
  const late = due && due < todayOf(clock) ? 'overdue, was ' : '';
  const notes = [
    status === 'done' ? status : due && `${late}due ${dayText(due, clock)}${due_time ? ` at ${due_time}` : ''}`,
    priority !== 'normal' && `${priority} priority`,
    project,
  ].filter(Boolean);
  return notes.length > 0 ? md`${title} (${notes.join('; ')})` : md`${title}`;
}
