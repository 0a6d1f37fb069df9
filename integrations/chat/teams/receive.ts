import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import type { Incoming } from '../chat.js';
import { payloadOf } from '../payload.js';
import type { Receiver } from '../platform.js';
import { teamsApi } from './api.js';
import { teams } from './platform.js';
import { verifyToken } from './verify.js';

const id = z.string().min(1).max(300);
const named = z.object({ id });
const mention = z.object({ type: z.literal('mention'), text: z.string(), mentioned: named });
const click = z.object({ piper: z.string() });

const anyActivity = z.object({
  type: z.string(),
  id,
  channelId: z.literal('msteams'),
  serviceUrl: z.url({ protocol: /^https?$/ }),
  timestamp: z.coerce.date().catch(() => new Date()),
  from: z.object({ id, role: z.string().nullish() }),
  recipient: named,
  conversation: z.object({ id, conversationType: z.string().nullish(), tenantId: id.nullish() }),
  channelData: z.object({ tenant: named.nullish(), team: named.nullish() }).nullish(),
  text: z.string().nullish(),
  entities: z.array(z.unknown()).nullish(),
  value: z.unknown().optional(),
});
type Activity = z.infer<typeof anyActivity>;

const ENTITIES: Record<string, string> = { nbsp: ' ', lt: '<', gt: '>', quot: '"', '#39': "'", amp: '&' };

const decode = (markup: string) =>
  markup
    .replace(/<at[^>]*>(.*?)<\/at>/g, '@$1')
    .replace(/&(#?\w+);/g, (all, name) => ENTITIES[name] ?? all)
    .trim();

function placeOf({ conversation }: Activity) {
  const [room_id = '', root] = conversation.id.split(';messageid=');
  const direct = conversation.conversationType === 'personal';
  // A group chat has no threads, and is all one conversation.
  return { room_id, direct, thread_id: direct ? undefined : (root ?? room_id) };
}

function incomingFrom(activity: Activity, team_id: string): Incoming {
  const { from, recipient, id: message_id } = activity;
  const place = placeOf(activity);
  const { provider } = teams;
  const act = { ...place, provider, team_id, person_id: from.id, id: `${provider}:${place.room_id}:${message_id}` };
  const value = click.safeParse(activity.value).data?.piper;
  if (value) return { ...act, kind: 'click', value };

  const mentions = (activity.entities ?? []).flatMap((entity) => mention.safeParse(entity).data ?? []);
  const own = mentions.filter(({ mentioned }) => mentioned.id === recipient.id);
  return {
    ...act,
    kind: 'message',
    thread_id: place.thread_id === message_id ? undefined : place.thread_id,
    at: activity.timestamp.toISOString(),
    message_id,
    addressed: place.direct || own.length > 0,
    text: decode(own.reduce((rest, { text }) => rest.replace(text, ''), activity.text ?? '')).replace(/^[:,] */, ''),
    mentions: mentions.filter((one) => !own.includes(one)).map(({ mentioned }) => mentioned.id),
    broadcast: false,
    permalink: `https://teams.microsoft.com/l/message/${encodeURIComponent(place.room_id)}/${message_id}?tenantId=${team_id}`,
  };
}

export const receiveActivity: Receiver = async (needs, { body, header }, handle) => {
  const serviceUrl = payloadOf(z.object({ serviceUrl: z.string() }), body)?.serviceUrl;
  await verifyToken(needs, header('authorization'), serviceUrl);
  const activity = payloadOf(anyActivity, body);
  if (!activity) return undefined;

  const { rooms, tenantId } = teamsApi(needs);
  const { channelData, conversation, from } = activity;
  if ((channelData?.tenant?.id ?? conversation.tenantId) !== tenantId)
    throw new PiperError('forbidden', 'This Piper serves another organization. Check TEAMS_TENANT_ID.');

  const { room_id, direct } = placeOf(activity);
  const group_id = channelData?.team?.id ?? null;
  await rooms.note({ room_id, kind: direct ? 'direct' : 'private', group_id, service_url: activity.serviceUrl });
  // Edits and reactions have other types, and the ids of bots start with 28.
  if (activity.type === 'message' && from.role !== 'bot' && !from.id.startsWith('28:'))
    await handle(incomingFrom(activity, tenantId));
  return undefined;
};
