import type { IncomingHttpHeaders } from 'node:http';
import type { TrackerEvent } from '../../domain/webhook.js';

export interface Delivery {
  headers: IncomingHttpHeaders;
  /** Exactly as it arrived. */
  body: Buffer;
}

/** What is particular to one tracker's webhooks. */
export interface WebhookProvider {
  provider: string;
  title: string;
  /** Where to enter the address and the secret, and which events to choose. */
  instructions: string;
  /** Compares in constant time. */
  isSigned(delivery: Delivery, secret: string): boolean;
  /** Throws `malformed` if it cannot be read. There is no event when it tells of nothing that Piper follows. */
  read(delivery: Delivery): { id: string; repository?: string; event?: TrackerEvent };
}
