import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { CLOSE_REASONS } from '../../domain/issue.js';
import { pattern, targetsIn } from '../../domain/issue-sentences.js';
import { closedAs } from '../../domain/issue-wording.js';
import type { Said } from '../../domain/language/said.js';
import { wordSet } from '../../domain/language/tokens.js';
import { writeCommand } from '../command.js';
import { commentText, issueName, locateBeside } from './args.js';
import { editReply, selectIssues, startEdit, whichIssues } from './edits.js';

const CLOSING = wordSet('close resolve shut mark set');
const REOPENING = wordSet('reopen re-open open unclose revive reactivate bring mark set');
const NOT_PLANNED = `not[ _]planned|won'?t ?(?:fix|do)|invalid|obsolete|no longer (?:relevant|needed)|out of scope`;

const comment = commentText.optional().describe('Why; posted as a comment');

const noteIn = (said: Said) =>
  said.take(
    /(?:\b(?:because|saying|with (?:the|a) (?:comment|note|message|reason)(?: saying)?):?|(?<=\d|\bit):)\s+(.+)$/is,
  );

export const closeIssue = writeCommand({
  name: 'close_issue',
  title: 'Close issues',
  description: 'Closes an issue, or several after a preview, as completed, not planned or a duplicate.',
  group: 'issues',
  keywords: ['resolve', 'done', 'bulk'],
  needs: 'tracker',
  args: z.object({
    ...whichIssues,
    reason: z.enum(CLOSE_REASONS).optional().describe('Completed, unless given'),
    duplicate_of: issueName.optional().meta({ description: 'The issue that it repeats', refers: 'issue' }),
    comment,
  }),
  examples: [
    'close #12',
    'close issue 7 as not planned',
    'mark ticket 31 as done',
    'close it',
    'resolve bug 44',
    'close the [login] bug',
    '#9 is fixed, close it',
    'close 18 as a duplicate of 5',
    'close all the stale bugs',
    "mark #23 as won't fix",
    'we can close that issue now',
    'close out ticket 16',
    'close issues 3, 4 and 8',
    'set #27 to closed',
    'close everything labelled wontfix',
    'mark that bug resolved',
    "shut issue 52, it's no longer relevant",
    'close #60 because [we shipped it yesterday]',
    'bulk close the tickets nobody has touched in 90 days',
    'close the second one',
    'close 14',
    'close an issue',
    'close these',
    'close the issue about [slow uploads]',
    'close the ticket called [Refresh the pricing page]',
    'close all tickets that are not assigned',
    'close the issues that are stale',
    'close all of them',
    'close all my issues',
    'close every unassigned ticket as not planned',
  ],
  parse(said) {
    const note = noteIn(said);
    const duplicate_of = said.take(
      /\b(?:(?:as|it'?s) )?(?:an? )?(?:duplicate|dupe?)s? of (?:issue |ticket |bug )?(.+?)(?=,|$)/i,
    );
    const duplicate = said.take(/\bas (?:an? )?(?:duplicate|dupe?)s?\b/i);
    const notPlanned = said.take(pattern`(?:\bas|,|\bit'?s|\bit is) (?:${NOT_PLANNED})\b|\bnot planned\b`);
    const completed = said.take(/\bas (?:completed?|done|fixed)\b/i);
    said.take(/\b(?:(?:as|to) (?:closed|resolved|done)|(?:closed|resolved|done)$)/i);
    const reason = duplicate ? 'duplicate' : notPlanned ? 'not_planned' : completed ? 'completed' : undefined;
    return { ...targetsIn(said, CLOSING), reason, duplicate_of, comment: note } as const;
  },
  workflow: 'editIssues',
  async prepare(call, { reason, duplicate_of: original, comment, ...which }) {
    const selected = await selectIssues(call, which);
    const duplicate_of = original
      ? await locateBeside(call, selected.place, original, { argument: 'duplicate_of' })
      : undefined;
    if ('numbers' in selected.selection && selected.selection.numbers.some((number) => number === duplicate_of)) {
      throw new PiperError('invalid', 'An issue cannot be a duplicate of itself. Name another issue.');
    }
    const close_reason = reason ?? (duplicate_of ? 'duplicate' : undefined);
    return startEdit(selected, { state: 'closed', close_reason, duplicate_of, comment }, 'Close');
  },
  done: (result) =>
    editReply(
      result,
      ({ close_reason }) => `was already closed${close_reason === 'completed' ? '' : closedAs(close_reason)}`,
    ),
});

export const reopenIssue = writeCommand({
  name: 'reopen_issue',
  title: 'Reopen issues',
  description: 'Reopens a closed issue, or several after a preview.',
  group: 'issues',
  needs: 'tracker',
  args: z.object({ ...whichIssues, comment }),
  examples: [
    'reopen #12',
    'reopen issue 7',
    'open ticket 31 again',
    'reopen it',
    '#9 is back, reopen it',
    'reopen the [login] bug',
    "bug 44 isn't fixed, open it back up",
    'set #18 back to open',
    'unclose 23',
    'bring back issue 16',
    'mark #5 as open again',
    'reopen that ticket because [it still fails on iOS]',
    'revive the closed ticket 27',
    'reactivate issue 52',
    'reopen 14',
    'mark ticket 3 as unresolved',
    'reopen 3, 4 and 5',
    'reopen all the bugs closed yesterday',
  ],
  parse(said) {
    const note = noteIn(said);
    said.take(/^(?:re-)?open\b|\b(?:as|to) (?:open|unresolved)\b/i);
    return { ...targetsIn(said, REOPENING), comment: note };
  },
  workflow: 'editIssues',
  prepare: async (call, { comment, ...which }) =>
    startEdit(await selectIssues(call, which, 'closed'), { state: 'open', comment }, 'Reopen'),
  done: (result) => editReply(result, () => 'was already open'),
});
