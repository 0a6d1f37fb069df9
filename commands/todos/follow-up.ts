import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { md } from '../../domain/markdown.js';
import { hasProgressed, PROGRESS } from '../../domain/reminder.js';
import { clockOf } from '../../runtime/clock.js';
import { text } from '../arguments.js';
import { writeCommand } from '../command.js';
import { inPlace, issueName, locateIssue } from '../issues/args.js';
import { examples } from './examples.js';
import { timerReply } from './reminder-wording.js';
import { orAsk, whenIn, whenOf } from './when.js';

const USUAL_COMMENT = 'Is there any update on this?';

export const followUp = writeCommand({
  name: 'follow_up',
  title: 'Follow up on an issue',
  description: 'Looks at an issue later, and reminds you or comments on it only if it has not moved.',
  group: 'todos',
  keywords: ['chase', 'watch', 'stalled', 'nag'],
  needs: 'tracker',
  args: z.object({
    issue: issueName,
    when: text(200).meta({
      description: 'When to look: an ISO time, or words such as "Friday"',
      ask: 'When should I check on it?',
    }),
    unless: z.enum(PROGRESS).default('moved').describe('What keeps Piper quiet; any change counts as moved'),
    action: z.enum(['remind', 'comment']).optional().describe('What to do otherwise; remind, unless a body is given'),
    body: text(10_000).optional().describe('The comment to post'),
    ...inPlace,
  }),
  examples: examples.follow_up,
  parse(said) {
    const comments = said.has(/(?:,|\bthen|\band|^|day|tomorrow)\s*(?:(?:post|leave|add) an? )?comment\b/i);
    return {
      issue: said.issues()[0],
      when: whenIn(said),
      unless: said.oneOf({
        closed: ['still open', 'closed', 'fixed', 'resolved', 'done'],
        assigned: ['unassigned', 'assigned', 'picks it up', 'picked up'],
        replied: ['replies', 'replied', 'reply', 'responds', 'response', 'answers', 'nobody comments', 'no comments'],
      }),
      action: comments ? ('comment' as const) : undefined,
      body: comments ? said.subject() : undefined,
    };
  },
  workflow: 'createReminder',
  async prepare(call, { when, unless, action, body, ...where }) {
    const clock = await clockOf(call.services.db, call.ctx);
    const { due_at, meeting, ...remarks } = await orAsk(call, 'when', () => whenOf(call, when, clock));
    const { place, number } = await locateIssue(call, where);
    const found = await place.tracker.get(number);
    const { key, url, title, updated_at, comment_count, labels, assignees } = found;
    const follow_up = {
      target: place.target,
      issue: { number, key, url, updated_at, comment_count, labels, assignees },
      unless,
      comment: action === 'comment' || (body && !action) ? (body ?? USUAL_COMMENT) : undefined,
    };
    if (hasProgressed(follow_up, found)) {
      throw new PiperError(
        'conflict',
        `${key} is already ${found.state === 'closed' ? 'closed' : unless}, so there is nothing to wait for.`,
      );
    }
    const reminder = { title, due_at, timezone: clock.timezone, repetition: null, follow_up };
    return { input: { reminder, ...remarks }, text: md`Setting a follow-up on ${key}.`, hold: true, previews: false };
  },
  done: timerReply,
});
