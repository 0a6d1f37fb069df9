import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import type { Issue } from '../../domain/issue.js';
import { BULK_CAP, type EditRequest, type IssueEdit, type Selection } from '../../domain/issue-edit.js';
import { link, md, paragraphs } from '../../domain/markdown.js';
import { parsePhrase } from '../../domain/references/phrase.js';
import { Question, type Reply } from '../../domain/reply.js';
import { count } from '../../domain/words.js';
import type { Place } from '../../runtime/trackers.js';
import type { editIssues } from '../../workflows/index.js';
import { text } from '../arguments.js';
import type { Call, Start } from '../command.js';
import { inPlace, issueEntity, issueNames, locateIssues, placeOf } from './args.js';
import { bulkReply } from './bulk-reply.js';
import { filterArgs, filterOf } from './filter.js';

// Strict, because a misspelt condition that was dropped would widen the change.
const filter = z.strictObject({ ...filterArgs, query: text(256).optional().describe('Only issues with these words') });

/** The arguments that say which issues a change is for. */
export const whichIssues = {
  issue: issueNames('The issue, or several: a number, owner/repo#12, an address or words from the title').optional(),
  filter: filter.optional().describe(`In place of issue: all that fit, up to ${BULK_CAP}, after a preview`),
  ...inPlace,
};

type Which = z.output<z.ZodObject<typeof whichIssues>>;

const NEGATES = /\b(?:not?|n['’]t|never|except|excluding|but|other|apart|besides|unless|without|or|than)\b|#\d/i;

async function filtered(call: Call, args: Which, given: z.output<typeof filter>, state: Issue['state']) {
  const place = await placeOf(call, args);
  const { filter, noun, conditions, unread } = await filterOf(call, place, given, state);
  const { query } = given;
  if (unread) {
    const words = unread.replace(/^(?:about|mentioning|containing|matching) /i, '');
    const narrowed = { issue: undefined, filter: { ...given, other_words: undefined, query: words } };
    const option = { label: `Preview only the ${noun}s${conditions} that mention "${words}"`, args: narrowed };
    throw new Question(
      paragraphs(
        md`I cannot pick issues by "${unread}", so I have changed nothing.`,
        'I can go by state, label, assignee, milestone and staleness, or by number. In a preview, "yes except 2" leaves one out.',
      ),
      { options: NEGATES.test(unread) || query ? [] : [option] },
    );
  }
  const selection = { filter, query, noun, conditions: `${conditions}${query ? ` that mention "${query}"` : ''}` };
  return { place, selection };
}

/** The issues that a change is for. `state` is the one that they are likely to be in. */
export async function selectIssues(
  call: Call,
  args: Which,
  state: Issue['state'] = 'open',
): Promise<{ place: Place; selection: Selection }> {
  const { issue = [] } = args;
  if (args.filter && issue.length > 0) throw new PiperError('invalid', 'Give either issue or filter, not both.');
  if (args.filter) return filtered(call, args, args.filter, state);
  if (issue.length === 0) throw new Question('Which issue?', { argument: 'issue' });
  // "Those login bugs", when nothing shown fits, must not be taken for the title of one issue.
  const several = issue.length === 1 ? parsePhrase(String(issue[0])) : undefined;
  if (several?.plural && several.words.length > 0) {
    const labels = several.noun === 'bug' ? ['bug'] : undefined;
    return filtered(call, args, { labels, other_words: several.words.join(' ') }, state);
  }
  const { place, numbers } = await locateIssues(call, { ...args, issue }, { prefer: state });
  return { place, selection: { numbers } };
}

/** One named issue is a plain write. Anything more waits for its preview to be approved. */
export function startEdit(
  { place, selection }: Awaited<ReturnType<typeof selectIssues>>,
  edit: IssueEdit,
  verb: 'Close' | 'Reopen' | 'Update' | 'Assign' | 'Unassign',
): Start<EditRequest> {
  const input = { target: place.target, selection, edit, verb };
  const [only, second] = 'numbers' in selection ? selection.numbers : [];
  if (only === undefined || second !== undefined) {
    return { input, hold: true, text: md`Preparing a preview of the change in ${place.name}.` };
  }
  return { input, text: md`${verb.replace(/e?$/, 'ing')} ${place.tracker.keyOf(only)} in ${place.name}.` };
}

/** Words the result of any edit. `already` says how an issue that needed no change was: "was already closed". */
export function editReply(
  result: Awaited<ReturnType<typeof editIssues>>,
  already: (issue: Issue, edit: IssueEdit) => string,
): Reply {
  if (result.kind === 'bulk') return bulkReply(result.verb.replace(/e?$/, 'ed'), result);
  if (result.kind === 'none') {
    const { matched, described } = result;
    const why =
      matched === 0
        ? `There are no ${described}`
        : `I found ${described}, and ${matched === 1 ? 'it needs no' : 'none needs the'} change`;
    return { text: md`${why}, so nothing was changed.`, data: { changed: [], matched } };
  }
  const { issue, summary, place, warning, dropped, link: linked, comments, edit } = result;
  const unchanged = `${issue.key} in ${place.name} ${warning ? 'is unchanged' : already(issue, edit)}`;
  return {
    text: paragraphs(
      `${md`${summary ?? unchanged}`}: ${link(issue.title, issue.url)}`,
      linked && md`${linked.added ? 'Linked' : 'Already linked'}: ${linked.statement}.`,
      comments > 0 && `Your note is there as ${comments === 1 ? 'a comment' : count(comments, 'comment')}.`,
      edit.comment && !summary && 'Since nothing changed, I did not post your note.',
    ),
    data: { issue, issue_number: issue.number, issue_url: issue.url, changed: summary !== null, dropped },
    entities: [issueEntity(issue, place, place.tracker)],
    warnings: warning ? [warning] : [],
  };
}
