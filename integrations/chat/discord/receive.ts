import { createPublicKey, verify } from 'node:crypto';
import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import { withTimeout } from '../../breakers.js';
import type { Chat, ChatRequest, Incoming } from '../chat.js';
import { payloadOf } from '../payload.js';
import type { Receiver } from '../platform.js';
import { answersTo, privately } from './answer.js';
import { discordChat } from './chat.js';
import { discord } from './platform.js';

const [PING, COMMAND, CLICK] = [1, 2, 3] as const;
const WITH_THE_BOT = 1;
const OLDEST_SECONDS = 300;
const NAMES_WAIT_MS = 700;
const FAILED =
  'Something went wrong, so that may or may not have happened. Say "list my activity" before you ask again.';

const id = z.string().regex(/^\d{1,20}$/);
const named = z.object({ id });

const anyInteraction = z.object({
  type: z.literal([COMMAND, CLICK]),
  id,
  token: z.string(),
  guild_id: id.optional(),
  context: z.number().optional(),
  channel: named,
  member: z.object({ user: named }).optional(),
  user: named.optional(),
  data: z.object({
    name: z.string().default(''),
    options: z.array(z.object({ value: z.string() })).default([]),
    custom_id: z.string().optional(),
    resolved: z
      .object({ messages: z.record(id, z.object({ id, content: z.string(), author: named })).default({}) })
      .optional(),
  }),
});
type Interaction = z.infer<typeof anyInteraction>;

function isSigned(publicKey: string, body: Buffer, timestamp = '', signature = ''): boolean {
  const x = Buffer.from(publicKey, 'hex').toString('base64url');
  const key = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } });
  const fresh = Math.abs(Date.now() / 1000 - Number(timestamp)) < OLDEST_SECONDS;
  return fresh && verify(null, Buffer.concat([Buffer.from(timestamp), body]), key, Buffer.from(signature, 'hex'));
}

/** People and channels arrive as ids. One whose name cannot be had in time keeps its id. */
async function readable(chat: Chat, markup: string): Promise<string> {
  const tag = /<(@|#)!?(\d+)>/g;
  const names = new Map<string, string>();
  const lookUps = [...markup.matchAll(tag)].map(async ([, sigil, id = '']) =>
    names.set(id, sigil === '@' ? await chat.personName(id) : (await chat.room(id)).name),
  );
  await withTimeout(discord.provider, NAMES_WAIT_MS, () => Promise.allSettled(lookUps)).catch(() => {});
  return markup.replace(tag, (_all, sigil, id) => sigil + (names.get(id) ?? id)).trim();
}

async function commandFrom(chat: Chat, { data }: Interaction, request: ChatRequest): Promise<Incoming> {
  const [target] = Object.values(data.resolved?.messages ?? {});
  const text = await readable(chat, target?.content ?? data.options[0]?.value ?? '');
  if (!target) return { ...request, awaitsResponse: true, kind: 'slash', name: data.name, text };
  const permalink = `https://discord.com/channels/${request.team_id}/${request.room_id}/${target.id}`;
  const message = { id: target.id, person_id: target.author.id, text, permalink };
  return { ...request, awaitsResponse: true, kind: 'file_message', message };
}

/** Discord never sends an interaction again, so it is answered in time whether or not the work has ended. */
export const receiveInteraction: Receiver = async (needs, { body, header }, handle) => {
  const { DISCORD_PUBLIC_KEY = '', DISCORD_SERVER_ID: team_id = '' } = needs.settings;
  if (!isSigned(DISCORD_PUBLIC_KEY, body, header('x-signature-timestamp'), header('x-signature-ed25519'))) {
    const message = "The signature is wrong or too old. Check DISCORD_PUBLIC_KEY and this machine's clock.";
    throw new PiperError('unauthenticated', message);
  }
  if (payloadOf(z.object({ type: z.literal(PING) }), body)) return { type: PING };
  const interaction = payloadOf(anyInteraction, body);
  const person = interaction?.member?.user ?? interaction?.user;
  if (!interaction || !person) throw new PiperError('malformed', 'That is not an interaction that Piper takes.');
  const direct = interaction.context === WITH_THE_BOT;
  if (!direct && interaction.guild_id !== team_id) return privately('This Piper serves another server.');

  const { custom_id: value } = interaction.data;
  const { provider } = discord;
  const answers = answersTo(needs, interaction.token, { click: value !== undefined, direct });
  const { respond, removeButtons } = answers;
  const place = { provider, team_id, room_id: interaction.channel.id, direct };
  const request = { ...place, id: `${provider}:${interaction.id}`, person_id: person.id, respond };

  const work = async (command: Interaction) => {
    if (value === undefined) return handle(await commandFrom(discordChat(needs), command, request));
    await handle({ ...request, kind: 'click', value, removeButtons });
    answers.defer();
  };
  const warn = (err: unknown) => needs.log.warn({ err }, 'could not answer a Discord interaction');
  work(interaction).catch((error) => {
    warn(error);
    if (!answers.isAnswered()) respond({ text: FAILED }, 'asker').catch(warn);
  });
  return answers.first;
};
