import { projectStore } from '../db/projects.js';
import type { Owner } from '../domain/context.js';
import { PiperError } from '../domain/errors.js';
import type { NamedPlace } from '../domain/issue-edit.js';
import { BUILT_IN, isCalled, type Project, repositoryOf, type Target } from '../domain/project.js';
import { openTracker, trackerAt } from '../integrations/trackers/index.js';
import type { Tracker } from '../integrations/trackers/tracker.js';
import type { Services } from './services.js';

/** A project with its tracker, opened with the owner's own token. */
export interface Place {
  /** Store this one, so that a receipt or a reminder never comes to mean another tracker's issue of the same number. */
  target: Target & Required<Pick<Target, 'pinned'>>;
  project: Project;
  tracker: Tracker;
  /** For replies: the project, or the repository when one was named instead. */
  name: string;
}

export async function openPlace(services: Services, owner: Owner, target: Target, known?: Project): Promise<Place> {
  const project = known ?? (await projectStore(services.db, owner).get(target.project_id));
  const location = target.pinned ?? trackerAt(project.tracker, target.repository, services.settings);
  const tracker = await openTracker(services, owner, { ...project, tracker: { ...location, default_labels: [] } });
  const { site, title } = tracker;
  if (target.pinned && target.pinned.site !== site) {
    const message = `That is on ${target.pinned.site}, and ${title} is now connected to ${site}. Connect the first again.`;
    throw new PiperError('conflict', message);
  }
  const isOwn = location.provider === project.tracker.provider && isCalled(project.tracker, repositoryOf(location));
  const repository = isOwn ? undefined : repositoryOf(location);
  const name = repository === BUILT_IN ? `the built-in tracker of ${project.name}` : (repository ?? project.name);
  return { target: { project_id: project.id, repository, pinned: { ...location, site } }, project, tracker, name };
}

/** A place as a workflow's result holds it. */
export const namedPlace = ({ target, name, tracker }: Place): NamedPlace => ({
  ...target,
  name,
  tracker: tracker.title,
});
