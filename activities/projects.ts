import { isDeepStrictEqual } from 'node:util';
import { projectStore } from '../db/projects.js';
import { PiperError } from '../domain/errors.js';
import type { NewProject, Project, ProjectChanges } from '../domain/project.js';
import { listOf } from '../domain/words.js';
import type { Step } from '../domain/workflow.js';
import type { Services } from '../runtime/services.js';
import { defineInverse } from './inverse.js';
import { changeOnce } from './once.js';

export interface ProjectUpdate {
  project_id: string;
  changes: ProjectChanges;
}

const FIELDS = ['name', 'description', 'tracker', 'status'] as const;

/** The fields in which `changes` differs from the project. */
const differing = (project: Project, changes: ProjectChanges) =>
  FIELDS.filter((field) => changes[field] !== undefined && !isDeepStrictEqual(changes[field], project[field]));

const pick = (values: ProjectChanges, fields: (keyof ProjectChanges)[]): ProjectChanges =>
  Object.fromEntries(fields.map((field) => [field, values[field]]));

const restoreFields = defineInverse<{ project_id: string; before: ProjectChanges; after: ProjectChanges }>(
  'project.fields',
  async ({ db }, { job }, { project_id, before, after }) => {
    const projects = projectStore(db, job);
    const project = await projects.get(project_id);
    if (differing(project, before).length === 0) return;
    const moved = differing(project, after);
    if (moved.length > 0) throw new PiperError('conflict', `The ${listOf(moved)} of ${project.name} changed since.`);
    await projects.update(project_id, before);
  },
);

const restoreDefault = defineInverse<{ before: string; after: string }>(
  'project.default',
  async ({ db }, { job }, { before, after }) => {
    const projects = projectStore(db, job);
    const current = (await projects.list()).find((project) => project.is_default);
    if (current?.id === before) return;
    if (current?.id !== after) throw new PiperError('conflict', 'Your default project changed again since.');
    const earlier = await projects.get(before);
    if (earlier.status === 'archived') throw new PiperError('conflict', `${earlier.name} has been archived since.`);
    await projects.makeDefault(before);
  },
);

export function projectActivities(services: Services) {
  return {
    createProject: (step: Step, input: NewProject) =>
      changeOnce(services, step, async (trx) => {
        const project = await projectStore(trx, step.job).create(input);
        // It may hold issues by then, so an undo archives it.
        const inverse = restoreFields({
          project_id: project.id,
          before: { status: 'archived' },
          after: { status: 'active' },
        });
        return {
          result: { project },
          receipt: { summary: `Created the project ${project.name}`, after: input, inverse },
        };
      }),

    updateProject: (step: Step, { project_id, changes }: ProjectUpdate) =>
      changeOnce(services, step, async (trx) => {
        const projects = projectStore(trx, step.job);
        const earlier = await projects.get(project_id);
        const changed = differing(earlier, changes);
        if (changed.length === 0) return { result: { project: earlier, changed } };
        const [before, after] = [pick(earlier, changed), pick(changes, changed)];
        const project = await projects.update(project_id, after);
        const verb = { archived: 'Archived', active: 'Restored', none: `Changed the ${listOf(changed)} of` };
        const summary = `${verb[after.status ?? 'none']} the project ${project.name}`;
        const inverse = restoreFields({ project_id, before, after });
        return { result: { project, changed }, receipt: { summary, before, after, inverse } };
      }),

    setDefaultProject: (step: Step, { project_id }: { project_id: string }) =>
      changeOnce(services, step, async (trx) => {
        const projects = projectStore(trx, step.job);
        const earlier = (await projects.list()).find((project) => project.is_default);
        const project = await projects.makeDefault(project_id);
        if (!earlier || !project.is_default) {
          throw new PiperError('conflict', `${project.name} is archived. Restore it first.`);
        }
        if (earlier.id === project.id) return { result: { project } };
        const receipt = {
          summary: `Made ${project.name} the default project`,
          before: { default_project: earlier.name },
          after: { default_project: project.name },
          inverse: restoreDefault({ before: earlier.id, after: project.id }),
        };
        return { result: { project }, receipt };
      }),
  };
}
