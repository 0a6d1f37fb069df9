import type { Log } from '../../config/log.js';
import type { Settings } from '../../config/settings.js';
import type { Database } from '../../db/schema.js';
import type { ChatProvider } from '../../domain/chat.js';
import type { Breakers } from '../breakers.js';
import type { Chat, Incoming } from './chat.js';

export interface ChatNeeds {
  settings: Settings;
  breakers: Breakers;
  db: Database;
  log: Log;
}

/** Resolves when what came in may be acknowledged, and throws when it must not be. */
export type Handle = (incoming: Incoming) => Promise<void>;

/** Verifies a request and hands on what it holds. Gives the answer's body, if it has one. */
export type Receiver = (
  needs: ChatNeeds,
  request: { body: Buffer; header(name: string): string | undefined },
  handle: Handle,
) => Promise<object | undefined>;

/** A row of the feature matrix. */
type Capability =
  | 'Mentions'
  | 'Direct messages'
  | 'Slash commands'
  | 'Approve, choose and undo by button'
  | 'Private replies in a channel'
  | 'Reminders and standups'
  | 'Post in a channel'
  | 'File a message as an issue'
  | 'Follow channel activity'
  | 'Home page'
  | 'Works with no public address'
  | 'Replies exactly once';

/** What is known of a platform without setting it up. Its code is imported only when it is used. */
export interface Platform {
  provider: ChatProvider;
  title: string;
  /** A string says what it does in place of the whole. */
  capabilities: Record<Capability, boolean | string>;
  tested: string;
  /** It is on when all of these are set. */
  settings: (keyof Settings)[];
  /** Where it sends its requests. */
  path: string;
  open(needs: ChatNeeds): Promise<Chat>;
  receiver(): Promise<Receiver>;
  /** Opens any connection that Piper makes to it, and keeps that until the signal aborts. */
  connect?(needs: ChatNeeds, handle: Handle, signal: AbortSignal): Promise<void>;
}

export interface SlashEntry {
  name: string;
  description: string;
  usage: string;
}
