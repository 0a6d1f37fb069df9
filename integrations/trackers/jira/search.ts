import { z } from 'zod';
import { isKind } from '../../../domain/errors.js';
import { type IssuePage, type IssueQuery, type ScanPage, wantedState } from '../../../domain/issue.js';
import { fitLabels } from '../../../domain/issue-draft.js';
import { providerError } from '../../http/failures.js';
import { NO_ISSUES } from '../checks.js';
import { earlier, named } from '../remote.js';
import { JIRA } from './client.js';
import type { JiraProject } from './project.js';
import { KEY_PROPERTY, keyValue, LIST_FIELDS, numberOf, rawIssue, toIssue } from './records.js';

export const NOT_IN_LABELS = /\s+/;
/** Jira's largest pages: of bare ids, and of issues with fields. */
const [MOST_IDS, MOST_ISSUES] = [5000, 100];
/** So many numbers in a row without an issue are taken for the end of the project. */
const LONGEST_GAP = 300;

const ORDERS = {
  newest: 'created DESC',
  oldest: 'created ASC',
  recently_updated: 'updated DESC',
  least_recently_updated: 'updated ASC',
};

const quoted = (text: string) => JSON.stringify(text);
/** A bare number is an instant. A written date would be read in the time zone of the user's Jira profile. */
const compared = (field: string, sign: string, time?: string) => time && `${field} ${sign} ${Date.parse(time)}`;
const keyOnly = z.object({ key: z.string() });

function searchPage<T>({ api, key }: JiraProject, item: z.ZodType<T>, terms: unknown[], order: string, more: object) {
  const jql = `${[`project = ${quoted(key)}`, ...terms].filter(Boolean).join(' AND ')}${order && ` ORDER BY ${order}`}`;
  const page = z.object({ issues: z.array(item), nextPageToken: z.string().nullish() });
  return api.json(page, '/search/jql', { method: 'POST', json: { jql, ...more } });
}

/** Reads from the record, not from the search index. Issues that do not exist are left out. */
async function fetchIssues<T>({ api }: JiraProject, item: z.ZodType<T>, issueIdsOrKeys: string[], more: object) {
  const reply = z.object({ issues: z.array(item), issueErrors: z.array(z.unknown()).default([]) });
  const found = await api.json(reply, '/issue/bulkfetch', { method: 'POST', json: { issueIdsOrKeys, ...more } });
  if (found.issueErrors.length === 0) return found.issues;
  throw providerError(JIRA, { kind: 'unavailable', reason: 'It left some issues out.' });
}

export async function list(project: JiraProject, query: IssueQuery, words: string[] = []): Promise<IssuePage> {
  const { limit, offset = 0, assignee, milestone } = query;
  // A search in a project that the user cannot see is simply empty.
  const [{ versions }, person] = await Promise.all([
    project.details(),
    assignee ? project.people.find(assignee) : null,
  ]);
  const version = milestone ? named(versions, milestone, ({ name }) => name) : null;
  if (person === undefined || version === undefined) return NO_ISSUES;
  const state = wantedState(query);
  const terms = [
    (state === 'closed' || query.closed_since || query.closed_before) && 'statusCategory = Done',
    state === 'open' && 'statusCategory != Done',
    ...fitLabels(query.labels ?? [], { notInLabels: NOT_IN_LABELS }).map((label) => `labels = ${quoted(label)}`),
    assignee === null && 'assignee IS EMPTY',
    person && `assignee = ${quoted(person.id)}`,
    version && `fixVersion = ${version.id}`,
    compared('updated', '>=', query.updated_since),
    compared('updated', '<', query.updated_before),
    compared('statusCategoryChangedDate', '>=', query.closed_since),
    compared('statusCategoryChangedDate', '<', query.closed_before),
    // Quoted twice: for JQL, and as a phrase for the text search inside it, which has operators of its own.
    ...words.map((word) => quoted(quoted(word))).map((word) => `(summary ~ ${word} OR description ~ ${word})`),
  ];
  const order = ORDERS[query.order ?? (words.length > 0 ? 'recently_updated' : 'newest')];

  // The search has no total and no offset, so this reads ids, and then the issues of one page.
  const ids: string[] = [];
  let nextPageToken: string | undefined;
  do {
    const page = await searchPage(project, z.object({ id: z.string() }), terms, order, {
      maxResults: MOST_IDS,
      nextPageToken,
    });
    ids.push(...page.issues.map(({ id }) => id));
    nextPageToken = page.nextPageToken ?? undefined;
  } while (nextPageToken && ids.length < offset + limit);

  const issues: IssuePage['issues'] = [];
  const wanted = ids.slice(offset, offset + limit);
  for (let start = 0; start < wanted.length; start += MOST_ISSUES) {
    const some = wanted.slice(start, start + MOST_ISSUES);
    const found = await fetchIssues(project, rawIssue, some, { fields: LIST_FIELDS });
    found.sort((a, b) => some.indexOf(a.id) - some.indexOf(b.id));
    issues.push(
      ...found.filter((raw) => raw.key === project.keyOf(numberOf(raw))).map((raw) => toIssue(project.origin, raw)),
    );
  }
  // The index may still hold an issue in the state that it has just left.
  const current = issues.filter((issue) => state === 'all' || issue.state === state);
  return {
    issues: current,
    total_count: ids.length - wanted.length + current.length,
    total_capped: Boolean(nextPageToken),
  };
}

export async function scan(project: JiraProject, since?: string, cursor?: string | null): Promise<ScanPage> {
  await project.details();
  const [nextPageToken, next_since]: [string | undefined, string] = cursor
    ? JSON.parse(cursor)
    : [undefined, earlier(new Date().toISOString())];
  try {
    const more = { fields: LIST_FIELDS, maxResults: MOST_ISSUES, nextPageToken };
    const page = await searchPage(project, rawIssue, [compared('updated', '>=', since)], 'key ASC', more);
    const issues = page.issues.map((raw) => toIssue(project.origin, raw));
    return { issues, cursor: page.nextPageToken ? JSON.stringify([page.nextPageToken, next_since]) : null, next_since };
  } catch (error) {
    // A page's token expires, and a walk that was left for days would never end.
    if (cursor && isKind(error, 'invalid')) return scan(project, since);
    throw error;
  }
}

/**
 * The number of the issue that was created with this key. The search lags, so it only says where to begin: Jira
 * numbers issues in order, and those after one that is surely older are read one by one from the record.
 */
export async function numberCreated(project: JiraProject, key: string, since: string): Promise<number | undefined> {
  async function highest(term?: string) {
    const { issues } = await searchPage(project, keyOnly, [term], 'key DESC', { fields: ['key'], maxResults: 1 });
    return issues.map(numberOf)[0] ?? 0;
  }
  await project.details();
  const ours = keyOnly.extend({ properties: z.record(z.string(), z.unknown()).default({}) });
  let [from, last] = await Promise.all([highest(compared('created', '<', earlier(since))), highest()]);
  // An issue that was moved here has a high number and an old date, so the hundred before are read too.
  for (from = Math.max(0, from - MOST_ISSUES); from < last + LONGEST_GAP; from += MOST_ISSUES) {
    const keys = Array.from({ length: MOST_ISSUES }, (_, index) => project.keyOf(from + index + 1));
    const found = await fetchIssues(project, ours, keys, { fields: ['created'], properties: [KEY_PROPERTY] });
    const match = found.find(({ properties }) => keyValue.safeParse(properties[KEY_PROPERTY]).data?.key === key);
    if (match) return numberOf(match);
    if (found.length > 0) last = Math.max(last, from + MOST_ISSUES);
  }
  return undefined;
}
