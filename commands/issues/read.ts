import { z } from 'zod';
import { link, md, numbered, paragraphs, quote } from '../../domain/markdown.js';
import { count, listOf, shorten } from '../../domain/words.js';
import { pageCount, paging } from '../arguments.js';
import { readCommand } from '../command.js';
import { inPlace, issueEntity, issueLine, issueName, locateIssue, names, placeOf } from './args.js';

const showIssueDetails = readCommand({
  name: 'show_issue_details',
  title: 'Show an issue',
  description: "Shows an issue's state, people, labels and description.",
  group: 'issues',
  needs: 'tracker',
  args: z.object({ issue: issueName, ...inPlace }),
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
  parse: (said) => ({ issue: said.issues()[0] ?? said.subject() }),
  async read(call, args) {
    const { place, number } = await locateIssue(call, args);
    const issue = await place.tracker.get(number);
    const facts = [
      issue.state === 'open'
        ? 'Open'
        : `Closed${issue.close_reason ? ` as ${issue.close_reason.replace('_', ' ')}` : ''}`,
      issue.assignees.length > 0 ? `assigned to ${listOf(issue.assignees)}` : 'unassigned',
      issue.labels.length > 0 && `labelled ${listOf(issue.labels)}`,
      issue.milestone && `milestone ${issue.milestone}`,
      count(issue.comment_count, 'comment'),
    ];
    return {
      text: paragraphs(
        `${link(issue.key, issue.url)} ${md`**${issue.title}** in ${place.name}`}`,
        md`${facts.filter(Boolean).join(' · ')}`,
        issue.body.trim() && quote(shorten(issue.body.replace(/^#+ (.*)\n+/gm, '$1: '), 1500)),
      ),
      data: { issue },
      entities: [issueEntity(issue, place.target, place.tracker.title)],
    };
  },
});

const listIssues = readCommand({
  name: 'list_issues',
  title: 'List issues',
  description: "Lists a project's issues.",
  group: 'issues',
  keywords: ['bugs', 'tickets', 'backlog'],
  needs: 'tracker',
  args: z.object({
    state: z.enum(['open', 'closed', 'all']).default('open').describe('Which to list'),
    labels: names('Only issues with all of these labels'),
    ...inPlace,
    ...paging,
  }),
  examples: [
    'list the open issues',
    'show me all the bugs',
    'what issues are open?',
    'how many tickets do we have',
    'show closed issues',
    "what's in the backlog",
    'list issues labelled ui',
    'which bugs are still unresolved',
    'any open tickets?',
    'give me the recent issues',
    'issues',
    'show my issues',
    'what tickets are assigned to me',
    'which issues are stale',
    'list unassigned bugs',
    'what is Dana working on',
    'show everything tagged p1',
    'how many open bugs are there',
    'which issues got closed',
    'show the oldest open tickets',
    'list the feature requests',
    'bugs with no owner',
    'show the backlog',
    'list issues in acme/site',
    "which tickets haven't been touched in a month",
  ],
  parse: (said) => ({
    state: said.oneOf({ closed: ['closed', 'resolved', 'done', 'fixed'], all: ['open and closed', 'open or closed'] }),
    labels: said.labels() ?? (said.has(/\bbugs\b/i) ? ['bug'] : undefined),
  }),
  async read(call, { state, labels, limit, offset, ...where }) {
    const { tracker, target, name } = await placeOf(call, where);
    const page = await tracker.list({ state, labels, limit, offset });
    const noun = state === 'all' ? 'issue' : `${state} issue`;
    const amount =
      page.total_count === 0 ? `No ${noun}s` : pageCount(page.issues.length, page.total_count, offset, noun);
    const scope = md`${page.total_capped ? ' or more' : ''}${labels ? ` labelled ${listOf(labels)}` : ''} in ${name}`;
    return {
      text: paragraphs(`${amount}${scope}${page.issues.length > 0 ? ':' : '.'}`, numbered(page.issues.map(issueLine))),
      data: { ...page },
      entities: page.issues.map((issue) => issueEntity(issue, target, tracker.title)),
    };
  },
});

export const issueReads = [listIssues, showIssueDetails];
