import { PiperError } from './errors.js';
import type { Project } from './project.js';
import { listOf, wordsOf } from './words.js';

// Words too common in both names and requests to point at a project.
const vague = new Set(
  'a an and the of for my our new old project projects app team issue issues bug bugs task tasks test'.split(' '),
);

const squeezed = (text: string) => wordsOf(text).join('') || text.trim();

/** The projects a name can mean: its id, its whole name or repository, or else those with all of its words. */
export function projectsNamed(projects: Project[], name: string): Project[] {
  const words = wordsOf(name.replace(/^the\s+|\s+project$/gi, ''));
  const tests: ((project: Project) => boolean)[] = [
    (project) => project.id === name || project.name.toLowerCase() === name.toLowerCase(),
    (project) => [squeezed(name), words.join('')].includes(squeezed(project.name)),
    (project) => project.tracker.repository?.toLowerCase() === name.toLowerCase(),
    (project) => words.length > 0 && words.every((word) => wordsOf(project.name).includes(word)),
  ];
  return tests.map((test) => projects.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The projects that a message hints at: those with most of their name's telling words in it. */
function projectsHinted(projects: Project[], message: string): Project[] {
  const said = new Set(wordsOf(message));
  const hits = projects.map((project) => {
    const words = wordsOf(project.name);
    const telling = words.filter((word) => !vague.has(word) && word.length > 1 && said.has(word)).length;
    return telling > 0 && words.every((word) => said.has(word)) ? telling + 0.5 : telling;
  });
  const most = Math.max(0, ...hits);
  return most > 0 ? projects.filter((_project, index) => hits[index] === most) : [];
}

export function unknownProject(projects: Project[], name: string): PiperError {
  const names = projects.filter((project) => project.status === 'active').map((project) => project.name);
  const known =
    names.length > 0
      ? `Yours are ${listOf(names.slice(0, 25))}.`
      : 'You have none yet: say "create a project called Mobile App".';
  const options = { code: 'PROJECT_NOT_FOUND', details: { known_projects: names } };
  return new PiperError('not_found', `There is no project "${name}". ${known}`, options);
}

/** What a session remembers about projects, as ids. */
export interface ProjectMemory {
  /** The one the user picked when asked. */
  confirmed_project?: string;
  /** The last one named or inferred. */
  last_project?: string;
}

/** `by` says which rule decided; `ask` holds the projects to offer, likeliest first. */
export type ProjectChoice =
  { project: Project; by: 'confirmed' | 'inferred' | 'last_used' | 'default' } | { ask: Project[] };

/** Chooses among active projects when a request names none. Undefined when there are none. */
export function chooseProject(
  active: Project[],
  memory: ProjectMemory,
  request: { message: string; writes: boolean },
): ProjectChoice | undefined {
  const byId = (id?: string) => active.find((project) => project.id === id);
  const fallback = active.find((project) => project.is_default) ?? active[0];
  if (!fallback) return undefined;
  if (active.length === 1) return { project: fallback, by: 'default' };

  const confirmed = byId(memory.confirmed_project);
  if (confirmed) return { project: confirmed, by: 'confirmed' };

  const last = byId(memory.last_project);
  const hinted = projectsHinted(active, request.message);
  const inferred = hinted.find((project) => project === last) ?? hinted[0];
  if (inferred) {
    if (request.writes && hinted.length > 1) return { ask: hinted };
    if (request.writes && last && last !== inferred) return { ask: [inferred, last] };
    return { project: inferred, by: 'inferred' };
  }
  if (!last) return { project: fallback, by: 'default' };
  if (!request.writes) return { project: last, by: 'last_used' };
  return { ask: [...new Set([last, fallback, ...active])].slice(0, 5) };
}
