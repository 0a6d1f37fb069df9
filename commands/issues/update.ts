import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { lacking } from '../../domain/issue-draft.js';
import { NAMES, namesIn, pattern, targetsIn } from '../../domain/issue-sentences.js';
import type { Said } from '../../domain/language/said.js';
import { wordSet } from '../../domain/language/tokens.js';
import { Question } from '../../domain/reply.js';
import { noCustomFields, noStatuses } from '../../integrations/trackers/checks.js';
import { text } from '../arguments.js';
import { writeCommand } from '../command.js';
import { customFields, names } from './args.js';
import { editReply, selectIssues, startEdit, whichIssues } from './edits.js';

const UPDATING = wordSet(`update edit change set replace rename retitle title description body append add remove take
  drop clear move put make mark label labels unlabel relabel tag tags untag milestone from off bump priority status field`);
const LABEL = '(?:labels?|tags?)';

function wordingIn(said: Said) {
  const field = /\b(?:rename|retitle|title|description|body)\b/i.exec(said.text)?.[0];
  if (!field || !said.has(pattern`\b${field}\b`)) return undefined;
  const value =
    said.take(pattern`(?<=\b${field}\b.*?)(?:\s(?:to say|to read|to|with|saying):?\s|:\s+)(.+)$`) ?? said.subject();
  if (!/description|body/i.test(field)) return { title: value };
  return said.has(/\b(?:add|append)\b/i) ? { append: value } : { body: value };
}

function labelsIn(said: Said) {
  const list = (found: RegExp) => namesIn(said.take(found));
  const set_labels = said.take(pattern`\b(?:clear|remove) (?:all )?(?:the )?(?:labels|tags) (?:on|from|of)\b`)
    ? []
    : list(pattern`(?<=\b(?:change|set|replace) (?:the )?${LABEL}\b.*)\s(?:to|with) (.+)$`);
  const remove_labels =
    list(pattern`\b(?:remove|take|drop|strip) (?:the )?(?:${LABEL} )?(.+?)(?: ${LABEL})? (?:from|off(?: of)?)\b`) ??
    list(pattern`(?<=\bun(?:label|tag)\b.*)\sas (.+)$`);
  const add_labels =
    list(pattern`\b(?:add|apply|put) (?:the |an? )?(?:${LABEL} )?(.+?)(?: ${LABEL})? (?:to|on)\b`) ??
    list(pattern`(?<=^make .*)\san? (${NAMES})$`) ??
    list(pattern`(?<=\b(?:label|tag|mark)\b.*)\sas (?:an? )?(?!.* as )(.+)$`) ??
    list(pattern`(?<=^(?:label|tag|mark) (?:issue |ticket |bug )?(?:\S*\d|it|them)) (?:with )?(?!and )([^#\d].*)$`) ??
    list(pattern`(?<=^(?:label|tag)\b.+?)(?: with)?(?<!\b(?:labell?ed|tagged|to|milestone)) (${NAMES})$`);
  return set_labels || remove_labels || add_labels ? { set_labels, remove_labels, add_labels } : undefined;
}

function milestoneIn(said: Said) {
  if (!/\bmilestone\b/i.test(said.text) || said.has(/^(?:label|tag|mark)\b|\b(?:add|remove) .*\b(?:label|tag)s?\b/i))
    return undefined;
  if (said.take(/\b(?:(?:clear|remove|unset|drop) (?:the |its )?|(?:out of|from) (?:the|its) )milestone\b/i)) {
    return { clear_milestone: true };
  }
  const milestone =
    said.take(/\s(?:to|into|in) (?:the )?milestone (?!.*\bto )(.+)$/i) ??
    said.take(/\s(?:to|into|in) (?:the )?(?!.*\bto )(.+?) milestone$/i) ??
    said.take(/(?<=\bmilestone\b.*)\sto (.+)$/i);
  return { milestone };
}

const ISSUE = String.raw`(?:(?:issue|ticket|bug) )?(?:\S*\d|it|that(?: one| issue| ticket)?)`;

function statusIn(said: Said) {
  if (said.has(/\b(?:milestone|title|description|body|labels?|tags?)\b/i)) return undefined;
  const status =
    said.take(/(?<=^(?:set|change|update)\b.*\bstatus\b.*)\sto (.+)$/i) ??
    said.take(
      /(?<=^(?:move|transition|drag|send)\b.*)\s(?:back )?(?:to|into) (?:the )?(?!.*\bto (?!do$))(?:status )?(.+?)(?: status| column)?$/i,
    ) ??
    said.take(/(?<=^(?:mark|set|put)\b.*)\s(?:as |to )?(in (?:progress|review))$/i);
  return status ? { status } : undefined;
}

/** "Set the story points of PM-12 to 5" */
function fieldIn(said: Said) {
  if (/^\w+ (?:the )?(?:labels?|tags?|title|description|body)\b/i.test(said.text)) return undefined;
  const name = said.take(
    pattern`(?<=^(?:set|change|clear) )(?:the )?(?:field )?(.+?)(?: field)? (?:of|on|for)(?= ${ISSUE}(?: to .+)?$)`,
  );
  if (!name) return undefined;
  const value = said.take(/\sto (.+)$/is);
  return value || said.has(/^clear\b/i) ? { fields: { [name]: value ?? null } } : undefined;
}

export const updateIssue = writeCommand({
  name: 'update_issue',
  title: 'Update issues',
  description:
    "Changes an issue's title, description, labels, milestone, status or custom fields; several issues after a preview.",
  group: 'issues',
  keywords: ['edit', 'rename', 'label', 'tag', 'milestone', 'status', 'transition', 'field'],
  needs: 'tracker',
  args: z.object({
    ...whichIssues,
    title: text(1000).optional().describe('Its new title'),
    body: z.string().max(200_000).optional().describe('Its new description, in place of the old one'),
    append: text(200_000).optional().describe('Text to add to the end of its description'),
    add_labels: names('Labels to add; the others stay'),
    remove_labels: names('Labels to take off; the others stay'),
    set_labels: names('Labels in place of all that it has'),
    milestone: text(200).optional().describe('The milestone to move it to'),
    clear_milestone: z.boolean().optional().describe('Take it out of its milestone'),
    status: text(200).optional().describe('The status to move it to, such as "In Progress"'),
    fields: customFields.optional().describe('Custom fields to set, by name or id; null clears one'),
  }),
  examples: [
    'rename #12 to [Checkout fails on Safari]',
    'change the title of issue 7 to [Add CSV export]',
    'add the label urgent to #31',
    'remove the wontfix label from issue 9',
    'label it p1',
    'tag #44 as frontend',
    'set the milestone of #18 to [Beta 2]',
    'move ticket 23 to the [March launch] milestone',
    'update the description of #5: [only happens when logged out]',
    'edit issue 16',
    'retitle that issue [Search drops the last result]',
    'take the blocked tag off that ticket',
    'mark #27 as high priority',
    'put 52 in milestone [v2.0]',
    'replace the body of bug 60 with [see the attached trace from support]',
    'label the [login] bug as regression',
    'clear the milestone on #3',
    'update #8',
    'change the labels on 14 to ui and design',
    'bump the priority of ticket 19',
    'unlabel #21 as needs-info',
    'label all unassigned issues triage',
    'tag these as ui',
    'label all the tickets assigned to Kim needs-review',
    'label it urgent',
    'move PM-12 to [In Progress]',
    'move it to [In Review]',
    'move ENG-7 back to [To Do]',
    'move #9 to [done]',
    'set the status of OPS-31 to [Blocked]',
    'transition ticket 14 to [QA]',
    'mark WEB-3 as in progress',
    'set the story points of PM-12 to [5]',
    'change the severity field on ENG-40 to [major]',
    'clear the due date on PM-8',
    'make #6 a bug',
    'add the label stale to every inactive ticket',
    'remove the p1 label from all closed bugs',
    'add to the description of #5: [also seen on Android]',
  ],
  parse: (said) => ({
    ...(wordingIn(said) ?? milestoneIn(said) ?? statusIn(said) ?? fieldIn(said) ?? labelsIn(said)),
    ...targetsIn(said, UPDATING),
  }),
  workflow: 'editIssues',
  async prepare(call, args) {
    const { title, body, append, status, add_labels: add = [], remove_labels: remove = [], set_labels: set } = args;
    if (args.milestone && args.clear_milestone)
      throw new PiperError('invalid', 'Give milestone or clear_milestone, not both.');
    if (lacking(add, remove).length < add.length)
      throw new PiperError('invalid', 'A label cannot be both added and removed. Choose one.');
    const milestone = args.clear_milestone ? null : args.milestone;
    const fields = Object.keys(args.fields ?? {}).length > 0 ? args.fields : undefined;
    const rewords = (title ?? body ?? append ?? fields) !== undefined;
    const selected = await selectIssues(call, args);
    const { tracker } = selected.place;
    if (status && !tracker.statuses) throw noStatuses(tracker.title);
    if (fields && !tracker.checkFields) throw noCustomFields(tracker.title);
    if (!rewords && !status && milestone === undefined && !set && add.length + remove.length === 0) {
      const examples = '"rename it to ...", "add the label p1 to it" or "move it to the Beta milestone"';
      throw new Question(`What should change? Say, for example, ${examples}.`, {});
    }
    const start = startEdit(
      selected,
      { title, body, append, milestone, status, fields, labels: { add, remove, set } },
      'Update',
    );
    if (rewords && start.hold)
      throw new PiperError(
        'invalid',
        'A title, a description or a custom field is changed one issue at a time. Name one.',
      );
    return start;
  },
  done: (result) => editReply(result, () => 'was already that way'),
});
