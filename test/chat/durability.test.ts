import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { startPiper } from '../support/piper.js';
import { spawnPiper } from '../support/processes.js';
import { startTcpProxy } from '../support/tcp-proxy.js';
import { delivered, eventually, platforms, saying, titlesOf } from './support.js';

describe.each(platforms)('$name', (platform) => {
  let chat;
  let api;
  let temporal;
  /** An API whose way to Temporal can be cut. */
  let cutOff;
  let worker;
  let people;

  beforeAll(async () => {
    chat = await platform.start();
    temporal = await startTcpProxy(inject('stackEnv').TEMPORAL_ADDRESS.split(':')[1]);
    api = await startPiper(chat.env, { worker: false });
    chat.connect(api);
    [worker, cutOff] = await Promise.all([
      spawnPiper(['worker'], api.env),
      startPiper({ ...api.env, TEMPORAL_ADDRESS: `127.0.0.1:${temporal.port}` }, { worker: false }),
    ]);
    people = await Promise.all([0, 1, 2].map(async () => chat.addMember(await api.addUser())));
  });
  afterAll(async () => {
    await Promise.all([worker.kill(), api.stop(), cutOff.stop(), chat.close()]);
    temporal.close();
  });

  test.concurrent('a worker that dies after posting leaves one reply and one issue', async () => {
    const [ann] = people;
    const held = chat.proxy.hold({ ...platform.posting, when: ({ body }) => body.includes(ann.direct.id) });
    await ann.dm('file a bug: login fails');
    await held.saved;
    await worker.kill();
    held.release();
    worker = await spawnPiper(['worker'], api.env);
    await delivered(api, ann);
    expect(chat.posts(ann.direct).map(({ text }) => text)).toEqual([expect.stringContaining('Created #1')]);
    expect(await titlesOf(ann)).toHaveLength(1);
  });

  test.concurrent('without Temporal a read is answered, and a write is refused until a resend makes it once', async () => {
    const [, bob] = people;
    const direct = () => chat.posts(bob.direct);
    temporal.down();
    expect((await bob.dm('list my projects', { to: [cutOff] })).status).toBe(200);
    await saying(direct, /Mobile App/);
    const sent = await bob.dm('file a bug: exports time out', { to: [cutOff] });
    expect([sent.status, direct().length]).toEqual([503, 1]);

    temporal.up();
    await eventually(async () => expect(await sent.resend()).toBe(200));
    await delivered(api, bob);
    expect(
      direct()
        .slice(1)
        .map(({ text }) => text),
    ).toEqual([expect.stringContaining('Created #1')]);
    expect(await titlesOf(bob)).toHaveLength(1);
  });

  test.concurrent('a read that is stuck is acknowledged, and so is its resend, and it is answered once', async () => {
    const [, , cat] = people;
    const room = chat.addRoom({ members: [cat] });
    await api.services.db.transaction().execute(async (trx) => {
      await sql`lock table todos`.execute(trx);
      const sent = await cat.dm('show my todos');
      const slash = await cat.slash(room, '/todo');
      expect([sent.status, await sent.resend(), slash.status]).toEqual([200, 200, 200]);
      expect([chat.posts(cat.direct), chat.whispers(cat)]).toEqual([[], []]);
    });
    await eventually(() => expect([chat.posts(cat.direct).length, chat.whispers(cat).length]).toEqual([1, 1]));
  });
});
