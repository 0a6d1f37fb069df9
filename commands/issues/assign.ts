import { z } from 'zod';
import { NAMES, namesIn, pattern, personIn, targetsIn } from '../../domain/issue-sentences.js';
import { wordSet } from '../../domain/language/tokens.js';
import { Question } from '../../domain/reply.js';
import { listOf } from '../../domain/words.js';
import { writeCommand } from '../command.js';
import { names } from './args.js';
import { editReply, selectIssues, startEdit, whichIssues } from './edits.js';

const ASSIGNING = wordSet(`assign reassign unassign give hand over delegate put make let add take remove set from off
  assignee assignees owner work handle ill will instead too also`);

export const assignIssue = writeCommand({
  name: 'assign_issue',
  title: 'Assign issues',
  description: 'Assigns an issue to people or takes them off it; several issues after a preview.',
  group: 'issues',
  keywords: ['unassign', 'reassign', 'owner'],
  needs: 'tracker',
  args: z.object({
    ...whichIssues,
    assignees: names('Who: a login, a name or an email address; "me" is you'),
    replace: z.boolean().optional().describe('Take everyone else off'),
    unassign: z.boolean().optional().describe('Take these people off, or everyone if none is named'),
  }),
  examples: [
    'assign #12 to me',
    'assign it to Priya',
    'give ticket 7 to @marco',
    'reassign issue 31 to dana',
    "I'll take #9",
    'put Sam on bug 44',
    'make Lena the owner of #18',
    'hand that issue over to Tom',
    'set the assignee of 23 to kim',
    'unassign me from #5',
    'assign the [login] bug to Alex and Jo',
    'have Noor work on #27',
    'take Raj off ticket 16',
    'assign me to issue 3',
    'delegate #52 to Chris',
    'add Mia as an assignee on 60',
    'let Ben handle that one',
    '#14 should go to Omar',
    'assign this issue',
    'unassign #12',
    'reassign #4 to j-okafor',
    'reassign 17 to @lee',
    'assign #8 to mchen42',
    'assign the [export] bug to me',
    'reassign it to kai',
    'reassign that ticket to Mo instead',
    'unassign me from it',
    'assign all the unassigned bugs to me',
    'assign these to dana',
    "reassign all of Sam's tickets to Lee",
  ],
  parse(said) {
    const replace = said.has(/\b(?:reassign|instead|hand|owner|should go|(?:set|change) the assignee)\b/i);
    const nobody = said.take(/\bto (?:nobody|no one)$|\beveryone (?:from|off)\b/i);
    const unassign = Boolean(nobody) || said.has(/\b(?:un-?assign|remove|off)\b/i);
    const list =
      said.take(/(?<!\bassigned )\bto (\p{Lu}[\p{L}'.-]+(?: \p{Lu}[\p{L}'.-]+)+)(?: instead)?$/u) ??
      said.take(pattern`(?<!\bassigned )\bto (${NAMES})(?: instead| too| as well)?$`) ??
      said.take(
        pattern`\b(?:put|make|have|let|add|take|remove|(?:re|un)?assign) (?!\w+-\d+ (?:to|from)\b)(${NAMES})(?= (?:on|to|off|from|the|as|work|handle|own|take)\b)`,
      ) ??
      said.take(/\b(i)(?:'?ll| will| can)? take\b/i);
    const assignees =
      namesIn(list)?.map(personIn) ?? (unassign || said.has(/\bassigned to\b/i) ? undefined : said.people());
    return {
      ...targetsIn(said, ASSIGNING),
      assignees,
      unassign: unassign || undefined,
      replace: (replace && !unassign) || undefined,
    };
  },
  workflow: 'editIssues',
  async prepare(call, { assignees = [], replace, unassign, ...which }) {
    const selected = await selectIssues(call, which);
    const people = assignees.map(personIn);
    if (unassign)
      return startEdit(selected, { assignees: people.length > 0 ? { remove: people } : { set: [] } }, 'Unassign');
    if (people.length === 0) throw new Question('Who should have it?', { argument: 'assignees' });
    return startEdit(selected, { assignees: replace ? { set: people } : { add: people } }, 'Assign');
  },
  done: (result) =>
    editReply(result, ({ assignees }, edit) => {
      if (assignees.length === 0) return 'was already unassigned';
      const removed = edit.assignees?.remove?.map((person) => (person === 'me' ? 'you' : person));
      return removed ? `was not assigned to ${listOf(removed, 'or')}` : `was already assigned to ${listOf(assignees)}`;
    }),
});
