import type { ProjectUpdate } from '../activities/projects.js';
import type { NewProject } from '../domain/project.js';
import type { JobInput } from '../domain/workflow.js';
import { runJob } from './run.js';

type OneProject = JobInput<{ project_id: string }>;

export function createProject({ job, ...project }: JobInput<NewProject>) {
  return runJob(job, (run) => run.quick('createProject', project));
}

export function updateProject({ job, ...update }: JobInput<ProjectUpdate>) {
  return runJob(job, (run) => run.quick('updateProject', update));
}

export function setDefaultProject({ job, project_id }: OneProject) {
  return runJob(job, (run) => run.quick('setDefaultProject', { project_id }));
}

export function archiveProject({ job, project_id }: OneProject) {
  return runJob(job, (run) => run.quick('updateProject', { project_id, changes: { status: 'archived' } }));
}

export function restoreProject({ job, project_id }: OneProject) {
  return runJob(job, (run) => run.quick('updateProject', { project_id, changes: { status: 'active' } }));
}
