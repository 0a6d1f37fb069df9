import { z } from 'zod';
import { rank, type WorkItem } from '../../domain/attention.js';
import { type Clock, isAfter, localTo } from '../../domain/dates/clock.js';
import { type Period, parsePeriod } from '../../domain/dates/days.js';
import { exactTime } from '../../domain/dates/moment.js';
import { PiperError } from '../../domain/errors.js';
import { md, paragraphs } from '../../domain/markdown.js';
import { changesIn } from '../../domain/standup.js';
import { count, listOf } from '../../domain/words.js';
import { clockOf } from '../../runtime/clock.js';
import { gatherEvidence } from '../../runtime/evidence/gather.js';
import { polish } from '../../runtime/evidence/polish.js';
import { paging, text } from '../arguments.js';
import { readCommand } from '../command.js';
import { inProject, maybeProject, namedProject, projectOf } from '../project-args.js';
import { examples } from './examples.js';
import {
  itemEntities,
  llmNote,
  nextStep,
  periodText,
  section,
  sectionData,
  sectionTexts,
  withSources,
} from './report.js';
import { periodSince, polishArg } from './standup.js';

const periodArgs = {
  when: text(200).optional().describe('The period in words: "last week", "since Monday", "the past 3 days"'),
  from: text(100).optional().describe('Instead of when: its first day, or a time'),
  to: text(100).optional().describe('Its last day, which is included, or a time'),
};

function periodOf({ when, from, to }: z.output<z.ZodObject<typeof periodArgs>>, clock: Clock): Period | undefined {
  if ((when && (from || to)) || (to && !from))
    throw new PiperError('invalid', 'Give either when, or from and perhaps to.');
  if (!from) return when ? parsePeriod(when, clock) : undefined;
  const period = periodSince(from, clock);
  if (!to) return period;
  const ahead = /^\d{4}-\d\d-\d\d$/.test(to) && to > period.to;
  const end = exactTime(to, clock.timezone) ?? (ahead ? period.to : parsePeriod(to, clock).to);
  if (isAfter(end, period.from)) return { ...period, to: end };
  throw new PiperError('invalid', 'That period ends before it starts. Give the earlier day as from.');
}

const dataByName = (sections: Record<string, ReturnType<typeof section>>) =>
  Object.fromEntries(Object.entries(sections).map(([name, part]) => [name, sectionData(part)]));

export const whatChanged = readCommand({
  name: 'what_changed',
  title: 'What changed',
  description: 'Shows what was finished, opened and updated in a period; since the last working day unless you say.',
  group: 'standup',
  category: 'status',
  keywords: ['recap', 'digest', 'updates', 'happened'],
  args: z.object({
    ...periodArgs,
    ...maybeProject,
    limit: paging.limit.unwrap().default(10).describe('How many of each to show'),
  }),
  examples: examples.what_changed,
  parse: (said) => ({ when: said.when() }),
  async read(call, args) {
    const { services, ctx } = call;
    const [clock, project] = await Promise.all([clockOf(services.db, ctx), namedProject(call, args)]);
    const period = periodOf(args, clock) ?? periodSince(undefined, clock);
    const evidence = await gatherEvidence(services, ctx, { whose: 'all', period, project });
    const changes = changesIn(evidence.items, period);
    const sections = {
      done: section('Done', changes.done, args.limit),
      opened: section('Opened', changes.opened, args.limit),
      updated: section('Updated', changes.updated, args.limit),
      dropped: section('Closed without being done', changes.dropped, args.limit),
    };
    const all = Object.values(sections);
    const total_count = all.reduce((sum, { total }) => sum + total, 0);
    const scope = `${project ? md`in ${project.name} ` : ''}${periodText(period, clock)}`;
    const partial = evidence.failed.length + evidence.notes.length > 0;
    const step = evidence.projects.length === 0 ? nextStep(evidence) : undefined;
    const text =
      total_count > 0
        ? paragraphs(
            `${partial ? 'At least ' : ''}${count(total_count, 'item')} changed ${scope}.`,
            ...sectionTexts(all, evidence),
          )
        : (step ?? `Nothing ${partial ? 'that I could read ' : ''}changed ${scope}.`);
    const data = { ...period, ...dataByName(sections), total_count, next_step: step ?? null };
    return withSources({ text, data, entities: itemEntities(all.flatMap(({ items }) => items)) }, evidence);
  },
});

export const statusReport = readCommand({
  name: 'status_report',
  title: 'Status report',
  description: "Writes a project's update for stakeholders, over the past seven days unless you say.",
  group: 'standup',
  category: 'status',
  needs: 'tracker',
  keywords: ['stakeholder', 'weekly', 'update', 'executive'],
  args: z.object({ ...inProject, ...periodArgs, polish: polishArg }),
  examples: examples.status_report,
  parse: (said) => ({ when: said.when()?.replace(/^(?:weekly|.*\bsprint)$/i, '') || undefined }),
  async read(call, args) {
    const { services, ctx } = call;
    const [clock, project] = await Promise.all([clockOf(services.db, ctx), projectOf(call, args)]);
    const period = periodOf(args, clock) ?? parsePeriod('the past 7 days', clock);
    const evidence = await gatherEvidence(services, ctx, {
      whose: 'all',
      open: true,
      period,
      milestones: true,
      project,
    });
    // It is written for others, so the user's own todos and reviews stay out of it.
    const shared = evidence.items.filter(({ kind }) => kind !== 'todo');
    const issues = shared.filter(({ kind }) => kind === 'issue');
    const open = rank(issues, localTo(clock.now, clock.timezone));
    const unranked = ({ reason, ...item }: (typeof open)[number]): WorkItem => item;
    const calm = open.filter((item) => !item.needs_attention).map(unranked);
    const sections = {
      done: section('Shipped', changesIn(shared, period).done, 15, { none: 'Nothing in this period.' }),
      in_progress: section(
        'In progress',
        calm.filter(({ assignees }) => assignees?.length),
        7,
      ),
      risks: section(
        'Risks',
        open.filter((item) => item.needs_attention),
        7,
        { none: 'None flagged.' },
      ),
      next: section(
        'Up next',
        calm.filter(({ assignees }) => !assignees?.length),
        5,
      ),
      milestones: section(
        'Milestones',
        shared.filter(({ kind }) => kind === 'milestone'),
        5,
      ),
    };
    const all = Object.values(sections);
    const shown = all.flatMap(({ items }) => items);
    const wordings = await polish(services.llm, ctx, args.polish ? shown.filter(({ key }) => key) : []);
    const [start, end] = [Date.parse(period.from), Date.parse(period.to)];
    const isNew = ({ created_at = '' }: WorkItem) => Date.parse(created_at) >= start && Date.parse(created_at) < end;
    const counts = {
      completed: changesIn(issues, period).done.length,
      opened: issues.filter(isNew).length,
      open: open.length,
    };
    const figures = listOf([
      `${count(counts.completed, 'issue')} completed`,
      `${counts.opened} opened`,
      `${counts.open} still open`,
    ]);
    const step =
      shared.length + evidence.failed.length === 0
        ? md`${project.name} has no work to report on. Add some: say "file an issue in ${project.name}".`
        : undefined;
    const text =
      step ??
      paragraphs(
        md`**${project.name}: status ${periodText(period, clock)}**`,
        evidence.failed.length === 0 && `${evidence.notes.length > 0 ? 'At least ' : ''}${figures}.`,
        ...sectionTexts(all, evidence, wordings),
        llmNote(wordings),
      );
    const data = {
      project: { id: project.id, name: project.name },
      ...period,
      counts: evidence.failed.length === 0 ? counts : null,
      ...dataByName(sections),
      next_step: step ?? null,
      llm_used: wordings.size > 0,
    };
    return withSources({ text, data, entities: itemEntities(shown) }, evidence);
  },
});
