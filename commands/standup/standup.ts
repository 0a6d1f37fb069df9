import { z } from 'zod';
import { eventData, eventEntity, eventLine, shortDay } from '../../domain/calendar-wording.js';
import { type Clock, isoOf, localTo, todayOf } from '../../domain/dates/clock.js';
import { type Period, parsePeriod } from '../../domain/dates/days.js';
import { paragraphs } from '../../domain/markdown.js';
import { lastWorkingDay, standupOf } from '../../domain/standup.js';
import { clockOf } from '../../runtime/clock.js';
import { CALENDAR, gatherEvidence } from '../../runtime/evidence/gather.js';
import { polish } from '../../runtime/evidence/polish.js';
import { text } from '../arguments.js';
import { readCommand } from '../command.js';
import { maybeProject, namedProject } from '../project-args.js';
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

export const polishArg = z.boolean().default(true).describe('False skips the LLM, which may only tidy the wording');

/** From the words given, or else from the start of the last working day, until now. */
export function periodSince(since: string | undefined, clock: Clock): Period {
  if (since) return parsePeriod(`since ${since.replace(/^since /i, '')}`, clock);
  const now = localTo(clock.now, clock.timezone);
  return { from: isoOf(lastWorkingDay(now)), to: isoOf(now) };
}

export const standup = readCommand({
  name: 'standup',
  title: 'Standup',
  description: 'What you finished since the last working day, what today holds, and what is blocked.',
  group: 'standup',
  category: 'status',
  path: '/standup/generate',
  keywords: ['daily', 'briefing', 'scrum'],
  args: z.object({
    since: text(200).optional().describe('Where "done" starts; the last working day unless given'),
    ...maybeProject,
    polish: polishArg,
  }),
  examples: examples.standup,
  parse: (said) => ({ since: said.has(/\bsince\b/i) ? said.when() : undefined }),
  async read(call, args) {
    const { services, ctx } = call;
    const [clock, project] = await Promise.all([clockOf(services.db, ctx), namedProject(call, args)]);
    const [date, period] = [todayOf(clock), periodSince(args.since, clock)];
    const evidence = await gatherEvidence(services, ctx, {
      whose: 'own',
      open: true,
      period,
      meetingsOn: date,
      chat: 'blockers',
      project,
    });
    const { meetings } = evidence;
    const work = standupOf(evidence.items, period, localTo(clock.now, clock.timezone));
    const lead = meetings.map((event) => eventLine(event, !event.start.startsWith(date)));
    const done = section(`Done ${periodText(period, clock)}`, work.done, 15, { none: 'Nothing recorded.' });
    const today = section('Today', work.today, 7, { lead, none: 'Nothing due or assigned.' });
    const blockers = section('Blockers', work.blockers, 10, { none: 'None.' });
    const sections = [done, today, blockers];
    // A chat message is a quotation, so it is never reworded.
    const titled = sections.flatMap(({ items }) => items).filter(({ kind }) => kind !== 'message');
    const wordings = await polish(services.llm, ctx, args.polish ? titled : []);
    const step = nextStep(evidence);
    const heading = `Your standup for ${shortDay(date)}${meetings.length > 0 ? ` (${clock.timezone})` : ''}.`;
    const data = {
      date,
      timezone: clock.timezone,
      since: period.from,
      done: sectionData(done),
      // Null when the calendar is unknown, which is not a day without meetings.
      meetings: meetings.length > 0 || evidence.read.includes(CALENDAR) ? meetings.map(eventData) : null,
      today: sectionData(today),
      blockers: sectionData(blockers),
      next_step: step ?? null,
      llm_used: wordings.size > 0,
    };
    const entities = [
      ...itemEntities(done.items),
      ...meetings.map(eventEntity),
      ...itemEntities([...today.items, ...blockers.items]),
    ];
    const text = step ?? paragraphs(heading, ...sectionTexts(sections, evidence, wordings), llmNote(wordings));
    return withSources({ text, data, entities }, evidence);
  },
});
