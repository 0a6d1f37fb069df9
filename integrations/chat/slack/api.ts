import { type Logger, LogLevel, webApi } from '@slack/bolt';
import type { Settings } from '../../../config/settings.js';
import type { ChatMessage, ChatRoom } from '../../../domain/chat.js';
import { withTimeout } from '../../breakers.js';
import { oncePerPiper, remembered } from '../memory.js';
import type { ChatNeeds } from '../platform.js';
import { slackFailure } from './failure.js';
import { decode, idsIn } from './markup.js';

// Names are looked up before an event is acknowledged, and an id will do in their place.
const NAMES_WAIT_MS = 700;

const ignore = () => {};

/** The SDK's own log lines quote payloads. */
export const silent: Logger = {
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  setLevel: ignore,
  setName: ignore,
  getLevel: () => LogLevel.ERROR,
};

/** Left alone, the SDK has no timeout and retries for half an hour. */
export const clientOptions = (settings: Settings) => ({
  slackApiUrl: settings.SLACK_API_URL,
  timeout: settings.PIPER_PROVIDER_TIMEOUT_MS,
  retryConfig: { retries: 0 },
  rejectRateLimitedCalls: true,
});

interface Channel {
  id?: string;
  name?: string;
  purpose?: { value?: string };
  is_private?: boolean;
  is_im?: boolean;
  is_mpim?: boolean;
}

export function roomFrom({ id = '', name, purpose, is_private, is_im, is_mpim }: Channel): ChatRoom {
  const kind = is_im ? 'direct' : is_private || is_mpim ? 'private' : 'public';
  return { id, name: name ?? id, purpose: decode(purpose?.value ?? ''), kind };
}

function openApi({ settings, breakers }: ChatNeeds) {
  const client = new webApi.WebClient(settings.SLACK_BOT_TOKEN, { ...clientOptions(settings), logger: silent });

  const call = <T>(request: (web: webApi.WebClient) => Promise<T>): Promise<T> =>
    breakers.run('slack', () => request(client).catch((error) => Promise.reject(slackFailure(error))), {
      timeoutMs: settings.PIPER_PROVIDER_TIMEOUT_MS,
    });

  async function* pages<Page extends webApi.WebAPICallResult>(
    request: (web: webApi.WebClient, page: { cursor?: string; limit: number }) => Promise<Page>,
  ) {
    let cursor: string | undefined;
    do {
      const page = await call((web) => request(web, { cursor, limit: 200 }));
      yield page;
      cursor = page.response_metadata?.next_cursor;
    } while (cursor);
  }

  const identity = remembered(() => call((web) => web.auth.test()));
  const self = () => identity('self');

  const room = remembered(async (channel) =>
    roomFrom((await call((web) => web.conversations.info({ channel }))).channel ?? { id: channel }),
  );

  const personName = remembered(async (id) => {
    const { user } = await call((web) => web.users.info({ user: id }));
    return user?.profile?.display_name || user?.real_name || user?.name || id;
  });

  const directRoom = remembered(async (users) => {
    const { channel } = await call((web) => web.conversations.open({ users }));
    return channel?.id ?? users;
  });

  /** Slack's markup as the text that a person sees. */
  async function readable(markup: string): Promise<string> {
    const names = new Map<string, string>();
    const { people, rooms } = idsIn(markup);
    const lookUps = [
      ...people.map(async (id) => names.set(id, await personName(id))),
      ...rooms.map(async (id) => names.set(id, (await room(id)).name)),
    ];
    await withTimeout('slack', NAMES_WAIT_MS, () => Promise.allSettled(lookUps)).catch(ignore);
    return decode(markup, names);
  }

  async function messageFrom(
    roomId: string,
    { ts = '', thread_ts, user, text = '' }: { ts?: string; thread_ts?: string; user?: string; text?: string },
  ): Promise<ChatMessage> {
    const thread_id = thread_ts === ts ? undefined : thread_ts;
    const inThread = thread_id ? `?thread_ts=${thread_id}&cid=${roomId}` : '';
    const permalink = `${(await self()).url}archives/${roomId}/p${ts.replace('.', '')}${inThread}`;
    return { id: ts, thread_id, person_id: user, text: await readable(text), permalink };
  }

  return { call, pages, self, room, personName, directRoom, readable, messageFrom };
}

export type SlackApi = ReturnType<typeof openApi>;

/** Slack's Web API as Piper's bot, with the names that it has looked up. */
export const slackApi = oncePerPiper(openApi);
