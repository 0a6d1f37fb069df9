import type { JobContext } from '../../domain/context.js';
import { type Clock, isoOf, localTo } from '../../domain/dates/clock.js';
import { localTimeText, repetitionText, timeText } from '../../domain/dates/wording.js';
import { escapeMarkdown, link, md, paragraphs } from '../../domain/markdown.js';
import { type Reminder, STALLED } from '../../domain/reminder.js';
import type { Entity, Reply } from '../../domain/reply.js';

type Viewer = Pick<Clock, 'now' | 'timezone'>;

const HOW_OFTEN = { minute: 'hourly', day: 'daily', week: 'weekly', month: 'monthly' };

/** It also answers to its time and its kind: "my 3pm reminder", "the daily one", "the follow-up on #12". */
export function reminderEntity(
  { id, title, due_at, repetition, follow_up, created_at }: Reminder,
  viewer: Viewer,
): Entity {
  const when = localTimeText(due_at, viewer);
  const repeats = repetition && repetitionText(repetition);
  const tags = [
    /^[a-z]+/.exec(when)?.[0].concat("'s"),
    localTo(due_at, viewer.timezone).toFormat('cccc ha h:mma HH:mm'),
    repetition &&
      `repeating recurring ${repeats} ${repeats?.includes('weekday') ? 'daily' : HOW_OFTEN[repetition.unit]}`,
    follow_up && `follow-up ${follow_up.issue.key}`,
  ].filter((tag) => typeof tag === 'string');
  const label = `${follow_up ? `follow-up on ${follow_up.issue.key}` : `reminder "${title}"`} (${when})`;
  return { kind: 'reminder', id, label, title, tags, created_at };
}

export function reminderData(
  { id, title, status, due_at, repetition, follow_up, created_at }: Reminder,
  timezone: string,
) {
  const watched = follow_up && {
    issue: follow_up.issue.key,
    url: follow_up.issue.url,
    unless: follow_up.unless,
    comment: follow_up.comment ?? null,
  };
  const repeats = repetition && repetitionText(repetition);
  return {
    id,
    title,
    status,
    due_at: isoOf(localTo(due_at, timezone)),
    timezone,
    repeats,
    follow_up: watched,
    created_at,
  };
}

function subjectOf({ title, follow_up }: Reminder): string {
  if (!follow_up) return md`${title}`;
  const { issue, unless, comment } = follow_up;
  const action = comment ? md`comment "${comment}"` : 'remind you';
  return `if ${link(issue.key, issue.url)} ${md`(${title})`} ${STALLED[unless]}, I will ${action}`;
}

export function reminderLine(reminder: Reminder, viewer: Viewer): string {
  const { due_at, repetition } = reminder;
  return `**${localTimeText(due_at, viewer)}**: ${subjectOf(reminder)}${repetition ? ` (${repetitionText(repetition)})` : ''}`;
}

/** The reply to setting or moving a reminder, with its exact time and zone. */
export function timerReply(
  { reminder, note, warnings }: { reminder: Reminder; note?: string; warnings?: string[] },
  { createdAt: now, timezone }: JobContext,
): Reply {
  const { due_at, repetition, follow_up, snoozed } = reminder;
  const time = timeText(due_at, { now, timezone }).replace(/^(?=[A-Z])/, 'on ');
  const repeats = repetition && repetitionText(repetition);
  const when = !repeats ? time : snoozed ? `${time}, then ${repeats} as before` : `${repeats}, starting ${time}`;
  const sentence = follow_up
    ? `I will check ${when}: ${subjectOf(reminder)}.`
    : `I will remind you ${when}: ${subjectOf(reminder)}`;
  return {
    text: paragraphs(snoozed ? `Snoozed. ${sentence}` : sentence, note && escapeMarkdown(note)),
    data: { reminder: reminderData(reminder, timezone) },
    entities: [reminderEntity(reminder, { now, timezone })],
    warnings,
  };
}
