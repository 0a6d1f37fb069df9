import { z } from 'zod';
import { ISSUE_KINDS } from '../../domain/issue-draft.js';
import { link, md, paragraphs } from '../../domain/markdown.js';
import { count, listOf } from '../../domain/words.js';
import { text } from '../arguments.js';
import { writeCommand } from '../command.js';
import { inPlace, issueEntity, names, placeOf } from '../issues/args.js';

const draftNotes = {
  no_llm: 'No LLM was used: it is a plain draft in your own words.',
  llm_failed: 'The LLM gave no usable answer, so it is a plain draft in your own words.',
  llm: undefined,
  user: undefined,
};

export const createIssue = writeCommand({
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
