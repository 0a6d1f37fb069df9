import { z } from 'zod';
import { todayOf } from '../../domain/dates/clock.js';
import { dayText } from '../../domain/dates/wording.js';
import { PiperError } from '../../domain/errors.js';
import { hasName, type Milestone, type PullRequest } from '../../domain/issue.js';
import { link, md, numbered, paragraphs } from '../../domain/markdown.js';
import { listOf } from '../../domain/words.js';
import type { Place } from '../../runtime/trackers.js';
import { paging, text } from '../arguments.js';
import { readCommand } from '../command.js';
import { amountOf, inPlace, placeOf } from './args.js';
import { daysAgo, periodIn } from './filter.js';
import { dayOf } from './show.js';

const STALE_PULL_DAYS = 7;

const lacks = ({ name }: Place, things: string) =>
  new PiperError(
    'unsupported',
    `The tracker of ${name} has no ${things}. Name a repository, as in "list ${things} in acme/app".`,
  );

function pageOf<Item>(all: Item[], { limit, offset }: { limit: number; offset: number }, total_capped = false) {
  const counted = { total_count: all.length, total_capped };
  const items = all.slice(offset, offset + limit);
  const words = (noun: string, scope: string, line: (item: Item) => string) =>
    paragraphs(
      md`${amountOf(counted, items.length, offset, noun)}${scope}${items.length > 0 ? ':' : '.'}`,
      numbered(items.map(line)),
    );
  return { items, counted, words };
}

const noted = (label: string, notes: unknown[]) => `${label} ${md`(${notes.filter(Boolean).join(' · ')})`}`;

const listPullRequests = readCommand({
  name: 'list_pull_requests',
  title: 'List pull requests',
  description: 'Lists open pull requests, those waiting on you, stale ones, or those merged lately.',
  group: 'issues',
  keywords: ['pr', 'prs', 'review', 'merge'],
  needs: 'tracker',
  args: z.object({
    state: z.enum(['open', 'merged']).default('open').describe('Which to list'),
    waiting_on_me: z.boolean().optional().describe('Only those that ask for your review and are not drafts'),
    mine: z.boolean().optional().describe('Only those that you wrote'),
    stale: z.boolean().optional().describe(`Only those with no activity for ${STALE_PULL_DAYS} days`),
    when: text(200).default('in the last 14 days').describe('When they were merged: "last week", "since Monday"'),
    ...inPlace,
    ...paging,
  }),
  examples: [
    'show open pull requests',
    'which PRs are waiting on me?',
    'list the pull requests',
    'what needs my review',
    'any stale PRs?',
    'do I have code reviews to do',
    'show my PRs',
    'which pull requests have been sitting for a while',
    "what's waiting to be merged",
    'how many PRs are open',
    'list merge requests',
    'PRs',
    'what got merged recently',
    "pull requests where I'm a reviewer",
    'show the review queue',
    'are there old pull requests nobody has reviewed',
  ],
  parse(said) {
    const waiting = said.has(
      /\b(?:(?:on|for) me|my (?:review|approval)|reviewer|reviews? to do|(?:i|me) (?:\w+ ){0,2}review)\b/i,
    );
    const merged = said.has(/(?<!\b(?:be|not|been|n't) )\bmerged\b/i);
    return {
      state: merged ? 'merged' : undefined,
      when: merged ? said.when() : undefined,
      waiting_on_me: waiting || undefined,
      mine: (!waiting && said.has(/\b(?:my|mine|i (?:opened|wrote|merged))\b/i)) || undefined,
      stale: said.has(/\b(?:stale|old|sitting|stuck|inactive|idle)\b/i) || undefined,
    } as const;
  },
  async read(call, { state, waiting_on_me, mine, stale, when, ...args }) {
    const place = await placeOf(call, args);
    if (!place.tracker.pullRequests) throw lacks(place, 'pull requests');
    const period = state === 'merged' ? await periodIn(call, when) : undefined;
    const found = await place.tracker.pullRequests(
      period ? { state: 'merged', since: period.from } : { state: 'open' },
    );
    const me = await place.tracker.me();
    const isBefore = (time: string | null, limit: string) => Date.parse(time ?? '') <= Date.parse(limit);
    const fits = (pull: PullRequest) =>
      (!waiting_on_me || (!pull.draft && hasName(pull.requested_reviewers, me))) &&
      (!mine || hasName([pull.author], me)) &&
      (!stale || isBefore(pull.updated_at, daysAgo(STALE_PULL_DAYS))) &&
      (!period || isBefore(pull.merged_at, period.to));
    const { items, counted, words } = pageOf(found.pull_requests.filter(fits), args, found.total_capped);
    const scope = [
      mine && ' of yours',
      period && ` merged ${when}`,
      waiting_on_me && ' waiting for your review',
      stale && ` with no activity for ${STALE_PULL_DAYS} days`,
      ` in ${place.name}`,
    ];
    const line = ({
      key,
      url,
      title,
      author,
      draft,
      requested_reviewers: reviewers,
      merged_at,
      updated_at,
    }: PullRequest) =>
      noted(`${link(key, url)} ${md`${title}`}`, [
        `by ${author}`,
        draft && 'draft',
        !merged_at && reviewers.length > 0 && `waiting on ${listOf(reviewers)}`,
        `${merged_at ? 'merged' : 'updated'} ${dayOf(merged_at ?? updated_at, call.ctx.timezone)}`,
      ]);
    return {
      text: words(period ? 'pull request' : 'open pull request', scope.filter(Boolean).join(''), line),
      data: { pull_requests: items, ...counted },
    };
  },
});

const listMilestones = readCommand({
  name: 'list_milestones',
  title: 'List milestones',
  description: 'Lists milestones with their progress, the next one due first.',
  group: 'issues',
  keywords: ['sprint', 'deadline'],
  needs: 'tracker',
  args: z.object({
    state: z.enum(['open', 'closed', 'all']).default('open').describe('Which to list'),
    ...inPlace,
    ...paging,
  }),
  examples: [
    'list the milestones',
    'what milestones do we have?',
    'when is the next milestone due',
    'show milestone progress',
    'how far along is the beta milestone',
    'which milestones are open',
    'upcoming milestones',
    'are any milestones overdue',
    'milestones',
    'how many issues are left in each milestone',
    'show closed milestones',
    "what's the due date of the current milestone",
    'what are the milestone deadlines for this repo',
    'are we on track for the milestone',
    'which sprint are we in',
  ],
  parse: (said) => ({
    state: said.oneOf({
      closed: ['closed', 'finished', 'completed', 'past'],
      all: ['all milestones', 'all the milestones'],
    }),
  }),
  async read(call, { state, ...args }) {
    const { tracker, name } = await placeOf(call, args);
    const viewer = { now: new Date().toISOString(), timezone: call.ctx.timezone };
    const milestones = (await tracker.milestones())
      .filter((milestone) => state === 'all' || milestone.state === state)
      .sort((a, b) => (a.due_on ?? '9999').localeCompare(b.due_on ?? '9999'));
    const line = ({ title, url, state, due_on, open_items, closed_items }: Milestone) =>
      noted(link(title, url), [
        state === 'closed' && 'closed',
        open_items + closed_items > 0 ? `${closed_items} of ${open_items + closed_items} done` : 'empty',
        due_on &&
          `${state === 'open' && due_on < todayOf(viewer) ? 'overdue since' : 'due'} ${dayText(due_on, viewer)}`,
      ]);
    const { items, counted, words } = pageOf(milestones, args);
    return {
      text: words(state === 'all' ? 'milestone' : `${state} milestone`, ` in ${name}`, line),
      data: { milestones: items, ...counted },
    };
  },
});

const listReleases = readCommand({
  name: 'list_releases',
  title: 'List releases',
  description: "Lists a repository's releases, newest first.",
  group: 'issues',
  keywords: ['version', 'shipped'],
  needs: 'tracker',
  args: z.object({ ...inPlace, ...paging }),
  examples: [
    'list the releases',
    'what was the latest release?',
    'which version did we ship last',
    'show recent releases',
    'when did we last release',
    "what's the current version",
    'releases',
    'show the release notes',
    'what went out in the last release',
    'release history',
    'which versions have been published',
    'are there any pre-releases',
    'show the release tags',
    'have we shipped v2 yet',
    'how many releases have we cut this year',
  ],
  async read(call, args) {
    const place = await placeOf(call, args);
    if (!place.tracker.releases) throw lacks(place, 'releases');
    const { releases, total_capped } = await place.tracker.releases();
    const { items, counted, words } = pageOf(releases, args, total_capped);
    return {
      text: words('release', ` in ${place.name}`, ({ name, tag, url, prerelease, published_at }) =>
        noted(link(name, url), [
          tag !== name && tag,
          prerelease && 'pre-release',
          published_at ? dayOf(published_at, call.ctx.timezone) : 'draft',
        ]),
      ),
      data: { releases: items, ...counted },
    };
  },
});

export const planningReads = [listPullRequests, listMilestones, listReleases];
