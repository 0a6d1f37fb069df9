import { z } from 'zod';
import { projectStore } from '../../db/projects.js';
import { PiperError } from '../../domain/errors.js';
import { type Count, hasName, type Issue, type IssueAddress } from '../../domain/issue.js';
import { MOST_NAMED } from '../../domain/issue-sentences.js';
import { link, md } from '../../domain/markdown.js';
import type { Target } from '../../domain/project.js';
import { type Entity, Question } from '../../domain/reply.js';
import { shorten } from '../../domain/words.js';
import { parseIssueName } from '../../integrations/trackers/index.js';
import { issuesCalled } from '../../runtime/issue-titles.js';
import { openPlace, type Place } from '../../runtime/trackers.js';
import { pageCount, text } from '../arguments.js';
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

const oneOrMore = <Item extends z.ZodType>(item: Item, most: number) =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item).max(most));

export const issueNames = (description: string) =>
  oneOrMore(z.union([text(500), z.int().positive()]), MOST_NAMED).meta({
    description,
    ask: 'Which issue?',
    refers: 'issue',
  });

export const names = (description: string) => z.array(text(100)).max(50).optional().describe(description);

export const commentText = text(200_000);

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
  if (address) {
    const { number, unknown_host } = address;
    const place = await placeAt(call, args, address);
    if (unknown_host && new URL((await place.tracker.get(number)).url).hostname !== unknown_host.toLowerCase()) {
      throw new PiperError(
        'invalid',
        `That address is on ${unknown_host}, which is not your ${place.tracker.title}. Check it.`,
      );
    }
    return { place, number };
  }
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

const isSamePlace = ({ target: a }: Place, { target: b }: Place) =>
  a.project_id === b.project_id && a.repository?.toLowerCase() === b.repository?.toLowerCase();

/** The number of a second issue, which must be in the same place as the first. */
export async function locateBeside(call: Call, place: Place, issue: string | number, lookup: Lookup) {
  const found = await locateIssue(call, { ...place.target, issue }, lookup);
  if (isSamePlace(found.place, place)) return found.number;
  throw new PiperError(
    'invalid',
    `Those issues are in both ${place.name} and ${found.place.name}. Name issues of one of them.`,
  );
}

/** Several issues of one place, each once. */
export async function locateIssues(
  call: Call,
  args: PlaceArgs & { issue: (string | number)[] },
  { prefer }: Lookup = {},
) {
  // A list that was typed as the answer to "Which issue?" is split at its commas only.
  const given = args.issue.flatMap((name) =>
    /^(?:#?\d+ |and )+#?\d+$/.test(String(name)) ? (String(name).match(/\d+/g) ?? []) : name,
  );
  const [first, ...rest] = given;
  if (first === undefined) throw new Question('Which issue?', { argument: 'issue' });
  const instead = (name: string | number) => (id: string) => given.map((one) => (one === name ? id : one));
  const { place, number } = await locateIssue(call, { ...args, issue: first }, { prefer, picked: instead(first) });
  const numbers = new Set([number]);
  for (const name of rest) numbers.add(await locateBeside(call, place, name, { prefer, picked: instead(name) }));
  return { place, numbers: [...numbers] };
}

/** "No open issues", "1 to 20 of 57 open issues", or "... or more" when the tracker could not count them all. */
export function amountOf({ total_count, total_capped }: Count, shown: number, offset: number, noun: string): string {
  if (total_count === 0 && !total_capped) return `No ${noun}s`;
  return `${pageCount(shown, total_count, offset, noun)}${total_capped ? ' or more' : ''}`;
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
