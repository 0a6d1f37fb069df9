import type { CustomFields } from './issue.js';

/** Stands for the built-in tracker where a repository is asked for, as in `piper/local#12`. */
export const BUILT_IN = 'piper/local';

export interface TrackerLocation {
  /** `local` is the built-in tracker. */
  provider: string;
  /** `owner/name`, or the provider's project or team key. The built-in tracker has none. */
  repository?: string;
}

/** Where a project's issues live. */
export interface TrackerConfig extends TrackerLocation {
  default_labels: string[];
  /** Custom fields that every new issue gets. */
  default_fields?: CustomFields;
  /** Takes a new issue when this tracker certainly did not. */
  fallback?: TrackerLocation;
}

export interface Project {
  id: string;
  name: string;
  description: string;
  status: 'active' | 'archived';
  is_default: boolean;
  tracker: TrackerConfig;
  created_at: string;
  updated_at: string;
}

export type NewProject = Pick<Project, 'name' | 'description' | 'tracker'>;
export type ProjectChanges = Partial<NewProject & Pick<Project, 'status'>>;

/** Where a command's issues are: a project, in its own tracker unless another repository is named. */
export interface Target {
  project_id: string;
  repository?: string;
  /** The tracker that this meant when it was first opened. It goes on meaning that one after the project has moved. */
  pinned?: TrackerLocation & { site?: string };
}

/** A target as a command's arguments name it. */
export const placeArgs = ({ project_id, repository }: Target) => ({ project_id, repository });

export const repositoryOf = ({ repository }: TrackerLocation): string => repository ?? BUILT_IN;

export const isCalled = (location: TrackerLocation | undefined, repository: string): boolean =>
  location !== undefined && repositoryOf(location).toLowerCase() === repository.toLowerCase();

/** The active projects whose own tracker has this repository, and then those that fall back on it. */
export function projectsTracking(projects: Project[], repository: string, provider?: string): Project[] {
  const fits = (location?: TrackerLocation) =>
    isCalled(location, repository) && (!provider || location?.provider === provider);
  const active = projects.filter(({ status }) => status === 'active');
  return [...active.filter(({ tracker }) => fits(tracker)), ...active.filter(({ tracker }) => fits(tracker.fallback))];
}
