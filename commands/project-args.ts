import { z } from 'zod';
import { projectStore } from '../db/projects.js';
import { PiperError } from '../domain/errors.js';
import { md } from '../domain/markdown.js';
import type { Project } from '../domain/project.js';
import { projectsNamed, unknownProject } from '../domain/project-choice.js';
import { type Entity, type Option, Question } from '../domain/reply.js';
import { text } from './arguments.js';
import type { Call, Command } from './command.js';

const project = text(200).meta({ description: "The project's name", refers: 'project' });
const project_id = z.string().max(200).describe("The project's id");

/** For a command that always works in one project. In a conversation, the assistant chooses it when none is named. */
export const inProject = { project: project.optional(), project_id: project_id.optional() };

/** For a command that takes a project only when one is named. */
export const maybeProject = { project: project.optional(), project_id: project_id.optional() };

export interface ProjectArgs {
  project?: string;
  project_id?: string;
}

export function projectOptions(projects: Project[]): Option[] {
  return projects.map(({ id, name }) => ({ label: name, args: { project: undefined, project_id: id } }));
}

export function projectEntity({ id, name, created_at }: Project): Entity {
  return { kind: 'project', id, label: `project ${name}`, title: name, project_id: id, created_at };
}

/** The project that the arguments name, if they name one. Active projects come before archived ones. */
export function pickNamed(projects: Project[], args: ProjectArgs): Project | undefined {
  const name = args.project ?? args.project_id;
  if (name === undefined) return undefined;
  const found = projectsNamed(projects, name);
  const active = found.filter((candidate) => candidate.status === 'active');
  const [first, second] = active.length > 0 ? active : found;
  if (!first) throw unknownProject(projects, name);
  if (second) throw new Question(md`Which project do you mean by "${name}"?`, { options: projectOptions(found) });
  return first;
}

export const projectsOf = async ({ projects, services, ctx }: Call): Promise<Project[]> =>
  projects ?? projectStore(services.db, ctx).list();

export async function namedProject(call: Call, args: ProjectArgs): Promise<Project | undefined> {
  return (args.project ?? args.project_id) ? pickNamed(await projectsOf(call), args) : undefined;
}

/** The named project, or else the default one. */
export async function projectOf(call: Call, args: ProjectArgs): Promise<Project> {
  const projects = await projectsOf(call);
  const found = pickNamed(projects, args) ?? projects.find((candidate) => candidate.is_default);
  if (found) return found;
  const message = 'You have no active project yet. Say "create a project called Mobile App" first.';
  throw new PiperError('not_found', message, { code: 'PROJECT_NOT_FOUND' });
}

export const worksInProject = (command: Command): boolean => command.args.shape.project_id === inProject.project_id;
