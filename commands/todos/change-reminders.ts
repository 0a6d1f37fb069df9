import { z } from 'zod';
import { reminderStore } from '../../db/reminders.js';
import { type Clock, isAfter, isoOf, localTo, todayOf } from '../../domain/dates/clock.js';
import { exactTime, secondsIn } from '../../domain/dates/moment.js';
import { plainWords } from '../../domain/dates/phrase.js';
import { takeTimeOfDay } from '../../domain/dates/time-of-day.js';
import { localTimeText } from '../../domain/dates/wording.js';
import { PiperError } from '../../domain/errors.js';
import type { Said } from '../../domain/language/said.js';
import { bullets, md } from '../../domain/markdown.js';
import { type Reminder, reminderName } from '../../domain/reminder.js';
import type { Args } from '../../domain/reply.js';
import { count } from '../../domain/words.js';
import { clockOf } from '../../runtime/clock.js';
import { text } from '../arguments.js';
import { type Call, writeCommand } from '../command.js';
import { examples } from './examples.js';
import { itemName, lastShown, namesIn, pickEach, pickOne, type Shelf, whichOf } from './pick.js';
import { reminderData, reminderEntity, timerReply } from './reminder-wording.js';
import { orAsk, whenIn, whenOf } from './when.js';

const HOUR_MS = 60 * 60 * 1000;
const TOGETHER_MS = 60_000;
const NO_NAME = /^(?:it|(?:this|that|the|my)(?: one| reminder| follow-?up)?)$/i;
const ALL =
  /\b(?:all|every) (?:of )?(?:my |the )?reminders?(?:$| (?:except|but)\b.*)|(?<!(?:off|from) )\bmy reminders$/i;
const LENGTH = /\b(?:for|by|another) (?:\w+ ){1,5}?(?:min(?:ute)?|h(?:ou)?r|day|week)s?\b|\b\d+ more minutes\b/i;

const ago = ({ now }: Clock, ms: number) => new Date(Date.parse(now) - ms).toISOString();

async function shelfOf({ services, ctx }: Call, clock: Clock): Promise<Shelf<Reminder>> {
  const store = reminderStore(services.db, ctx);
  const [listed, others] = await Promise.all([store.pending(), store.firedSince(ago(clock, 7 * 24 * HOUR_MS))]);
  return { kind: 'reminder', listed, others, entityOf: (reminder) => reminderEntity(reminder, clock) };
}

/** A notification is no turn of the conversation, so "that" is settled here: the last to go off or to be shown. */
async function inView(
  call: Call,
  { listed, others, entityOf }: Shelf<Reminder>,
  clock: Clock,
  argument: string,
  argsFor: (id: string) => Args,
) {
  const shown = await lastShown(call, 'reminder');
  const since = shown?.created_at ?? ago(clock, 24 * HOUR_MS);
  const firedMs = ({ fired_at }: Reminder) => Date.parse(fired_at ?? '');
  const fired = others.filter((one) => firedMs(one) > Date.parse(since));
  const latest = fired.filter((one) => firedMs(fired[0] ?? one) - firedMs(one) < TOGETHER_MS);
  const mentioned = (shown?.entities ?? []).flatMap(
    ({ id }) => [...listed, ...others].find((one) => one.id === id) ?? [],
  );
  const candidates = [latest, mentioned, listed].find((some) => some.length > 0) ?? [];
  const [first, second] = candidates;
  if (!first) throw new PiperError('not_found', 'You have no reminder waiting, and none has just gone off.');
  if (second) throw whichOf('Which reminder?', candidates.map(entityOf), argument, argsFor);
  return first;
}

/** "For 10 minutes" and "to 5pm" are counted from a waiting reminder's own time and day, and otherwise from now. */
function readFrom({ status, due_at, fired_at, snoozed }: Reminder, when: string, clock: Clock): [string, Clock] {
  const justFired = fired_at && !snoozed && isAfter(fired_at, ago(clock, 3 * HOUR_MS));
  if (status !== 'pending' || justFired || !isAfter(due_at, clock.now) || exactTime(when, clock.timezone))
    return [when, clock];
  const words = plainWords(when);
  const length = words.replace(/^(?:(?:for|by|another) )+/, '');
  const [, days, unit = ''] = /^(\d{1,3}) (day|week)s?$/.exec(length) ?? [];
  if (days) return [isoOf(localTo(due_at, clock.timezone).plus({ [unit]: Number(days) })), clock];
  if (secondsIn(length)) return [when, { ...clock, now: due_at }];
  const { time, rest } = takeTimeOfDay(words, clock);
  const day = todayOf({ ...clock, now: due_at });
  return [time && /^(?:to|until|till)?$/.test(rest) && day > todayOf(clock) ? `${day} ${when}` : when, clock];
}

function remindersIn(said: Said): string[] | undefined {
  const issue = said.take(/\bfollow[- ]?up (?:on|for|about) (?:issue |ticket )?((?:#|[a-z]+-)?\d+)/i);
  const names = issue ? [`follow-up on ${issue}`] : namesIn(said, 'reminder')?.filter((name) => !NO_NAME.test(name));
  return names?.length ? names : undefined;
}

export const snoozeReminder = writeCommand({
  name: 'snooze_reminder',
  title: 'Snooze a reminder',
  description: 'Moves a reminder that is waiting, or repeats one that has just gone off.',
  group: 'todos',
  keywords: ['postpone', 'delay', 'reschedule', 'later'],
  args: z.object({
    reminder: itemName.optional().meta({
      description: 'Its id, its number in the list, or words from it. Left out, the one that just went off',
      refers: 'reminder',
    }),
    when: text(200).default('10 minutes').describe('For how long, or until when'),
  }),
  examples: examples.snooze_reminder,
  parse(said) {
    const byTime = said.take(/\b(?:the|my) (?:\d\S*|\w+day|tomorrow)(?:'s)? reminder\b/i);
    const when = (said.has(LENGTH) ? said.take(LENGTH) : undefined) ?? whenIn(said);
    return { when, reminder: byTime ?? remindersIn(said)?.[0] };
  },
  workflow: 'snoozeReminder',
  async prepare(call, { reminder: name, when }) {
    const clock = await clockOf(call.services.db, call.ctx);
    const shelf = await shelfOf(call, clock);
    const choosing = ['reminder', (id: string) => ({ reminder: id })] as const;
    const reminder = await (name
      ? pickOne(call, shelf, String(name), ...choosing)
      : inView(call, shelf, clock, ...choosing));
    const { meeting, ...time } = await orAsk(call, 'when', () => whenOf(call, ...readFrom(reminder, when, clock)));
    return { input: { id: reminder.id, ...time }, text: 'Snoozing the reminder.', hold: true, previews: false };
  },
  done: timerReply,
});

export const cancelReminder = writeCommand({
  name: 'cancel_reminder',
  title: 'Cancel reminders',
  description: 'Stops reminders or follow-ups from going off.',
  group: 'todos',
  keywords: ['stop', 'delete', 'dismiss'],
  args: z.object({
    reminders: z
      .array(itemName)
      .min(1)
      .max(100)
      .optional()
      .meta({ description: 'Each by its id, its number in the list, or words from it', refers: 'reminder' }),
    reminder: itemName.optional().meta({ description: 'Just one, named the same way', refers: 'reminder' }),
    all: z.boolean().optional().describe('Every reminder and follow-up'),
  }),
  examples: examples.cancel_reminder,
  parse(said) {
    if (said.take(ALL)) return { all: true };
    const byDay = said.take(/\b((?:\w+day|tomorrow))'s reminder\b/i);
    return { reminders: byDay ? [byDay] : remindersIn(said) };
  },
  workflow: 'cancelReminders',
  async prepare(call, { reminder, reminders = [], all }) {
    const clock = await clockOf(call.services.db, call.ctx);
    const shelf = await shelfOf(call, clock);
    const chosen = await pickEach(call, shelf, reminders, 'reminders');
    if (reminder) chosen.push(await pickOne(call, shelf, String(reminder), 'reminder', (id) => ({ reminder: id })));
    const preview = chosen.length === 0 && all === true && shelf.listed.length > 0;
    if (preview) chosen.push(...shelf.listed);
    if (chosen.length === 0) chosen.push(await inView(call, shelf, clock, 'reminders', (id) => ({ reminders: [id] })));
    const items = [...new Set(chosen)].map(({ id, title, due_at }) => ({
      id,
      title,
      state: localTimeText(due_at, clock),
    }));
    return {
      input: { items, preview },
      text: `Cancelling ${count(items.length, 'reminder')}.`,
      hold: true,
      previews: preview,
    };
  },
  done({ reminders }, { createdAt: now, timezone }) {
    const lines = reminders.map((reminder) =>
      reminder.status === 'cancelled'
        ? md`Cancelled ${reminderName(reminder)}.`
        : md`It is too late to cancel ${reminderName(reminder)}: it has already gone off.`,
    );
    return {
      text: lines.length > 1 ? bullets(lines) : (lines[0] ?? 'Nothing was changed.'),
      data: { reminders: reminders.map((reminder) => reminderData(reminder, timezone)) },
      // Several would count as a new list, and change what its numbers mean.
      entities: reminders.length > 1 ? [] : reminders.map((reminder) => reminderEntity(reminder, { now, timezone })),
    };
  },
});
