import { z } from 'zod';
import { figureStore } from '../../db/issue-figures.js';
import { type BacklogMetrics, STALE_DAYS } from '../../domain/backlog.js';
import { PiperError } from '../../domain/errors.js';
import { bullets, md, paragraphs } from '../../domain/markdown.js';
import type { Project } from '../../domain/project.js';
import type { Tracker } from '../../integrations/trackers/tracker.js';
import { catchUp } from '../../runtime/duplicates.js';
import { openPlace } from '../../runtime/trackers.js';
import { type Call, readCommand } from '../command.js';
import { inProject, projectEntity, projectOf } from '../project-args.js';
import { projectData } from '../projects.js';
import { dayOf, figureLines } from './figures.js';

interface Figures {
  metrics: BacklogMetrics;
  last_activity: string | null;
  warnings?: string[];
}

/** What a tracker can count by itself, for a project whose issues are not all indexed. */
async function askTracker(tracker: Tracker): Promise<Figures> {
  const updated_before = new Date(Date.now() - STALE_DAYS * 86_400_000).toISOString();
  const [open, closed, unassigned, stale] = await Promise.all([
    tracker.list({ state: 'open', order: 'recently_updated', limit: 1 }),
    tracker.list({ state: 'closed', order: 'recently_updated', limit: 1 }),
    tracker.list({ assignee: null, limit: 1 }),
    tracker.list({ updated_before, order: 'least_recently_updated', limit: 1 }),
  ]);
  const metrics = {
    open_issues: open.total_count,
    closed_issues: closed.total_count,
    unassigned_issues: unassigned.total_count,
    stale_issues: stale.total_count,
    unlabelled_issues: null,
    median_open_age_days: null,
    opened_last_7_days: null,
    closed_last_7_days: null,
    trend: [],
  };
  const warnings = ['There is no trend yet, as I have not read every issue. Say "analyze the repository" to get it.'];
  if ([open, closed, unassigned, stale].some((page) => page.total_capped)) {
    warnings.push(`${tracker.title} could not count them all, so the true figures may be higher.`);
  }
  const times = [...open.issues, ...closed.issues].map((issue) => issue.updated_at);
  return { metrics, last_activity: times.sort().at(-1) ?? null, warnings };
}

async function figuresOf({ services, ctx }: Call, project: Project): Promise<Figures> {
  const place = await openPlace(services, ctx, { project_id: project.id }, project);
  const { id, complete, fault } = await catchUp(services, ctx, place);
  if (fault) throw fault;
  return complete ? figureStore(services.db, ctx, id).metrics(ctx.timezone) : askTracker(place.tracker);
}

export const getProjectStatus = readCommand({
  name: 'get_project_status',
  title: 'Project status',
  description: "Shows a project's open, closed, unassigned and stale issues, and their weekly trend.",
  group: 'projects',
  category: 'status',
  keywords: ['progress', 'metrics'],
  args: z.object(inProject),
  examples: [
    'how is the [Mobile App] project going?',
    'project status',
    "what's the status of project [Atlas]",
    'how are we doing on [Checkout]',
    'is the [Website] project on track?',
    'where do things stand with [Apollo]',
    'show progress on the [Search] project',
    'give me the numbers for project [Billing]',
    'how healthy is this project',
    'how far along is the project',
    'status of [Growth]',
    'project metrics',
    "how's [Atlas] coming along",
    'when was the last activity in the project',
    'quick health check on the [Payments] project',
    'what shape is my project in',
    'are we behind on the project',
  ],
  parse: (said) => ({ project: said.subject() }),
  async read(call, args) {
    const project = await projectOf(call, args);
    const entities = [projectEntity(project)];
    const dataWith = (metrics: BacklogMetrics | null, last_activity: string | null) => ({
      project: { ...projectData(project), last_activity, metrics },
      last_activity,
      metrics,
    });
    try {
      const { metrics, last_activity: latest, warnings } = await figuresOf(call, project);
      const last_activity = latest ?? project.updated_at;
      const lines = latest ? figureLines(metrics) : ['No issues yet.'];
      return {
        text: paragraphs(
          md`**${project.name}** is ${project.status}.`,
          bullets([...lines, `Last activity: ${dayOf(last_activity, call.ctx.timezone)}.`]),
        ),
        data: dataWith(metrics, last_activity),
        entities,
        warnings,
      };
    } catch (error) {
      if (!(error instanceof PiperError)) throw error;
      const suggestion = error.retryable
        ? 'Try again in a moment.'
        : "Check the project's tracker and your connection to it.";
      return {
        text: md`I could not get the figures for **${project.name}**. ${error.message}`,
        data: dataWith(null, null),
        entities,
        fallback: { error: error.message, suggestion },
      };
    }
  },
});
