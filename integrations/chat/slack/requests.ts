import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import { digest } from '../../../domain/ids.js';
import type { Incoming, Respond } from '../chat.js';
import type { SlackApi } from './api.js';
import { contentOf } from './blocks.js';
import { slackFailure } from './failure.js';
import { FILE_SHORTCUT } from './manifest.js';

const RESPONSE_TIMEOUT_MS = 10_000;

const id = z.string().min(1).max(100);
const named = z.object({ id });
const response_url = z.url({ protocol: /^https?$/ });
const interaction = { team: named, user: named, channel: named, trigger_id: z.string().optional(), response_url };

export const slackRequest = z.union([
  z.object({
    type: z.literal('slash').default('slash'),
    command: z.string(),
    text: z.string().default(''),
    team_id: id,
    user_id: id,
    channel_id: id,
    trigger_id: z.string().optional(),
    response_url,
  }),
  z.object({
    type: z.literal('block_actions'),
    ...interaction,
    actions: z.tuple([z.object({ value: z.string() })]),
    // An ephemeral message is not sent back.
    message: z
      .object({
        thread_ts: id.optional(),
        text: z.string().optional(),
        blocks: z.array(z.looseObject({ type: z.string() })).default([]),
      })
      .optional(),
    container: z.object({ thread_ts: id.optional() }).optional(),
  }),
  z.object({
    type: z.literal('message_action'),
    ...interaction,
    callback_id: z.literal(FILE_SHORTCUT),
    message: z.object({ ts: id, thread_ts: id.optional(), user: id.optional(), text: z.string().default('') }),
  }),
]);

/** Puts a body in the acknowledgement. False when that has gone already. */
export type AnswerInline = (body: object) => boolean;

async function sendTo(url: string, body: object): Promise<void> {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    redirect: 'error',
    signal: AbortSignal.timeout(RESPONSE_TIMEOUT_MS),
  }).catch((error) => Promise.reject(slackFailure(error)));
  await response.body?.cancel();
  if (response.ok) return;
  const retryAfterMs = Number(response.headers.get('Retry-After')) * 1000 || undefined;
  const kind = response.status === 429 ? 'rate_limited' : 'unavailable';
  throw new PiperError(kind, `Slack did not take the reply (${response.status}).`, { provider: 'slack', retryAfterMs });
}

export async function requestFrom(
  api: SlackApi,
  body: z.infer<typeof slackRequest>,
  answerInline: AnswerInline,
): Promise<Incoming> {
  const [team_id, person_id, room_id] =
    body.type === 'slash'
      ? [body.team_id, body.user_id, body.channel_id]
      : [body.team.id, body.user.id, body.channel.id];
  const act = { provider: 'slack', team_id, person_id, room_id, id: `slack:${team_id}:${digest(body)}` } as const;

  const respondIn =
    (thread_ts?: string): Respond =>
    async (message, audience) => {
      const response = { ...contentOf(message), response_type: audience === 'room' ? 'in_channel' : 'ephemeral' };
      if (body.type === 'slash' && answerInline(response)) return;
      await sendTo(body.response_url, { ...response, replace_original: false, thread_ts });
    };

  switch (body.type) {
    case 'slash': {
      const text = (await api.readable(body.text)).trim();
      return { ...act, kind: 'slash', name: body.command.replace(/^\//, ''), text, respond: respondIn() };
    }
    case 'block_actions': {
      const { message, container, actions } = body;
      const thread_id = message?.thread_ts ?? container?.thread_ts;
      const blocks = message?.blocks.filter(({ type }) => type !== 'actions');
      const change = message ? { replace_original: true, text: message.text, blocks } : { delete_original: true };
      const removeButtons = () => sendTo(body.response_url, change);
      return {
        ...act,
        kind: 'click',
        thread_id,
        value: actions[0].value,
        respond: respondIn(thread_id),
        removeButtons,
      };
    }
    case 'message_action': {
      const message = await api.messageFrom(room_id, body.message);
      const { thread_id } = message;
      return { ...act, kind: 'file_message', thread_id, message, respond: respondIn(thread_id) };
    }
  }
}
