import { z } from 'zod';
import { reminderStore } from '../../db/reminders.js';
import type { Clock } from '../../domain/dates/clock.js';
import { parseDays, periodOf } from '../../domain/dates/days.js';
import { nextOccurrence, parseRepetition, type Repetition } from '../../domain/dates/repetition.js';
import { PiperError } from '../../domain/errors.js';
import { numbered, paragraphs } from '../../domain/markdown.js';
import { Question } from '../../domain/reply.js';
import { clockOf } from '../../runtime/clock.js';
import { pageCount, paging, text } from '../arguments.js';
import { type Call, readCommand, writeCommand } from '../command.js';
import { examples } from './examples.js';
import { reminderData, reminderEntity, reminderLine, timerReply } from './reminder-wording.js';
import { orAsk, type When, WORK_START_NOTE, whenIn, whenOf } from './when.js';

export const listReminders = readCommand({
  name: 'list_reminders',
  title: 'List reminders',
  description: 'Shows the reminders and follow-ups still to come, the soonest first.',
  group: 'todos',
  keywords: ['alarms', 'follow-ups'],
  args: z.object({ due: text(200).optional().describe('Only those due by the end of this day'), ...paging }),
  examples: examples.list_reminders,
  parse: (said) => ({ due: said.has(/\b(?:every|daily|weekly|monthly)\b/i) ? undefined : said.when() }),
  async read({ services, ctx }, { due, ...page }) {
    const clock = await clockOf(services.db, ctx);
    const before = due && periodOf(parseDays(due, clock), clock.timezone).to;
    const { rows, total_count } = await reminderStore(services.db, ctx).page(page, before);
    const heading = `${pageCount(rows.length, total_count, page.offset, 'reminder')}${due ? ' due by then' : ''}, in ${clock.timezone} time:`;
    const none = due
      ? 'You have no reminders due by then.'
      : 'You have no reminders. Say "remind me tomorrow at 9 to send the agenda" to set one.';
    return {
      text: total_count > 0 ? paragraphs(heading, numbered(rows.map((row) => reminderLine(row, clock)))) : none,
      data: { reminders: rows.map((row) => reminderData(row, clock.timezone)), total_count },
      entities: rows.map((row) => reminderEntity(row, clock)),
    };
  },
});

async function scheduleOf(call: Call, when: string, clock: Clock): Promise<When & { repetition?: Repetition }> {
  const repetition = parseRepetition(when, clock);
  if (!repetition) return whenOf(call, when, clock);
  const note = repetition.unit === 'minute' || repetition.time_given ? undefined : WORK_START_NOTE;
  return { due_at: nextOccurrence(repetition, clock.now, clock.timezone), repetition, note };
}

export const createReminder = writeCommand({
  name: 'create_reminder',
  title: 'Set a reminder',
  description: 'Reminds you of something at a time, again and again, or before your next meeting.',
  group: 'todos',
  keywords: ['remind', 'alarm', 'ping', 'nudge'],
  args: z.object({
    title: text(1000).optional().describe('What to remind you of. Only a reminder of your next meeting needs none'),
    when: text(200).meta({
      description:
        'An ISO time, or words: "in 20 minutes", "Friday", "every weekday at 8:30", "10 minutes before my next meeting"',
      ask: 'When should I remind you?',
    }),
  }),
  examples: examples.create_reminder,
  parse: (said) => ({ when: whenIn(said), title: said.subject() }),
  workflow: 'createReminder',
  async prepare(call, args) {
    const clock = await clockOf(call.services.db, call.ctx);
    const {
      due_at,
      repetition = null,
      meeting,
      ...remarks
    } = await orAsk(call, 'when', () => scheduleOf(call, args.when, clock));
    const title = args.title ?? meeting;
    if (!title && call.message) throw new Question('What should I remind you of?', { argument: 'title' });
    if (!title) throw new PiperError('invalid', 'Give a title: what to remind you of.');
    const reminder = { title, due_at, timezone: clock.timezone, repetition, follow_up: null };
    return { input: { reminder, ...remarks }, text: 'Setting the reminder.', hold: true, previews: false };
  },
  done: timerReply,
});
