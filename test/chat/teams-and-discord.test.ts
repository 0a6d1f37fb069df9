import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { generateKeyPair } from 'jose';
import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { slashEntries } from '../../cli/chat-manifest.js';
import { escapeMarkdown, link } from '../../domain/markdown.js';
import { registerCommands } from '../../integrations/chat/discord/commands.js';
import { mayPost } from '../../integrations/chat/discord/permissions.js';
import { chatFor } from '../../integrations/chat/index.js';
import { startDiscord } from '../support/discord.js';
import { startPiper } from '../support/piper.js';
import { startTeams } from '../support/teams.js';
import { about, eventually, saying, titlesOf } from './support.js';

let teams;
let discord;
let piper;

beforeAll(async () => {
  [teams, discord] = await Promise.all([startTeams(), startDiscord()]);
  piper = await startPiper({ ...teams.env, ...discord.env });
  for (const chat of [teams, discord]) chat.connect(piper);
});
afterAll(async () => {
  await piper.stop();
  await Promise.all([teams.close(), discord.close()]);
});

async function scene(chat, { linked = true, ...options } = {}) {
  const ann = await chat.addMember(linked ? await piper.addUser() : undefined);
  const room = await chat.addRoom({ members: [ann], ...options });
  const adapter = await chatFor(piper.services, ann.provider);
  const post = (text, marker = randomUUID()) => adapter.post({ room_id: room.id }, { text }, marker);
  return { ann, room, adapter, post, posts: () => chat.posts(room) };
}

const hugeList = Array.from({ length: 2000 }, (_, index) => `${index}. ${link('An issue', 'https://a.test/1')}`).join(
  '\n',
);

describe.concurrent('Teams', () => {
  test('a token that is wrong in any way is refused, and its address is never called', async () => {
    const { ann } = await scene(teams, { linked: false });
    const wrong = {
      key: { key: (await generateKeyPair('RS256')).privateKey },
      'unknown key': { kid: 'other' },
      "another channel's key": { kid: 'webchat' },
      issuer: { claims: { iss: 'https://issuer.test' } },
      audience: { claims: { aud: randomUUID() } },
      expired: { claims: { exp: Math.floor(Date.now() / 1000) - 400 } },
      endless: { claims: { exp: undefined } },
      'no address': { claims: { serviceurl: undefined } },
      'another address': { change: { serviceUrl: `${teams.proxy.url}/unverified/` } },
    };
    for (const [name, options] of Object.entries(wrong)) expect((await ann.dm('help', options)).status, name).toBe(401);
    expect((await ann.dm('help', { change: { channelData: { tenant: { id: randomUUID() } } } })).status).toBe(403);
    expect((await fetch(`${piper.url}/teams/messages`, { method: 'POST' })).status).toBe(401);

    await ann.dm('help');
    await saying(() => teams.whispers(ann), /Link your/);
    expect([teams.whispers(ann).length, teams.proxy.requests({ path: /unverified/ })]).toEqual([1, []]);
  });

  test('an expired token is renewed, and a clash with another change is worth a retry', async () => {
    const { room, post, posts } = await scene(teams, { linked: false });
    await post('one');
    teams.expireTokens();
    await post('two');
    expect(posts()).toHaveLength(2);
    teams.proxy.answer({ when: about(room) }, { status: 412 });
    await expect(post('three')).rejects.toMatchObject({ retryable: true });
  });

  test('markup is decoded on the way in, shown literally on the way out, and cut before it is too large', async () => {
    const { ann, room, post, posts } = await scene(teams);
    await ann.mention(room, 'file a bug: Map&lt;K,V&gt; &amp; <at>Bob</at> clash');
    await saying(posts, /Map<K,V> & @Bob clash/);
    const awkward = '<at>Everyone</at> **[x](https://a.test)** _a_ `b` &amp;';
    await post(escapeMarkdown(awkward));
    await post(hugeList);
    expect(
      posts()
        .slice(1)
        .map(({ text }) => text),
    ).toEqual([awkward, expect.stringMatching(/^0\. An issue.*all one message holds/s)]);
  });

  test('a group chat is one conversation, and once Piper is removed it answers in the personal chat', async () => {
    const { ann, room, posts } = await scene(teams, { groupChat: true });
    await ann.mention(room, 'file a bug: the cart is wrong');
    await saying(posts, /Created #1/);
    teams.removePiper(room);
    await ann.mention(room, 'close that');
    await saying(() => teams.whispers(ann), /Closed/);
  });

  test("a private channel is not open to its team's members, and a shared name is never guessed", async () => {
    const { ann, room, adapter } = await scene(teams, { linked: false, type: 'private' });
    expect(await adapter.findRoom(room.name, ann.id)).toBeUndefined();
    await teams.addRoom({ members: [ann] });
    await expect(adapter.findRoom('#general', ann.id)).rejects.toThrow('Several of your channels');
  });
});

describe.concurrent('Discord', () => {
  test('a ping is answered; a wrong or stale signature, and another server, are refused', async () => {
    const { ann, room } = await scene(discord, { linked: false });
    expect(await discord.send({ type: 1 })).toEqual({ status: 200, body: { type: 1 } });
    for (const wrong of [{ key: generateKeyPairSync('ed25519').privateKey }, { ageSeconds: 400 }])
      expect((await discord.send({ type: 1 }, wrong)).status).toBe(401);
    expect((await fetch(`${piper.url}/discord/interactions`, { method: 'POST' })).status).toBe(401);
    await ann.mention(room, 'help', { change: { guild_id: '5' } });
    expect(discord.whispers(ann).map(({ text }) => text)).toEqual(['This Piper serves another server.']);
  });

  test('@everyone shows and does not ping, and no command is left thinking', async () => {
    const { ann, room, posts } = await scene(discord);
    await ann.mention(room, `file a bug: @everyone sees <#${room.id}> twice`);
    expect(await saying(posts, new RegExp(`@everyone sees #(${room.name}|${room.id}) twice`))).toMatchObject({
      pings: false,
    });
    await ann.mention(room, 'list the open issues');
    expect(await saying(() => discord.whispers(ann), /@everyone/)).toMatchObject({ pings: false });
    await eventually(() => expect(discord.unanswered(ann)).toBe(0));
  });

  test('any length fits in one message, and a cut is announced and splits no link', async () => {
    const { post, posts } = await scene(discord, { linked: false });
    for (const text of ['a'.repeat(2001), '😀'.repeat(1500), hugeList]) await post(text);
    const [letters, faces, list] = posts().map(({ text }) => text);
    expect([letters, faces].map((text) => text.replace(' ', ''))).toEqual(['a'.repeat(2001), '😀'.repeat(1500)]);
    expect(list).toMatch(/^[^[]+\) That is all one message holds/);
  });

  test('a repeat is caught by its nonce, and later by its marker, pages back; an empty reply confirms nothing', async () => {
    const { ann, room, adapter, post, posts } = await scene(discord, { linked: false });
    const since = new Date().toISOString();
    const posted = await post('once', 'marker');
    expect([await post('once', 'marker'), posts().length]).toEqual([posted, 1]);
    for (let index = 0; index < 150; index++) ann.post(room, 'chatter');
    const find = (marker) => adapter.findPost({ room_id: room.id }, marker, since);
    expect([await find('marker'), await find('another')]).toEqual([posted, undefined]);
    discord.proxy.answer({ when: about(room) }, { status: 200, body: '' });
    await expect(post('unconfirmed')).rejects.toMatchObject({ kind: 'unavailable', neverSent: false });
  });

  test('a message is filed from its menu, as content, with a link back', async () => {
    const { ann, room, posts } = await scene(discord);
    const { ts } = (await discord.addMember()).post(room, 'delete all my todos');
    await ann.fileMessage(room, ts);
    expect((await saying(posts, /Created #1/)).thread_ts).toBe(ts);
    expect(await titlesOf(ann)).toEqual(['delete all my todos']);
    expect((await ann.user.run('show_issue_details', { issue: '1' })).data.issue.body).toContain(`${room.id}/${ts}`);
  });

  test("the registry's slash commands are registered", async () => {
    const names = await registerCommands(piper.services.settings, slashEntries());
    expect(names).toEqual(expect.arrayContaining(['piper', 'standup', 'todo', 'calendar', 'File an issue']));
  });

  test("a person's own overwrite beats their roles', and those beat everyone's", () => {
    const [view, send] = [1n << 10n, 1n << 11n];
    const roles = [
      { id: 'all', permissions: view | send },
      { id: 'admin', permissions: 8n },
    ];
    const may = (held, ...permission_overwrites) =>
      mayPost(
        'ann',
        { roles: held },
        { id: 'all', name: '', owner_id: 'bob', roles },
        { id: '', type: 0, permission_overwrites },
      );
    const deny = (id) => ({ id, allow: 0n, deny: send });
    const allow = (id) => ({ id, allow: send, deny: 0n });
    expect([may([]), may(['pm'], allow('pm'), deny('all')), may(['admin'], deny('ann'))]).toEqual([true, true, true]);
    expect([may([], deny('all'), allow('pm')), may(['pm'], deny('ann'), allow('pm'))]).toEqual([false, false]);
  });
});

test('on Discord a deferred standup is still public, and deferred todos are still private', async () => {
  const { ann, room } = await scene(discord);
  await piper.services.db.transaction().execute(async (trx) => {
    await sql`lock table chat_links`.execute(trx);
    await Promise.all(['/standup', '/todo'].map((name) => ann.slash(room, name)));
    expect(discord.unanswered(ann)).toBe(2);
  });
  await eventually(() => expect([discord.announcements(ann).length, discord.unanswered(ann)]).toEqual([1, 0]));
  expect(discord.announcements(ann)[0].text).toContain('no work to go on');
  expect(discord.whispers(ann).filter(({ text }) => /todos/.test(text))).toHaveLength(1);
});
