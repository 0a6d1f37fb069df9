import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import type { Issue } from '../../domain/issue.js';
import { link, md } from '../../domain/markdown.js';
import type { Target } from '../../domain/project.js';
import type { Entity } from '../../domain/reply.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';
import { inProject, type ProjectArgs, projectOf } from '../project-args.js';

/** Where the issues are. */
export const inPlace = {
  ...inProject,
  repository: text(200).optional().describe("Another repository than the project's"),
};

export const issueName = z
  .union([text(500), z.int().positive()])
  .meta({ description: 'The issue: its number, owner/repo#12 or its address', ask: 'Which issue?', refers: 'issue' });

export const names = (description: string) => z.array(text(100)).max(50).optional().describe(description);

type PlaceArgs = ProjectArgs & { repository?: string };

export async function placeOf(call: Call, args: PlaceArgs): Promise<Place> {
  const project = await projectOf(call, args);
  const another = args.repository?.toLowerCase() !== project.tracker.repository?.toLowerCase();
  const target = { project_id: project.id, repository: another ? args.repository : undefined };
  return openPlace(call.services, call.ctx, target, project);
}

export async function locateIssue(call: Call, args: PlaceArgs & { issue: string | number }) {
  const name = String(args.issue);
  const [, repository, digits] =
    /^(?:([\w.-]+\/[\w.-]+)#|#?)(\d{1,9})$/.exec(name) ??
    /^https?:\/\/[^/]+\/([^/]+\/[^/]+)\/issues\/(\d{1,9})\b/.exec(name) ??
    [];
  if (!digits) throw new PiperError('invalid', `"${name}" does not name an issue. Give its number, such as #12.`);
  return { place: await placeOf(call, { ...args, repository: repository ?? args.repository }), number: Number(digits) };
}

export function issueEntity(issue: Issue, { project_id, repository }: Target, trackerTitle: string): Entity {
  const { key, title, labels: tags, created_at } = issue;
  const id = `${repository ?? ''}${key}`;
  return { kind: 'issue', id, label: `${trackerTitle} issue ${id}`, title, tags, project_id, created_at };
}

export function issueLine({ key, url, title, state, labels, assignees }: Issue): string {
  const notes = [state === 'closed' && state, ...labels, ...assignees.map((name) => `@${name}`)].filter(Boolean);
  return `${link(key, url)} ${md`${title}`}${notes.length > 0 ? md` (${notes.join(', ')})` : ''}`;
}
