import type { Ranked, WorkItem } from '../../domain/attention.js';
import { shortDay } from '../../domain/calendar-wording.js';
import { localTo } from '../../domain/dates/clock.js';
import type { Period } from '../../domain/dates/days.js';
import { bullets, link, md } from '../../domain/markdown.js';
import type { Entity, Reply } from '../../domain/reply.js';
import { listOf } from '../../domain/words.js';
import type { Evidence } from '../../runtime/evidence/gather.js';
import { fallbackFor } from '../calendar/agenda-args.js';

export type Item = WorkItem & Partial<Ranked>;

/** Part of a report. It shows its first few items, and says how many it left out. */
export interface Section {
  heading: string;
  items: Item[];
  total: number;
  /** Lines above the items. */
  lead?: string[];
  /** Said when it has no lines. Without this, an empty section is left out. */
  none?: string;
}

export function section(heading: string, all: Item[], most: number, rest?: Pick<Section, 'lead' | 'none'>): Section {
  return { heading, items: all.slice(0, most), total: all.length, ...rest };
}

const KINDS = { issue: false, milestone: false, message: false, pull_request: 'pull request', todo: 'todo' };

export function itemLine(item: Item, { projects }: Evidence, wording = item.title): string {
  const { kind, key, url, project, reason, progress, due } = item;
  const notes = [
    KINDS[kind],
    projects.length > 1 && project,
    progress && `${progress.done} of ${progress.total} done${due ? `, due ${shortDay(due)}` : ''}`,
  ].filter(Boolean);
  const name = key ? `${link(key, url)} ${md`${wording}`}` : link(wording, url);
  return `${name}${notes.length > 0 ? md` (${notes.join(', ')})` : ''}${reason ? md`: ${reason}` : ''}`;
}

export function sectionTexts(sections: Section[], evidence: Evidence, wordings?: Map<WorkItem, string>): string[] {
  return sections.flatMap(({ heading, items, total, lead = [], none }) => {
    const lines = [...lead, ...items.map((item) => itemLine(item, evidence, wordings?.get(item)))];
    if (total > items.length) lines.push(`and ${total - items.length} more`);
    if (lines.length > 0) return `**${heading}**\n${bullets(lines)}`;
    return none ? `**${heading}**\n${bullets([evidence.failed.length > 0 ? 'None in what I could read.' : none])}` : [];
  });
}

/** A section as a reply's `data` gives it. */
export const sectionData = ({ items, total }: Section) => ({ items, total_count: total });

export function itemEntities(items: Item[]): Entity[] {
  return items.flatMap(({ kind, id, title, tracker, labels: tags, project_id, created_at }): Entity | [] => {
    if (kind === 'milestone') return [];
    if (kind === 'todo') return { kind, id, label: `todo "${title}"`, title, created_at };
    if (kind === 'message') return { kind, id, label: `message "${title}"`, title, created_at };
    const label = `${tracker} ${kind.replace('_', ' ')} ${id}`;
    return { kind: 'issue', id, label, title, tags, project_id, created_at };
  });
}

/** "since Fri 21 Aug", "on Mon 24 Aug", "from Mon 17 Aug to Sun 23 Aug" */
export function periodText({ from, to }: Period, { now, timezone }: { now: string; timezone: string }): string {
  const start = localTo(from, timezone);
  const first = start.toFormat(start.equals(start.startOf('day')) ? 'ccc d LLL' : "ccc d LLL 'at' HH:mm");
  if (Date.parse(to) >= Date.parse(now)) return `since ${first}`;
  const last = localTo(to, timezone).minus(1).toFormat('ccc d LLL');
  return first === last ? `on ${first}` : `from ${first} to ${last}`;
}

export const llmNote = (wordings: Map<WorkItem, string>): string =>
  wordings.size > 0 ? 'An LLM tidied the wording; every item comes from your own records.' : 'No LLM was used.';

/** Adds what the reader must know about the evidence: which sources failed, and which were cut short. */
export function withSources(reply: Reply, { failed, notes, read }: Evidence): Reply {
  const errors = [...new Set(failed.map(({ message }) => message))].map((message) => {
    const sources = failed.filter((failure) => failure.message === message).map(({ source }) => source);
    return `I could not read ${listOf(sources, 'or')}. ${message}`;
  });
  return {
    ...reply,
    data: { ...reply.data, sources: { read, failed, notes } },
    warnings: [...errors, ...notes],
    fallback: fallbackFor(errors, failed),
  };
}

/** The one thing to do next, when every source answered and none had anything. */
export function nextStep({ items, meetings, failed, projects }: Evidence): string | undefined {
  if (items.length + meetings.length + failed.length > 0) return undefined;
  const [first] = projects;
  return first
    ? md`I found no work to go on. Add some: say "add a todo to plan ${first.name}".`
    : 'I have nothing to go on yet. Start with a project: say "create a project called Mobile App".';
}
