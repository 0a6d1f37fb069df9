import { setTimeout as sleep } from 'node:timers/promises';
import type { APIInteractionResponse } from 'discord-api-types/v10';
import { isKind } from '../../../domain/errors.js';
import type { Respond } from '../chat.js';
import type { ChatNeeds } from '../platform.js';
import { discordApi } from './api.js';
import { messageOf } from './message.js';

const [MESSAGE, THINKING, NOTED] = [4, 5, 6];
const EPHEMERAL = 64;
// Discord waits 3 s, and some of that is spent on the way here and back.
const DEFER_AFTER_MS = 1500;

export const privately = (text: string): APIInteractionResponse => ({
  type: MESSAGE,
  data: { ...messageOf({ text }), flags: EPHEMERAL },
});

/** The answers to one interaction. `first` is the reply if that is ready in time, and otherwise a deferral. */
export function answersTo(needs: ChatNeeds, token: string, { click, direct }: { click: boolean; direct: boolean }) {
  const { send } = discordApi(needs);
  const webhook = `webhooks/${needs.settings.DISCORD_APP_ID}/${encodeURIComponent(token)}`;
  const editFirst = (change: object) => send('PATCH', `${webhook}/messages/@original`, change);
  let state: 'open' | 'thinking' | 'answered' = 'open';
  let give: (response: APIInteractionResponse) => void;
  const first = new Promise<APIInteractionResponse>((resolve) => {
    give = resolve;
  });

  // Who sees a deferred reply is fixed now, before anyone knows what it says. So in a server it is private.
  function defer(): void {
    if (state !== 'open') return;
    state = click ? 'answered' : 'thinking';
    give(click ? { type: NOTED } : { type: THINKING, data: direct ? {} : { flags: EPHEMERAL } });
  }
  setTimeout(defer, DEFER_AFTER_MS).unref();

  const respond: Respond = async (message, audience) => {
    const data = { ...messageOf(message), flags: audience === 'asker' ? EPHEMERAL : undefined };
    if (click) defer();
    if (state === 'open') {
      state = 'answered';
      return give({ type: MESSAGE, data });
    }
    if (state === 'thinking') {
      const fits = direct || audience === 'asker';
      await editFirst(messageOf(fits ? message : { text: 'Sharing that with the channel.' }));
      state = 'answered';
      if (fits) return;
    }
    await send('POST', webhook, data);
  };

  async function removeButtons(): Promise<void> {
    defer();
    await editFirst({ components: [] }).catch(async (error) => {
      if (!isKind(error, 'rate_limited')) throw error;
      await sleep(error.retryAfterMs ?? DEFER_AFTER_MS, undefined, { ref: false });
      await editFirst({ components: [] });
    });
  }

  return { first, defer, respond, removeButtons, isAnswered: () => state === 'answered' };
}
