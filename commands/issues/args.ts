import { z } from 'zod';
import { projectStore } from '../../db/projects.js';
import { PiperError } from '../../domain/errors.js';
import { hasName, type Issue, type IssueAddress } from '../../domain/issue.js';
import { link, md } from '../../domain/markdown.js';
import type { Target } from '../../domain/project.js';
import { type Entity, Question } from '../../domain/reply.js';
import { shorten } from '../../domain/words.js';
import { parseIssueName } from '../../integrations/trackers/index.js';
import { issuesCalled } from '../../runtime/issue-titles.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';
import { inProject, type ProjectArgs, projectOf } from '../project-args.js';

const MOST_OFFERED = 5;

/** Where the issues are. */
export const inPlace = {
  ...inProject,
  repository: text(200).optional().describe("Another repository than the project's"),
};

export const issueName = z.union([text(500), z.int().positive()]).meta({
  description: 'The issue: its number, owner/repo#12, its address or words from its title',
  ask: 'Which issue?',
  refers: 'issue',
});

export const names = (description: string) => z.array(text(100)).max(50).optional().describe(description);

export type PlaceArgs = ProjectArgs & { repository?: string };

export async function placeOf(call: Call, args: PlaceArgs): Promise<Place> {
  const project = await projectOf(call, args);
  const another = args.repository?.toLowerCase() !== project.tracker.repository?.toLowerCase();
  const target = { project_id: project.id, repository: another ? args.repository : undefined };
  return openPlace(call.services, call.ctx, target, project);
}

/** A repository that one of the user's projects tracks is that project, so replies and receipts name it. */
async function placeAt(call: Call, args: PlaceArgs, { project_id, provider, repository }: IssueAddress) {
  if (project_id) return placeOf(call, { project_id });
  if (!repository) return placeOf(call, args);
  const projects = await projectStore(call.services.db, call.ctx).list();
  const tracking = projects.filter(
    ({ status, tracker }) =>
      status === 'active' && tracker.provider === provider && hasName([tracker.repository ?? ''], repository),
  );
  const own = tracking.find(({ id }) => id === args.project_id) ?? tracking[0];
  return placeOf(call, own ? { project_id: own.id } : { ...args, repository });
}

interface Lookup {
  /** The argument that held the name. */
  argument?: string;
  /** Its value once the user has picked an issue, when that is more than the issue alone. */
  picked?(id: string): unknown;
  /** Where words from a title are looked for first. */
  prefer?: Issue['state'];
}

/**
 * Finds an issue by number, key, address or words from its title, and asks when words fit several. A number is not
 * checked against the tracker.
 */
export async function locateIssue(
  call: Call,
  args: PlaceArgs & { issue: string | number },
  { argument = 'issue', picked = (id) => id, prefer = 'open' }: Lookup = {},
): Promise<{ place: Place; number: number }> {
  const name = String(args.issue).trim();
  const address = parseIssueName(name, call.services.settings);
  if (address) return { place: await placeAt(call, args, address), number: address.number };
  if (/^https?:\/\//i.test(name)) {
    throw new PiperError('invalid', "That is not an issue's address. Give the issue's number, such as #12.");
  }

  const place = await placeOf(call, args);
  const { sure, candidates } = await issuesCalled(place.tracker, name, prefer);
  if (sure) return { place, number: sure.number };
  if (candidates.length === 0) {
    throw new PiperError('not_found', `No issue in ${place.name} matches "${name}". Give its number, such as #12.`);
  }
  const entities = candidates
    .slice(0, MOST_OFFERED)
    .map((issue) => issueEntity(issue, place.target, place.tracker.title));
  const options = entities.map(({ id, title }) => ({
    label: shorten(`${id}: ${title}`, 120),
    words: [id, title],
    args: { [argument]: picked(id) },
  }));
  const more = candidates.length > MOST_OFFERED ? ` ${candidates.length} fit; give a number if it is not here.` : '';
  throw new Question(md`Which issue do you mean by "${name}"?${more}`, { options, argument, entities });
}

export function issueEntity(
  issue: Pick<Issue, 'key' | 'title'> & Partial<Issue>,
  { project_id, repository }: Target,
  trackerTitle: string,
): Entity {
  const { key, title, labels: tags, created_at } = issue;
  const id = `${repository ?? ''}${key}`;
  return { kind: 'issue', id, label: `${trackerTitle} issue ${id}`, title, tags, project_id, created_at };
}

export function issueLine({ key, url, title, state, labels, assignees }: Issue): string {
  const notes = [state === 'closed' && state, ...labels, ...assignees.map((name) => `@${name}`)].filter(Boolean);
  return `${link(key, url)} ${md`${title}`}${notes.length > 0 ? md` (${notes.join(', ')})` : ''}`;
}
