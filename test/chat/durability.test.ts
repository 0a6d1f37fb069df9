import { sql } from 'kysely';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { startPiper } from '../support/piper.js';
import { spawnPiper } from '../support/processes.js';
import { startTcpProxy } from '../support/tcp-proxy.js';
import { about, delivered, eventually, platforms, saying, startChats, titlesOf } from './support.js';

let chats;
let api;
let temporal;
/** An API whose way to Temporal can be cut. */
let cutOff;
let worker;
/** For each test, one person on every platform. They all go through the same outage. */
let casts;

async function personOn(platform) {
  const chat = chats.of(platform);
  const person = await chat.addMember(await api.addUser());
  return { platform, chat, person, direct: () => chat.posts(person.direct) };
}

const each = (cast, act) => Promise.all(cast.map(act));

beforeAll(async () => {
  chats = await startChats();
  temporal = await startTcpProxy(inject('stackEnv').TEMPORAL_ADDRESS.split(':')[1]);
  api = await startPiper(chats.env, { worker: false });
  chats.connect(api);
  [worker, cutOff] = await Promise.all([
    spawnPiper(['worker'], api.env),
    startPiper({ ...api.env, TEMPORAL_ADDRESS: `127.0.0.1:${temporal.port}` }, { worker: false }),
  ]);
  casts = await each([0, 1, 2], () => each(platforms, personOn));
});
afterAll(async () => {
  await Promise.all([worker.kill(), api.stop(), cutOff.stop(), chats.close()]);
  temporal.close();
});

test.concurrent('a worker that dies after posting leaves one issue, and one reply wherever Piper can look', async () => {
  const holds = await each(casts[0], async ({ platform, chat, person }) => {
    const held = chat.proxy.hold({ ...platform.posting, when: about(person.direct) });
    await person.dm('file a bug: login fails');
    await held.saved;
    return held;
  });
  await worker.kill();
  for (const held of holds) held.release();
  worker = await spawnPiper(['worker'], api.env);
  await each(casts[0], async ({ platform, person, direct }) => {
    await delivered(api, person);
    expect(direct(), platform.name).toHaveLength(platform.looking ? 1 : 2);
    expect(direct().at(-1).text).toContain('Created #1');
    expect(await titlesOf(person)).toHaveLength(1);
  });
});

test.concurrent('without Temporal a read is answered, and a write is refused until a resend makes it once', async () => {
  temporal.down();
  const refused = await each(casts[1], async (one) => {
    const { platform, person, direct } = one;
    expect((await person.dm('list my projects', { to: [cutOff] })).status).toBe(200);
    await saying(direct, /Mobile App/);
    const sent = await person.dm('file a bug: exports time out', { to: [cutOff] });
    if (platform.resends) expect([sent.status, direct().length]).toEqual([503, 1]);
    else await saying(direct, /may or may not happen/);
    return { ...one, sent };
  });

  temporal.up();
  await each(
    refused.filter(({ platform }) => platform.resends),
    async ({ person, direct, sent }) => {
      await eventually(async () => expect(await sent.resend()).toBe(200));
      await saying(direct, /Created #1/);
      expect(await titlesOf(person)).toHaveLength(1);
    },
  );
});

test.concurrent('a read that is stuck is acknowledged, and so is its resend, and it is answered once', async () => {
  const typists = casts[2].filter(({ platform }) => platform.can['Slash commands']);
  await api.services.db.transaction().execute(async (trx) => {
    await sql`lock table todos`.execute(trx);
    const asking = each(casts[2], async ({ person, direct }) => {
      const sent = await person.dm('show my todos');
      expect([sent.status, await sent.resend(), direct()]).toEqual([200, 200, []]);
    });
    const typing = each(typists, async ({ chat, person }) => {
      const room = chat.addRoom({ members: [person] });
      expect([(await person.slash(room, '/todo')).status, chat.whispers(person)]).toEqual([200, []]);
    });
    await Promise.all([asking, typing]);
  });
  await each(casts[2], ({ direct }) => eventually(() => expect(direct()).toHaveLength(1)));
  await each(typists, ({ chat, person }) => eventually(() => expect(chat.whispers(person)).toHaveLength(1)));
});
