/** Where a project's issues live. */
export interface TrackerConfig {
  /** `local` is the built-in tracker. */
  provider: string;
  /** `owner/name`, or the provider's project or team key. The built-in tracker has none. */
  repository?: string;
  default_labels: string[];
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
}
