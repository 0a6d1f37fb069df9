import { receiptStore } from '../db/receipts.js';
import { PiperError } from '../domain/errors.js';
import type { Step } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';
import { applyInverse } from './inverse.js';
import { sendOnce } from './once.js';

export function undoActivities(services: Services) {
  async function receiptOf({ job }: Step, id: string) {
    const receipt = await receiptStore(services.db, job).find(id);
    if (!receipt) throw new PiperError('not_found', 'That change has no receipt.');
    return receipt;
  }

  return {
    async describeChanges(step: Step, { changes }: { changes: string[] }) {
      const described = [];
      for (const id of changes) {
        const { summary, url } = await receiptOf(step, id);
        described.push({ id, summary, url });
      }
      return described;
    },

    async undoChange(step: Step, { id }: { id: string }): Promise<null> {
      const { summary, url, before, after, inverse, undone_at } = await receiptOf(step, id);
      return sendOnce(services, step, {
        what: `undoing "${summary}"`,
        async send() {
          if (undone_at) return;
          await applyInverse(services, step, inverse);
          await receiptStore(services.db, step.job).markUndone(id);
        },
        done: () => ({
          result: null,
          receipt: {
            summary: `Undid: ${summary}`,
            url,
            before: after,
            after: before,
            inverse: { impossible: 'An undo is not undone. Ask for the change again.', undo: true },
          },
        }),
      });
    },
  };
}
