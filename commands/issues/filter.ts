import { z } from 'zod';
import { accountStore } from '../../db/accounts.js';
import { parsePeriod } from '../../domain/dates/days.js';
import { PiperError } from '../../domain/errors.js';
import type { IssueFilter } from '../../domain/issue.js';
import { count, listOf, wordsOf } from '../../domain/words.js';
import type { Place } from '../../runtime/trackers.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';
import { names } from './args.js';

const STALE_DAYS = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

export const daysAgo = (days: number): string => new Date(Date.now() - days * DAY_MS).toISOString();

export const filterArgs = {
  state: z.enum(['open', 'closed', 'all']).optional().describe('Only issues in this state'),
  labels: names('Only issues with all of these labels'),
  assignee: text(100).optional().describe('Only this person\'s issues; "me" is you'),
  mine: z.boolean().optional().describe('Only issues assigned to you'),
  unassigned: z.boolean().optional().describe('Only issues that nobody has'),
  milestone: text(200).optional().describe('Only issues in this milestone'),
  stale: z.boolean().optional().describe(`Only issues with no activity for ${STALE_DAYS} days`),
  stale_days: z.int().min(1).max(36_500).optional().describe('Only issues with no activity for this many days'),
  when: text(200).optional().describe('Only issues updated (or closed, if closed) then: "last week", "since Monday"'),
  other_words: text(2000)
    .optional()
    .describe('Any condition in the request that no other argument conveys. Never leave one out'),
};

export type FilterArgs = z.output<z.ZodObject<typeof filterArgs>>;

export async function periodIn({ services, ctx }: Call, words: string) {
  const profile = await accountStore(services.db, ctx).profile();
  return parsePeriod(words, { ...profile, timezone: ctx.timezone, now: new Date().toISOString() });
}

/** "p1" in "the p1 bugs" is a label if the tracker has one of that name. Undefined unless every word is. */
async function asLabels({ tracker }: Place, words: string): Promise<string[] | undefined> {
  const known = await tracker.labels();
  const plain = (name: string) =>
    wordsOf(name)
      .join(' ')
      .replace(/s$/, '')
      .replace(/^(?:feature request|enhancement)$/, 'feature');
  const find = (name: string) => known.find((label) => plain(label.name) === plain(name))?.name;
  const whole = find(words);
  const each = words.split(' ').map(find);
  return whole ? [whole] : each.every((name) => name !== undefined) ? each : undefined;
}

/**
 * The tracker's filter for these arguments, and the same in words: a `noun` ("open issue") and the `conditions` that
 * follow it. `unread` is whatever the filter does not convey, which the caller must not pass over.
 */
export async function filterOf(call: Call, place: Place, args: FilterArgs, usualState: 'open' | 'closed' | 'all') {
  const { state = usualState, milestone, other_words } = args;
  const person = args.mine ? 'me' : args.assignee?.replace(/^@/, '');
  if ((person && args.unassigned) || (args.mine && (args.assignee ?? 'me') !== 'me')) {
    throw new PiperError('invalid', 'Give only one of assignee, mine and unassigned.');
  }
  const nobody = args.unassigned || person === 'none';
  const spoken = other_words ? await asLabels(place, other_words) : [];
  const labels = [...(args.labels ?? []), ...(spoken ?? [])];
  const idleDays = args.stale_days ?? (args.stale ? STALE_DAYS : undefined);
  const period = args.when ? await periodIn(call, args.when) : undefined;
  const [closed, updated] = state === 'closed' ? [period] : [undefined, period];
  const befores = [updated?.to, idleDays && daysAgo(idleDays)].flatMap((time) => (time ? Date.parse(time) : []));

  const filter: IssueFilter = {
    state,
    labels,
    milestone,
    assignee: nobody ? null : person === 'me' ? await place.tracker.me() : person,
    closed_since: closed?.from,
    closed_before: closed?.to,
    updated_since: updated?.from,
    updated_before: befores.length > 0 ? new Date(Math.min(...befores)).toISOString() : undefined,
  };
  const conditions = [
    labels.length > 0 && `labelled ${listOf(labels)}`,
    nobody ? 'with no assignee' : person && `assigned to ${person === 'me' ? 'you' : person}`,
    milestone && `in the milestone ${milestone}`,
    idleDays && `with no activity for ${count(idleDays, 'day')}`,
    period && `${closed ? 'closed' : 'updated'} ${args.when}`,
  ].filter(Boolean);
  return {
    filter,
    noun: state === 'all' || closed ? 'issue' : `${state} issue`,
    conditions: conditions.length > 0 ? ` ${conditions.join(', ')}` : '',
    unread: spoken ? undefined : other_words,
  };
}
