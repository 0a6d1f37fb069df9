import { z } from 'zod';
import { todayOf } from '../../domain/dates/clock.js';
import { dayText } from '../../domain/dates/wording.js';
import { isKind } from '../../domain/errors.js';
import { fieldText } from '../../domain/issue.js';
import { issuesIn, restOf } from '../../domain/issue-sentences.js';
import { closedAs } from '../../domain/issue-wording.js';
import { wordSet } from '../../domain/language/tokens.js';
import { link, md, paragraphs, quote } from '../../domain/markdown.js';
import { count, listOf, shorten } from '../../domain/words.js';
import { readCommand } from '../command.js';
import { inPlace, issueEntity, issueName, locateIssue } from './args.js';

const SHOWING = wordSet('show view open get pull look at tell about details status read more where who working');

/** The day of an instant where the user is. */
export function dayOf(time: string, timezone: string): string {
  return dayText(todayOf({ now: time, timezone }), { now: new Date().toISOString(), timezone });
}

export const showIssueDetails = readCommand({
  name: 'show_issue_details',
  title: 'Show an issue',
  description: "Shows an issue's state, people, labels, description and latest comments.",
  group: 'issues',
  needs: 'tracker',
  args: z.object({
    issue: issueName,
    comments: z.int().min(0).max(100).default(3).describe('How many of its latest comments to show'),
    ...inPlace,
  }),
  examples: [
    'show issue #12',
    "what's the status of #85?",
    'details of ticket 7',
    'show me that issue',
    'tell me about issue 41',
    'who is working on #9',
    'pull up bug 230',
    'is #15 still open?',
    'what does issue 3 say',
    'view acme/site#18',
    'show me the [login] bug',
    'open the first one',
    '#27',
    'what is ticket 52 about',
    'who is #31 assigned to',
    'has bug 44 been fixed',
    'get me the details on PM-18',
    'what labels does #5 have',
    'read me the comments on issue 16',
    'did #23 get closed',
    "what's the latest on that ticket",
    'look at 60',
    'open issue #8',
    'when was #14 created',
    'more about the second one',
    'where are we with the [checkout] bug',
  ],
  parse: (said) => ({
    comments: said.take(/\b(?:the )?(?:comments|discussion) (?:on|of|for|in)\b/i) ? 20 : undefined,
    issue: issuesIn(restOf(said), SHOWING)[0],
  }),
  async read(call, args) {
    const { place, number } = await locateIssue(call, args);
    const issue = await place.tracker.get(number);
    const day = (time: string) => dayOf(time, call.ctx.timezone);
    let failure: string | undefined;
    const wanted = Math.min(args.comments, issue.comment_count);
    const comments = await (wanted > 0 ? place.tracker.latestComments(issue, wanted) : Promise.resolve([])).catch(
      (error) => {
        if (!isKind(error, 'unavailable', 'rate_limited')) throw error;
        failure = error.message;
        return [];
      },
    );
    const facts = [
      issue.state === 'open' ? 'Open' : `Closed${closedAs(issue.close_reason)}`,
      issue.status && `status ${issue.status}`,
      issue.assignees.length > 0 ? `assigned to ${listOf(issue.assignees)}` : 'unassigned',
      issue.labels.length > 0 && `labelled ${listOf(issue.labels)}`,
      issue.milestone && `milestone ${issue.milestone}`,
      ...Object.entries(issue.fields ?? {}).map(([name, value]) => `${name}: ${shorten(fieldText(value), 80)}`),
      `filed by ${issue.author} (${day(issue.created_at)})`,
      count(issue.comment_count, 'comment'),
    ];
    return {
      text: paragraphs(
        `${link(issue.key, issue.url)} ${md`**${issue.title}** in ${place.name}`}`,
        md`${facts.filter(Boolean).join(' · ')}`,
        issue.body.trim() && quote(shorten(issue.body.replace(/^#+ (.*)\n+/gm, '$1: '), 1500)),
        comments.length > 0 &&
          comments.length < issue.comment_count &&
          `The latest ${count(comments.length, 'comment')}:`,
        ...comments.map(
          ({ author, created_at, body }) => `${md`**${author}** (${day(created_at)}):`}\n${quote(shorten(body, 600))}`,
        ),
      ),
      data: { issue, comments },
      entities: [issueEntity(issue, place.target, place.tracker.title)],
      warnings: failure ? [`I could not read its comments. ${failure}`] : [],
      fallback: failure ? { error: failure, suggestion: 'Try again in a moment.' } : undefined,
    };
  },
});
