import { z } from 'zod';
import { md, numbered, paragraphs } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { findDuplicates } from '../../runtime/duplicates.js';
import { text } from '../arguments.js';
import { readCommand } from '../command.js';
import { inPlace, issueEntity, placeOf } from '../issues/args.js';
import { coverageWarnings, matchLine } from './matches.js';

export const findDuplicatesCommand = readCommand({
  name: 'find_duplicates',
  title: 'Find duplicates',
  description: "Ranks a project's open and recently closed issues by how like a report they are.",
  group: 'issues',
  keywords: ['similar', 'already reported'],
  needs: 'tracker',
  args: z.object({
    title: text(10_000).meta({ description: 'What the report is about', ask: 'What is the report about?' }),
    body: z.string().max(200_000).optional().describe('Its description'),
    limit: z.int().min(1).max(100).default(10).describe('How many to rank'),
    ...inPlace,
  }),
  examples: [
    'has anyone already reported [the login crash on mobile]?',
    'find duplicates of [checkout is slow on Safari]',
    'is [exports time out] a duplicate?',
    'check for duplicates of [wrong totals in the cart]',
    'has [the blank dashboard] been reported before',
    'would [dark mode for the editor] be a duplicate',
    'did someone already file [the missing invoice emails]',
    'any duplicates for [password reset link expires]',
    'run a duplicate check on [uploads fail on large files]',
    'is [the frozen search box] a known issue already',
    'look for possible dupes of [notifications arrive twice]',
    'is there already a bug for [the crash on start-up]?',
    'do we already have a ticket about [slow search]',
    'was [the broken unsubscribe link] already reported',
  ],
  parse: (said) => ({ title: said.subject() }),
  async read(call, { title, body, limit, ...where }) {
    const place = await placeOf(call, where);
    const { findings, coverage } = await findDuplicates(call.services, call.ctx, place, [{ title, body }], { limit });
    const ranked = findings[0]?.matches ?? [];
    const alike = ranked.filter(({ strength }) => strength !== 'faint');
    const none = md`Nothing in ${place.name} looks like that, among ${count(coverage.compared, 'open or recently closed issue')}.`;
    const suggestion = coverage.error
      ? 'Try again in a moment.'
      : 'Ask again, or say "analyze the repository" to read them all.';
    const [warning] = coverageWarnings(coverage);
    return {
      text:
        alike.length > 0
          ? paragraphs(md`${count(alike.length, 'issue')} like that in ${place.name}:`, numbered(alike.map(matchLine)))
          : warning
            ? 'I cannot tell yet.'
            : none,
      data: { issues: ranked, total_count: ranked.length, coverage },
      entities: alike.map((match) => issueEntity(match, place.target, place.tracker.title)),
      ...(warning && { warnings: [warning], fallback: { error: warning, suggestion } }),
    };
  },
});
