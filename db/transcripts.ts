import type { Owner } from '../domain/context.js';
import { type Database, ownedBy, type Page, pageOf } from './schema.js';

/** What it takes to show conversations again. */
export function transcriptStore(db: Database, owner: Owner) {
  return {
    /** The latest first, each with the message that began it. */
    sessions: (page: Page) =>
      pageOf(
        db
          .selectFrom('conversations')
          .where(ownedBy(owner))
          .select(['session_id', 'total_turns', 'updated_at'])
          .select((query) =>
            query
              .selectFrom('turns')
              .select('user_message')
              .where(ownedBy(owner))
              .whereRef('turns.session_id', '=', 'conversations.session_id')
              .where('turn_number', '=', 1)
              .as('first_message'),
          )
          .orderBy('updated_at', 'desc'),
        page,
      ),

    ratings: async (turnIds: string[]) =>
      turnIds.length === 0
        ? []
        : db
            .selectFrom('feedback')
            .select(['turn_id', 'rating'])
            .where(ownedBy(owner))
            .where('turn_id', 'in', turnIds)
            .execute(),

    /** In the order they were made. */
    receipts: async (workflowIds: string[]) =>
      workflowIds.length === 0
        ? []
        : db
            .selectFrom('receipts')
            .select(['id', 'workflow_id', 'summary', 'inverse', 'undone_at'])
            .where(ownedBy(owner))
            .where('workflow_id', 'in', workflowIds)
            .orderBy('position')
            .execute(),
  };
}
