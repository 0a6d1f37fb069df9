import type { Settings } from '../config/settings.js';
import type { Credentials } from '../db/connections.js';
import type { ChatPerson } from '../domain/chat.js';
import type { OAuthApp } from './oauth/app.js';

/** A provider that a user connects with their own credentials. */
export interface Connector {
  provider: string;
  title: string;
  kind: 'tracker' | 'calendar' | 'chat' | 'docs';
  /** The fields that must be given. */
  fields: ('token' | 'url' | 'email')[];
  /** One sentence on where to get them. */
  instructions: string;
  /** What it can do, for the feature matrix. A text means yes, in the way it says. */
  capabilities?: Record<string, boolean | string>;
  /** One sentence on how its adapter was tested. */
  tested?: string;
  /** The user chooses the host, so its outages are theirs alone. */
  ownHost?: boolean;
  /** Lets a user connect in the browser instead, once the operator has set the client's id and secret. */
  oauth?(settings: Settings): OAuthApp;
  /** Tries the credentials at the provider and gives the account's name; throws a PiperError that says what to fix. */
  check(credentials: Credentials, settings: Settings): Promise<string>;
  /** Of a chat: whose credentials these are. Connecting makes that person act as the user. */
  person?(credentials: Credentials, settings: Settings): Promise<ChatPerson>;
}
