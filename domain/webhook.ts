import type { WorkItem } from './attention.js';
import type { Project } from './project.js';

/** Tells a webhook's workflow that deliveries are waiting. */
export const DELIVERED_SIGNAL = 'delivered';

export interface Webhook {
  id: string;
  provider: string;
  repository: string;
}

/** Something that a tracker says has happened. Its text is other people's, and is only ever shown. */
export interface TrackerEvent {
  number: number;
  /** As it was just afterwards. */
  item: Pick<WorkItem, 'key' | 'title' | 'url' | 'state' | 'created_at' | 'closed_at'> & {
    kind: 'issue' | 'pull_request';
  };
  /** Words that "by ACTOR" can follow: "closed", "assigned to sam". */
  did: string;
  actor: string;
  at: string;
  /** It is no longer in this repository. */
  gone: boolean;
}

export const sameRepository = (a: string | undefined, b: string): boolean => a?.toLowerCase() === b.toLowerCase();

export const covers = ({ provider, repository }: Omit<Webhook, 'id'>, { tracker }: Project): boolean =>
  tracker.provider === provider && sameRepository(tracker.repository, repository);
