import { PiperError } from '../../domain/errors.js';
import type { Service } from '../http/failures.js';
import type { Chat } from './chat.js';

export const CUT_SHORT = "That is all one message holds. Ask for fewer, or read the whole in Piper's web app.";

/** For a platform that tells Piper only of what is addressed to it. */
export function withoutReading({ provider, title }: Service): Pick<Chat, 'roomsOf' | 'message' | 'thread'> {
  const message = `In ${title} I see only what is addressed to me, so I cannot follow its channels.`;
  const refuse = () => Promise.reject(new PiperError('unsupported', message, { provider }));
  return { roomsOf: refuse, message: refuse, thread: refuse };
}
