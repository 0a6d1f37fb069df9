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
