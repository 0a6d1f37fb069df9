import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import type { IssueAddress } from '../../domain/issue.js';
import type { Connector } from '../connector.js';
import type { Tracker } from './tracker.js';

type Capability =
  | 'statuses'
  | 'close_reasons'
  | 'assignees'
  | 'custom_fields'
  | 'links'
  | 'uploads'
  | 'milestones'
  | 'pull_requests'
  | 'releases'
  | 'once';

/** What differs between trackers. All of them create, read, search, edit, comment, close and undo. */
export type TrackerCapabilities = Record<Capability, boolean | string>;

/** A tracker at another service, reached with the user's own credentials. */
export interface TrackerProvider extends Connector {
  capabilities: TrackerCapabilities;
  tested: string;
  /** Gives the form that is stored, from a name or an address; throws `invalid` with the form it wants. */
  parseRepository(given: string, settings: Settings): string;
  /** Reads the address of one of the provider's issues. Undefined for any other text. */
  parseIssue(given: string, settings: Settings): Omit<IssueAddress, 'provider'> | undefined;
  open(connection: Credentials & { account: string }, repository: string, settings: Settings): Tracker;
}
