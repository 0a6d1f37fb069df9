import { z } from 'zod';
import { ISSUE_KINDS } from '../domain/issue-draft.js';
import { link, md, numbered, paragraphs, quote } from '../domain/markdown.js';
import { count, listOf, shorten } from '../domain/words.js';
import { pageCount, paging, text } from './arguments.js';
import { readCommand, writeCommand } from './command.js';
import { inPlace, issueEntity, issueLine, issueName, locateIssue, names, placeOf } from './issue-args.js';

const draftNotes = {
  no_llm: 'No LLM was used: it is a plain draft in your own words.',
  llm_failed: 'The LLM gave no usable answer, so it is a plain draft in your own words.',
  llm: undefined,
  user: undefined,
};

const createIssue = writeCommand({
  name: 'create_issue',
  title: 'File an issue',
  description: "Files a bug, a feature request or a task in a project's tracker.",
  group: 'issues',
  aliases: ['create_ticket', 'create_github_issue'],
  keywords: ['bug', 'ticket', 'feature', 'report'],
  needs: 'tracker',
  args: z.object({
    title: text(10_000).meta({ description: 'What it is about', ask: 'What should the issue be about?' }),
    body: z.string().max(200_000).optional().describe('Its description, in Markdown'),
    kind: z.enum(ISSUE_KINDS).optional().describe('A bug also gets the label "bug"'),
    labels: names("Labels, added to the project's default ones"),
    assignees: names('Who should work on it; "me" is you'),
    ...inPlace,
  }),
  examples: [
    'file a bug for [the login crash on mobile]',
    'create a bug ticket for [slow checkout on Safari]',
    'create an issue: [add dark mode to settings]',
    'open a ticket about [the missing invoice emails]',
    'log a bug that [exports time out after a minute]',
    'raise an issue for [updating the privacy policy]',
    'new issue [search ignores accents]',
    'report a bug: [the back button loses my filters]',
    'add a feature request for [CSV import]',
    'make a GitHub issue titled [Upgrade the payment SDK]',
    'create a task to [migrate the help centre]',
    'we need a ticket for [the flaky signup flow]',
    '[uploads fail on large files], file a bug',
    'put [better onboarding emails] in the backlog',
    'submit a defect about [wrong totals in the cart]',
    'create an issue',
    'file an issue',
    'file a ticket saying [the invoice PDF shows the wrong address]',
    'open an issue for [supporting dark mode in the editor]',
    'open a bug [images are blurry on retina screens]',
    'bug: [password reset link expires too early]',
    'feature request: [let admins export the audit log]',
    'add an issue to [remove the legacy billing page]',
    'write up a ticket for [errors when saving a profile]',
    'create a story about [inviting teammates by link]',
    'track [the broken unsubscribe link] as a bug',
    '[the dashboard is blank after login] - log that as an issue',
    'I found a bug where [the date picker skips a month]',
    'create a ticket called [Refresh the pricing page] with the label design',
    'file a bug about [crash when opening a shared folder], label it p1',
    'raise a high priority bug on [payments failing with Amex cards]',
    "there's a problem with [sign-in on tablets], open a ticket for it",
    'create an issue with the title [Fix typo in README]',
    'log a ticket regarding [API returns 500 if the name is empty]',
    "file [notifications don't clear after reading] as a bug",
    'report that [the app freezes while syncing]',
    'create issue [Add keyboard shortcuts]',
    'open a new GitHub ticket because [the build is failing on main]',
    'file it',
  ],
  parse: (said) => ({
    kind: said.oneOf({ bug: ['bug', 'defect'], feature: ['feature', 'enhancement', 'story'], task: ['task', 'chore'] }),
    labels: said.labels(),
    title: said.subject(),
  }),
  workflow: 'createIssue',
  async prepare(call, { title, body, kind, labels, assignees, ...where }) {
    const { target, name } = await placeOf(call, where);
    return {
      input: { target, title, body, kind, labels, assignees, message: call.message },
      text: md`Filing an issue in ${name}.`,
    };
  },
  done(filed) {
    const { issue_data: issue, issue_number, issue_url, place, dropped_labels, dropped_assignees, written_by } = filed;
    const dropped = (noun: string, items: string[]) =>
      items.length > 0 &&
      `${place.tracker} dropped the ${noun}${items.length > 1 ? 's' : ''} ${listOf(items)}; you may lack the right to set that there.`;
    const warnings = [
      dropped('label', dropped_labels),
      dropped('assignee', dropped_assignees),
      filed.title_shortened &&
        `The title was too long for ${place.tracker}, so it is shortened there and whole at the top of the body.`,
      filed.overflow_comments > 0 &&
        `The body was too long for ${place.tracker}, so the rest is in ${count(filed.overflow_comments, 'comment')}.`,
    ].filter((warning) => warning !== false);
    return {
      text: paragraphs(
        `Created ${link(issue.key, issue.url)} ${md`in ${place.name}: ${issue.title}`}`,
        draftNotes[written_by],
      ),
      data: {
        issue_number,
        issue_url,
        issue_data: issue,
        dropped_labels,
        dropped_assignees,
        llm_used: written_by === 'llm',
      },
      entities: [issueEntity(issue, place, place.tracker)],
      warnings,
    };
  },
});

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

export const issueCommands = [createIssue, listIssues, showIssueDetails];
