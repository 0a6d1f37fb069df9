import { z } from 'zod';
import type { Page } from '../../db/schema.js';
import { priorities, type Ranked, rank } from '../../domain/attention.js';
import { conflicts } from '../../domain/calendar-rules.js';
import { eventData, hoursText } from '../../domain/calendar-wording.js';
import { isAfter, localTo, todayOf } from '../../domain/dates/clock.js';
import { md, numbered, paragraphs } from '../../domain/markdown.js';
import type { Reply } from '../../domain/reply.js';
import { clockOf } from '../../runtime/clock.js';
import { type Evidence, gatherEvidence } from '../../runtime/evidence/gather.js';
import { pageCount, paging } from '../arguments.js';
import { readCommand } from '../command.js';
import { maybeProject, namedProject } from '../project-args.js';
import { examples } from './examples.js';
import { itemEntities, itemLine, nextStep, withSources } from './report.js';

function rankedReply(
  all: Ranked[],
  { limit, offset }: Page,
  evidence: Evidence,
  words: { some: string; none: string },
): Reply {
  const items = all.slice(offset, offset + limit);
  const step = nextStep(evidence);
  const none = `${words.none}${evidence.failed.length > 0 ? ' in what I could read' : ''}.`;
  const heading = `${words.some}, most pressing first (${pageCount(items.length, all.length, offset, 'item')}):`;
  return {
    text:
      all.length > 0 ? paragraphs(heading, numbered(items.map((item) => itemLine(item, evidence)))) : (step ?? none),
    data: { items, total_count: all.length, next_step: step ?? null },
    entities: itemEntities(items),
  };
}

export const prioritiesCommand = readCommand({
  name: 'priorities',
  title: 'Priorities',
  description: 'Ranks your own issues, reviews and todos, with the reason for each.',
  group: 'standup',
  category: 'status',
  keywords: ['focus', 'important', 'next'],
  args: z.object({ ...maybeProject, ...paging, limit: paging.limit.unwrap().default(5).describe('How many to show') }),
  examples: examples.priorities,
  parse: (said) => ({ limit: said.has(/\btop\b/i) ? said.numbers()[0] : undefined }),
  async read(call, args) {
    const { services, ctx } = call;
    const evidence = await gatherEvidence(services, ctx, {
      whose: 'own',
      open: true,
      project: await namedProject(call, args),
    });
    const ranked = priorities(evidence.items, localTo(new Date().toISOString(), ctx.timezone));
    const words = { some: 'Your priorities', none: 'Nothing open is yours to do' };
    return withSources(rankedReply(ranked, args, evidence, words), evidence);
  },
});

export const needsAttention = readCommand({
  name: 'needs_attention',
  title: 'Needs attention',
  description: 'Lists what is overdue, urgent, blocked, stale or waiting for you, in all your projects.',
  group: 'standup',
  category: 'status',
  keywords: ['urgent', 'blocked', 'overdue', 'risk'],
  args: z.object({ ...maybeProject, ...paging }),
  examples: examples.needs_attention,
  async read(call, args) {
    const { services, ctx } = call;
    const [clock, project] = await Promise.all([clockOf(services.db, ctx), namedProject(call, args)]);
    const meetingsOn = project ? undefined : todayOf(clock);
    const evidence = await gatherEvidence(services, ctx, {
      whose: 'all',
      open: true,
      meetingsOn,
      chat: 'attention',
      project,
    });
    const ranked = rank(evidence.items, localTo(clock.now, clock.timezone)).filter((item) => item.needs_attention);
    const words = { some: 'What needs your attention', none: 'Nothing is overdue, urgent, blocked or waiting for you' };
    const reply = rankedReply(ranked, args, evidence, words);
    const clashes = conflicts(evidence.meetings.filter(({ end }) => isAfter(end, clock.now)));
    const lines = clashes.map(
      ({ first, second }) =>
        md`Today "${first.title}" (${hoursText(first)}) overlaps "${second.title}" (${hoursText(second)}).`,
    );
    const data = {
      ...reply.data,
      conflicts: clashes.map((clash) => ({ ...clash, first: eventData(clash.first), second: eventData(clash.second) })),
    };
    return withSources({ ...reply, text: paragraphs(reply.text, ...lines), data }, evidence);
  },
});
