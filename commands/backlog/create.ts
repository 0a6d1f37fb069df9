import { z } from 'zod';
import { fullKey } from '../../domain/issue.js';
import { link, md, paragraphs } from '../../domain/markdown.js';
import { count, listOf } from '../../domain/words.js';
import { writeCommand } from '../command.js';
import { inPlace, issueEntity, placeOf } from '../issues/args.js';
import { checkBeforeFiling } from './check.js';
import { draftNotes } from './draft.js';
import { coverageWarnings, labelsText, similarText } from './matches.js';
import { issueFields, issueFieldsIn, issueRequest } from './request.js';
import { draftMeant, pointerIn } from './stored-draft.js';

export const createIssue = writeCommand({
  name: 'create_issue',
  title: 'File an issue',
  description: "Files a bug, a feature request or a task in a project's tracker.",
  group: 'issues',
  aliases: ['create_ticket', 'create_github_issue'],
  keywords: ['bug', 'ticket', 'feature', 'report'],
  needs: 'tracker',
  args: issueFields.extend({
    allow_duplicate: z.boolean().optional().describe('File it without looking for duplicates'),
    draft_id: z.string().max(100).optional().describe('File this draft word for word, in place of the other fields'),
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
    'file a bug that [comments sent to me arrive empty]',
    'file an issue that [tickets moved to done stay open]',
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
    'file that draft',
    'file the draft',
    'now file my draft',
    'submit this draft as it is',
    'go ahead and create the draft',
    'file an urgent bug for [the checkout outage] and assign it to me',
    'create a task to [renew the certificates], assign to maria, low priority',
  ],
  parse(said) {
    const pointer = pointerIn(said);
    return pointer ? { title: pointer, allow_duplicate: said.has(/\banyway\b/i) || undefined } : issueFieldsIn(said);
  },
  workflow: 'createIssue',
  async prepare(call, args) {
    const chosen = await placeOf(call, args);
    const draft = await draftMeant(call, chosen, args);
    const place = draft && draft.target !== chosen.target ? await placeOf(call, draft.target) : chosen;
    const request = draft ?? (await issueRequest(place, args, call.message));
    // A person's request has a sentence, or comes through their model. A program is never stopped, and has find_duplicates if it wants to ask.
    const checked = (request.message !== undefined || call.ctx.source === 'mcp') && !args.allow_duplicate;
    const notes = checked ? await checkBeforeFiling(call, place, request) : undefined;
    return { input: { ...request, notes }, text: md`Filing an issue in ${place.name}.` };
  },
  done(filed) {
    const { issue_data: issue, issue_number, issue_url, place, dropped_labels, dropped_assignees, written_by } = filed;
    const { notes, refusal } = filed;
    const key = refusal ? fullKey(issue.key, place.repository) : issue.key;
    const dropped = (noun: string, items: string[]) =>
      items.length > 0 &&
      `${place.tracker} dropped the ${noun}${items.length > 1 ? 's' : ''} ${listOf(items)}${refusal ? '' : '; you may lack the right to set that there'}.`;
    const warnings = [
      refusal !== null &&
        `The project's own tracker did not take it, so it is in the fallback tracker, ${place.tracker}, where you can name it as ${key}. The reason: ${refusal}`,
      dropped('field', filed.dropped_fields),
      dropped('label', dropped_labels),
      dropped('assignee', dropped_assignees),
      filed.title_shortened &&
        `The title was too long for ${place.tracker}, so it is shortened there and whole at the top of the body.`,
      filed.overflow_comments > 0 &&
        `The body was too long for ${place.tracker}, so the rest is in ${count(filed.overflow_comments, 'comment')}.`,
      ...(notes ? coverageWarnings(notes.coverage) : []),
    ].filter((warning) => warning !== false);
    return {
      text: paragraphs(
        `Created ${link(key, issue.url)} ${md`in ${place.name}: ${issue.title}`}`,
        similarText(notes?.similar ?? []),
        labelsText(notes?.suggested_labels ?? []),
        draftNotes[written_by],
      ),
      data: {
        issue_number,
        issue_url,
        issue_data: issue,
        dropped_labels,
        dropped_assignees,
        used_fallback: refusal !== null,
        llm_used: written_by === 'llm',
        ...notes,
      },
      // The similar issues are left out, so that "assign it to me" can only mean the new one.
      entities: [issueEntity(issue, place, place.tracker)],
      warnings,
    };
  },
});
