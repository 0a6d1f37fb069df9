import { z } from 'zod';
import { projectStore } from '../../db/projects.js';
import { PiperError } from '../../domain/errors.js';
import { type Count, fullKey, type Issue, type IssueAddress } from '../../domain/issue.js';
import { MOST_NAMED } from '../../domain/issue-sentences.js';
import { link, md } from '../../domain/markdown.js';
import { BUILT_IN, placeArgs, projectsTracking, type Target } from '../../domain/project.js';
import { type Entity, Question } from '../../domain/reply.js';
import { shorten } from '../../domain/words.js';
import { parseIssueName, trackerAt } from '../../integrations/trackers/index.js';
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
  description: 'The issue: its number, its key (PM-12, owner/repo#12), its address or words from its title',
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

export const customFields = z.record(
  text(200),
  z.union([z.string().max(10_000), z.number(), z.array(text(255)).max(50), z.null()]),
);

export const commentText = text(200_000);

export type PlaceArgs = ProjectArgs & { repository?: string };

export async function placeOf(call: Call, args: PlaceArgs): Promise<Place> {
  const project = await projectOf(call, args);
  return openPlace(call.services, call.ctx, { project_id: project.id, repository: args.repository }, project);
}

/**
 * A repository that one of the user's projects tracks is that project, so replies and receipts name it. Undefined when
 * what looked like a key, such as "utf-8", is none.
 */
async function placeAt(call: Call, args: PlaceArgs, { project_id, provider, repository }: IssueAddress) {
  if (project_id) return placeOf(call, { project_id, repository });
  if (!repository) return placeOf(call, args);
  if (repository.toLowerCase() === BUILT_IN) return placeOf(call, { ...args, repository });
  const tracking = projectsTracking(await projectStore(call.services.db, call.ctx).list(), repository, provider);
  const own = tracking.find(({ id }) => id === args.project_id) ?? tracking[0];
  if (own) return placeOf(call, { project_id: own.id, repository });

  const { tracker } = await projectOf(call, args);
  const isPath = (name = BUILT_IN) => name.includes('/');
  if (!provider && !isPath(repository) && (isPath(tracker.repository) || /[a-z]/.test(repository))) return undefined;
  const { settings } = call.services;
  const reachable = provider === tracker.provider || provider === settings.ISSUE_TRACKER;
  if (provider && !(reachable && trackerAt(tracker, repository, settings).provider === provider)) {
    throw new PiperError('not_found', `None of your projects uses ${repository} on ${provider}. Create one that does.`);
  }
  return placeOf(call, { ...args, repository });
}

/** A site can live below a path, and an address does not show where that ends and the repository begins. */
async function asTracked({ services, ctx }: Call, address: IssueAddress): Promise<IssueAddress> {
  const { site, provider, repository = '' } = address;
  if (!site) return address;
  const projects = await projectStore(services.db, ctx).list();
  const parts = repository.split('/');
  const readings = parts.map((_part, at) => ({
    site: [site, ...parts.slice(0, at)].join('/'),
    repository: parts.slice(at).join('/'),
  }));
  return { ...address, ...readings.find((one) => projectsTracking(projects, one.repository, provider).length > 0) };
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
  const parsed = parseIssueName(name, call.services.settings);
  const address = parsed && (await asTracked(call, parsed));
  const addressed = address && (await placeAt(call, args, address));
  if (addressed) {
    const { number, site, unknown_host } = address;
    const { tracker } = addressed;
    const elsewhere = unknown_host
      ? new URL((await tracker.get(number)).url).hostname !== unknown_host.toLowerCase()
      : site !== undefined && site.toLowerCase() !== tracker.site;
    if (!elsewhere) return { place: addressed, number };
    const message = `That address is on ${unknown_host ?? site}, which is not your ${tracker.title}. Check it.`;
    throw new PiperError('invalid', message);
  }
  if (/^https?:\/\//i.test(name)) {
    throw new PiperError('invalid', "That is not an issue's address. Give the issue's number, such as #12.");
  }

  const place = await placeOf(call, args);
  const { sure, candidates } = await issuesCalled(place.tracker, name, prefer);
  if (sure) return { place, number: sure.number };
  if (candidates.length === 0) {
    const advice = address
      ? `None of your projects has the key ${address.repository}.`
      : 'Give its number, such as #12.';
    throw new PiperError('not_found', `No issue in ${place.name} matches "${name}". ${advice}`);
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
  const found = await locateIssue(call, { ...placeArgs(place.target), issue }, lookup);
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
  const id = fullKey(key, repository);
  return { kind: 'issue', id, label: `${trackerTitle} issue ${id}`, title, tags, project_id, created_at };
}

export function issueLine({ key, url, title, state, status, labels, assignees }: Issue): string {
  const notes = [status ?? (state === 'closed' && state), ...labels, ...assignees.map((name) => `@${name}`)].filter(
    Boolean,
  );
  return `${link(key, url)} ${md`${title}`}${notes.length > 0 ? md` (${notes.join(', ')})` : ''}`;
}
