import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import type { IssueAddress } from '../../domain/issue.js';
import type { Connector } from '../connector.js';
import type { Tracker } from './tracker.js';

/** A tracker at another service, reached with the user's own credentials. */
export interface TrackerProvider extends Connector {
  /** Gives the form that is stored, from a name or an address; throws `invalid` with the form it wants. */
  parseRepository(given: string, settings: Settings): string;
  /** Reads one of the provider's own keys or addresses. Undefined for any other text. */
  parseIssue(given: string, settings: Settings): Omit<IssueAddress, 'provider'> | undefined;
  open(connection: Credentials & { account: string }, repository: string, settings: Settings): Tracker;
}
