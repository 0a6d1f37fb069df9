import { projectStore } from '../../db/projects.js';
import type { RequestContext } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { Project } from '../../domain/project.js';
import { withTimeout } from '../../integrations/breakers.js';
import { readAgenda } from '../calendars.js';
import type { Services } from '../services.js';
import { rooms } from './rooms.js';
import type { Findings, Inquiry, Probe, Source } from './source.js';
import { todos } from './todos.js';
import { trackers } from './trackers.js';
import { withWebhooks } from './webhooks.js';

const DEADLINE_MS = 5000;
// Nobody is waiting for a scheduled standup, so a slow source gets longer.
const SCHEDULED_DEADLINE_MS = 45_000;

export const CALENDAR = 'your calendar';

const calendars: Source = (services, ctx, { meetingsOn: date }) => {
  async function ask(from: string) {
    const agenda = await readAgenda(services, ctx, { from, to: from });
    const failed = agenda?.failed.map(({ title, message, retryable }) => ({ source: title, message, retryable }));
    return agenda && { meetings: agenda.events.filter((event) => !event.declined), notes: agenda.warnings, failed };
  }
  return date ? [{ name: CALENDAR, ask: () => ask(date) }] : [];
};

const sources: Source[] = [withWebhooks(trackers), todos, calendars, rooms];

export interface Evidence extends Required<Findings> {
  /** The projects that were looked at. */
  projects: Project[];
  /** The places that answered in full. */
  read: string[];
}

/** Asks every source side by side. One that fails or is too slow is listed in `failed` and holds up no other. */
export async function gatherEvidence(services: Services, ctx: RequestContext, inquiry: Inquiry): Promise<Evidence> {
  const projects = inquiry.project
    ? [inquiry.project]
    : (await projectStore(services.db, ctx).list()).filter(({ status }) => status === 'active');
  const deadlineMs = ctx.source === 'schedule' ? SCHEDULED_DEADLINE_MS : DEADLINE_MS;

  async function answerOf({ name, ask }: Probe): Promise<(Findings & { name: string }) | undefined> {
    try {
      const findings = await withTimeout('It', deadlineMs, ask);
      return findings && { name, ...findings };
    } catch (err) {
      const known = err instanceof PiperError;
      if (!known) services.log.error({ err, request_id: ctx.requestId }, 'a source of evidence failed');
      const { message, retryable } = known ? err : new PiperError('internal', 'Something went wrong inside Piper.');
      return { name, failed: [{ source: name, message, retryable }] };
    }
  }

  const probes = sources.flatMap((source) => source(services, ctx, inquiry, projects));
  const answers = (await Promise.all(probes.map(answerOf))).filter((answer) => answer !== undefined);
  // Lists overlap, and two projects may share a repository.
  const items = new Map(
    answers.flatMap(({ items = [] }) => items).map((item) => [item.url ?? `${item.project_id} ${item.id}`, item]),
  );
  return {
    projects,
    items: [...items.values()],
    meetings: answers.flatMap(({ meetings = [] }) => meetings),
    notes: answers.flatMap(({ notes = [] }) => notes),
    failed: answers.flatMap(({ failed = [] }) => failed),
    read: answers.filter(({ failed = [] }) => failed.length === 0).map(({ name }) => name),
  };
}
