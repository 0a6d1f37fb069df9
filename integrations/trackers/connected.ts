import type { Settings } from '../../config/settings.js';
import type { Connection } from '../../db/connections.js';
import { PiperError } from '../../domain/errors.js';
import type { Account } from '../credentials.js';
import type { Tracker } from './tracker.js';

/** These add something each time they are sent, and `sendOnce` counts on their starting when it says they do. */
const SENDS = new Set<PropertyKey>(['create', 'comment', 'link', 'upload'] satisfies (keyof Tracker)[]);
/** These are answered without the provider, so their success says nothing about it or the token. */
const OFFLINE = new Set<PropertyKey>(['keyOf', 'me'] satisfies (keyof Tracker)[]);

/** A tracker whose every call goes through `account.use`, and is opened again when the credentials change. */
export function connectedTracker(
  account: Account,
  open: (connection: Connection) => Tracker,
  { guarded, settings }: { guarded: boolean; settings: Settings },
): Tracker {
  let opened = { connection: account.connection, tracker: open(account.connection) };

  function run(method: PropertyKey, args: unknown[]) {
    const latestStartMs = Date.now() + settings.PIPER_SEND_SETTLE_MS / 2;
    const call = async (connection: Connection) => {
      if (connection !== opened.connection) opened = { connection, tracker: open(connection) };
      const { tracker } = opened;
      if (SENDS.has(method) && Date.now() > latestStartMs) {
        const message = `Renewing your ${tracker.title} token took a while. Try again.`;
        throw new PiperError('unavailable', message, { provider: tracker.provider, neverSent: true });
      }
      return Reflect.get(tracker, method).apply(tracker, args);
    };
    return account.use(call, { guarded });
  }

  return new Proxy(opened.tracker, {
    get(tracker, name) {
      const member = Reflect.get(tracker, name);
      const isCall = typeof member === 'function' && !OFFLINE.has(name) && !(name in Object.prototype);
      return isCall ? (...args: unknown[]) => run(name, args) : member;
    },
  });
}
