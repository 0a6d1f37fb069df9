import type { Settings } from '../config/settings.js';
import type { Credentials } from '../db/connections.js';

/** A provider that a user connects with their own credentials. */
export interface Connector {
  provider: string;
  title: string;
  kind: 'tracker' | 'calendar';
  /** The fields that must be given. */
  fields: (keyof Credentials)[];
  /** One sentence on where to get them. */
  instructions: string;
  /** Tries the credentials at the provider and gives the account's name; throws a PiperError that says what to fix. */
  check(credentials: Credentials, settings: Settings): Promise<string>;
}
