import { reminderStore } from '../../db/reminders.js';
import { PiperError } from '../../domain/errors.js';
import { link, md } from '../../domain/markdown.js';
import { hasProgressed, type Occasion, STALLED } from '../../domain/reminder.js';
import type { Step } from '../../domain/workflow.js';
import type { Services } from '../../runtime/services.js';
import { openPlace } from '../../runtime/trackers.js';
import { postComment } from '../issues/comments.js';
import { notify } from '../notify.js';
import { noticeOf, stillDue } from './timer.js';

export type Finding = { is: 'stalled' | 'commented' } | { is: 'unchecked' | 'uncommented'; reason: string };

export function followUpActivities(services: Services) {
  const { db } = services;

  /** From here on the follow-up can no longer be cancelled. False if it has been cancelled or moved. */
  const claim = ({ job }: Step, occasion: Occasion, fired: boolean) =>
    db.transaction().execute(async (trx) => {
      if (!(await stillDue(trx, job, occasion))) return false;
      await reminderStore(trx, job).endOccasion(occasion.id, fired);
      return true;
    });

  return {
    /** Gives what is left to do, if anything. */
    async checkFollowUp(step: Step, occasion: Occasion): Promise<'comment' | 'remind' | null> {
      const followUp = (await stillDue(db, step.job, occasion))?.follow_up;
      if (!followUp) return null;
      const { tracker } = await openPlace(services, step.job, followUp.target);
      const stalled = !hasProgressed(followUp, await tracker.get(followUp.issue.number));
      if (!(await claim(step, occasion, stalled)) || !stalled) return null;
      return followUp.comment ? 'comment' : 'remind';
    },

    async postFollowUpComment(step: Step, { id }: Occasion): Promise<void> {
      const followUp = (await reminderStore(db, step.job).lock(id))?.follow_up;
      if (!followUp?.comment) throw new PiperError('not_found', 'That follow-up no longer exists.');
      const place = await openPlace(services, step.job, followUp.target);
      await postComment(services, step, place, followUp.issue.number, followUp.comment);
    },

    async reportFollowUp(step: Step, { finding, ...occasion }: Occasion & { finding: Finding }): Promise<void> {
      const reminder = await stillDue(db, step.job, occasion);
      if (!reminder?.follow_up || !(await claim(step, occasion, true))) return;
      const { issue, unless } = reminder.follow_up;
      const named = link(issue.key, issue.url) + md` (${reminder.title})`;
      const reason = 'reason' in finding ? md`${finding.reason}` : '';
      const text = {
        stalled: `${named} ${STALLED[unless]}.`,
        commented: `${named} ${STALLED[unless]}, so I commented on it.`,
        uncommented: `${named} ${STALLED[unless]}, and my comment on it failed. ${reason}`,
        unchecked: `I could not check ${named}, so look at it yourself. ${reason}`,
      }[finding.is];
      await notify(services, step, await noticeOf(db, step.job, reminder, `Follow-up: ${text}`));
    },
  };
}
