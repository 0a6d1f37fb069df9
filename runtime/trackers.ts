import { projectStore } from '../db/projects.js';
import type { Owner } from '../domain/context.js';
import type { NamedPlace } from '../domain/issue-edit.js';
import type { Project, Target } from '../domain/project.js';
import { openTracker } from '../integrations/trackers/index.js';
import type { Tracker } from '../integrations/trackers/tracker.js';
import type { Services } from './services.js';

/** A project with its tracker, opened with the owner's own token. */
export interface Place {
  target: Target;
  project: Project;
  tracker: Tracker;
  /** For replies: the project, or the repository when one was named instead. */
  name: string;
}

export async function openPlace(services: Services, owner: Owner, target: Target, known?: Project): Promise<Place> {
  const project = known ?? (await projectStore(services.db, owner).get(target.project_id));
  const { repository } = target;
  const provider = project.tracker.provider === 'local' ? services.settings.ISSUE_TRACKER : project.tracker.provider;
  const config = repository ? { ...project.tracker, provider, repository } : project.tracker;
  const tracker = await openTracker(services, owner, { ...project, tracker: config });
  return { target, project, tracker, name: repository ?? project.name };
}

/** A place as a workflow's result holds it. */
export const namedPlace = ({ target, name, tracker }: Place): NamedPlace => ({
  ...target,
  name,
  tracker: tracker.title,
});
