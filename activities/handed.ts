import type { JobContext } from '../domain/context.js';
import type { Action, Reply } from '../domain/reply.js';

/** Words the result of a command's workflow. */
export type WordResult = (command: string, result: unknown, job: JobContext) => Reply;

/** Runs a read command as the job's user, in the time zone that they have now. */
export type RunRead = (job: JobContext, action: Action) => Promise<Reply>;

/** What activities need from the layers above them, handed in at start-up. */
export interface Handed {
  wordResult: WordResult;
  runRead: RunRead;
}
