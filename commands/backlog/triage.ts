import { z } from 'zod';
import { BULK_CAP } from '../../domain/issue-edit.js';
import { md } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { writeCommand } from '../command.js';
import { inPlace, placeOf } from '../issues/args.js';
import { bulkReply } from '../issues/bulk-reply.js';

export const triageIssues = writeCommand({
  name: 'triage_issues',
  title: 'Triage issues',
  description: 'Proposes labels for unlabelled issues and links for duplicates, and applies those that you approve.',
  group: 'issues',
  keywords: ['groom', 'dedupe'],
  needs: 'tracker',
  args: z.object({
    limit: z.int().min(1).max(BULK_CAP).default(50).describe('The most issues to propose changes to, newest first'),
    ...inPlace,
  }),
  examples: [
    'triage the open issues',
    'triage the backlog',
    'suggest labels for the unlabelled issues',
    'go through the new bugs and label them',
    'clean up the backlog',
    'sort out the untriaged tickets',
    'run triage',
    'find duplicates and propose labels',
    'groom the backlog',
    'categorise the incoming issues',
    "help me triage this week's bug reports",
    'dedupe the tracker',
    'auto-label everything that has no label',
    'do a triage pass on the repo',
    'tidy up and organize our tickets',
  ],
  workflow: 'triageIssues',
  async prepare(call, { limit, ...where }) {
    const { target, name } = await placeOf(call, where);
    const text = md`Triaging ${name}. Nothing changes until you approve the preview.`;
    return { input: { target, limit }, text, hold: true };
  },
  done({ place, applied, examined, open_issues }) {
    const reply = applied
      ? bulkReply('Triaged', applied)
      : {
          text: md`I looked at ${count(open_issues, 'open issue')} in ${place.name} and have no label or duplicate to propose.`,
        };
    const rest = open_issues - examined;
    return {
      ...reply,
      data: { changed: [], ...reply.data, examined, open_issues },
      warnings: rest > 0 ? [`I did not get to ${count(rest, 'older issue')}. Triage again to go on.`] : [],
    };
  },
});
