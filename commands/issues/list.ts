import { z } from 'zod';
import { ISSUE_ORDERS, type IssuePage } from '../../domain/issue.js';
import { filterIn } from '../../domain/issue-sentences.js';
import { wordSet } from '../../domain/language/tokens.js';
import { md, numbered, paragraphs } from '../../domain/markdown.js';
import type { Reply } from '../../domain/reply.js';
import type { Place } from '../../runtime/trackers.js';
import { paging, text } from '../arguments.js';
import { readCommand } from '../command.js';
import { amountOf, inPlace, issueEntity, issueLine, placeOf } from './args.js';
import { filterArgs, filterOf } from './filter.js';

const LISTING = wordSet(`list show give get see view display pull tell let how many much count number total whats who
  about like id want would look at left exist moment recent recently latest newest new current active plate at`);

const listArgs = {
  ...filterArgs,
  order: z.enum(ISSUE_ORDERS).optional().describe('Which come first'),
  ...inPlace,
  ...paging,
};

function pageReply(place: Place, page: IssuePage, offset: number, said: Awaited<ReturnType<typeof filterOf>>): Reply {
  const { issues } = page;
  const heading = `${amountOf(page, issues.length, offset, said.noun)}${said.conditions} in ${place.name}`;
  return {
    text: paragraphs(md`${heading}${issues.length > 0 ? ':' : '.'}`, numbered(issues.map(issueLine))),
    data: { ...page },
    entities: issues.map((issue) => issueEntity(issue, place.target, place.tracker.title)),
    warnings: said.unread
      ? [`This is not filtered by "${said.unread}". To look for words, say "search issues for ...".`]
      : [],
  };
}

export const listIssues = readCommand({
  name: 'list_issues',
  title: 'List issues',
  description:
    "Lists a project's open issues, or those with a state, label, assignee, milestone or no recent activity.",
  group: 'issues',
  keywords: ['bugs', 'tickets', 'backlog', 'stale', 'mine'],
  needs: 'tracker',
  args: z.object(listArgs),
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
    'which issues were closed last week',
    'list the issues in the Beta milestone',
  ],
  parse(said) {
    const limit = said.take(
      /\b(?:(?:top|first|last|latest|newest) ([1-9]\d?)\b(?! (?:hour|day|week|month|year))|(?<=\bthe )([1-9]\d?)(?= (?:oldest|newest|latest|most)))/i,
    );
    const oldest = said.take(/\boldest\b/i);
    const updated = said.take(/\b(?:most )?recently (?:updated|changed|active)\b|\b(?:updated|changed) recently\b/i);
    const resolved = said.take(/(?<!\bnot (?:yet )?)\b(?:resolved|done|fixed|completed|close)\b/i);
    const filter = filterIn(said, LISTING);
    const idle = filter.stale ?? filter.stale_days;
    return {
      ...filter,
      state: filter.state ?? (resolved ? 'closed' : undefined),
      order: oldest ? 'oldest' : updated ? 'recently_updated' : idle ? 'least_recently_updated' : undefined,
      limit: Number(limit) || undefined,
    } as const;
  },
  async read(call, { order, limit, offset, ...args }) {
    const place = await placeOf(call, args);
    const said = await filterOf(call, place, args, 'open');
    return pageReply(place, await place.tracker.list({ ...said.filter, order, limit, offset }), offset, said);
  },
});

export const searchIssues = readCommand({
  name: 'search_issues',
  title: 'Search issues',
  description: "Finds a project's issues, open and closed, by words in their title or description.",
  group: 'issues',
  keywords: ['find', 'look'],
  needs: 'tracker',
  args: z.object({
    query: text(500).meta({ description: 'Words that must all be there', ask: 'What should I search for?' }),
    ...listArgs,
  }),
  examples: [
    'search issues for [checkout timeout]',
    'find tickets about [password reset]',
    'are there any bugs about [slow image uploads]?',
    'is there already an issue for [dark mode]?',
    'look for issues mentioning [Safari]',
    'has anyone reported [the blank page after signup]?',
    'search the tracker for [rate limit]',
    'which tickets are related to [billing emails]',
    'do we have a bug for [the broken footer links]?',
    'find the issue where [the export button does nothing]',
    'look up bugs matching [null pointer]',
    'any issues on [single sign-on]?',
    'search the backlog: [offline mode]',
    'check if [duplicate charges] has been filed',
    'find closed issues about [localisation]',
    'search GitHub for [memory leak]',
    'dig up tickets that mention [the old pricing page]',
    'did someone file a ticket about [missing avatars]?',
    'show me issues containing [webhook]',
    'find [accessibility] bugs',
    'is there a ticket for [slow PDF exports]?',
    "[the map won't load offline], has that been reported?",
    'search the tickets on [proration]',
  ],
  parse: (said) => ({
    state: said.oneOf({
      closed: ['closed', 'resolved'],
      open: ['open', 'unresolved'],
      all: ['open and closed', 'open or closed'],
    }),
    labels: said.labels(),
    mine: said.has(/\bmy\b|\bassigned to me\b/i) || undefined,
    query: said.subject()?.replace(/^(?:the|an?) (?=\S)/i, ''),
  }),
  async read(call, { query, order, limit, offset, ...args }) {
    const place = await placeOf(call, args);
    const said = await filterOf(call, place, args, 'all');
    const page = await place.tracker.search(query, { ...said.filter, order, limit, offset });
    return pageReply(place, page, offset, { ...said, conditions: `${said.conditions} matching "${query}"` });
  },
});
