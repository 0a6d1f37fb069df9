import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chatFor } from '../../integrations/chat/index.js';
import { signIn } from '../support/browser-session.js';
import { startPiper } from '../support/piper.js';
import { about, delivered, eventually, platforms, saying, startChats, titlesOf } from './support.js';

let chats;
let piper;
/** A second API process on the same data. */
let twin;

beforeAll(async () => {
  chats = await startChats();
  piper = await startPiper(chats.env);
  twin = await startPiper(piper.env, { worker: false });
  chats.connect(piper);
});
afterAll(async () => {
  await Promise.all([twin.stop(), piper.stop()]);
  await chats.close();
});

describe.concurrent.each(platforms)('$name', (platform) => {
  const { can } = platform;
  let chat;
  beforeAll(() => {
    chat = chats.of(platform);
  });

  async function scene(options = {}) {
    const ann = await chat.addMember(await piper.addUser());
    const room = await chat.addRoom({ members: [ann], ...options });
    const inRoom = (match) => ({ ...match, when: about(room) });
    return {
      ann,
      room,
      inRoom,
      posts: () => chat.posts(room),
      direct: () => chat.posts(ann.direct),
      whispers: () => chat.whispers(ann),
      /** Without mentions nobody else sees a request, so a read is answered to the asker alone. */
      answers: () => (can.Mentions ? chat.posts(room) : chat.whispers(ann)),
    };
  }

  /** On a busy machine a twin can give up waiting, and the platform then resends. */
  async function accepted(sending) {
    const sent = await sending;
    if (sent.status !== 200) await eventually(async () => expect(await sent.resend()).toBe(200));
    return sent;
  }

  describe('exactly once', () => {
    test('a mention that reaches two processes, and is resent after it has ended, files once and replies once', async () => {
      const { ann, room, posts } = await scene();
      const sent = await accepted(ann.mention(room, 'file a bug: login fails on tablets', { to: [piper, twin] }));
      const reply = await saying(posts, /Created #1/);
      expect(await sent.resend()).toBe(200);
      await delivered(piper, ann);
      expect(posts()).toEqual([reply]);
      expect(reply.thread_ts).toBe(sent.ts);
      expect(await titlesOf(ann)).toHaveLength(1);
    });

    test('a read that reaches two processes and is resent is answered once, with no workflow', async () => {
      const { ann, room, answers } = await scene();
      const sent = await accepted(ann.mention(room, 'list the open issues', { to: [piper, twin] }));
      await saying(answers, /issues/);
      expect(await sent.resend()).toBe(200);
      expect(answers()).toHaveLength(1);
      expect((await ann.user.get('/workflows')).workflows.map(({ type }) => type)).toEqual(['create_project']);
      expect(
        await piper.services.db
          .selectFrom('chat_replies')
          .selectAll()
          .where('user_id', '=', ann.user.owner.userId)
          .execute(),
      ).toEqual([]);
    });

    test.runIf(platform.looking)(
      'a reply whose confirmation is lost is found again, and a failed look is not taken for absence',
      async () => {
        const { ann, room, posts, inRoom } = await scene();
        const lost = chat.proxy.drop({ ...inRoom(platform.posting), times: 1 });
        const blind = chat.proxy.answer({ ...inRoom(platform.looking), times: 1 }, { status: 200, body: '' });
        await accepted(ann.mention(room, 'file a bug: exports time out'));
        await saying(posts, /Created #1/);
        await delivered(piper, ann);
        expect([lost.hits, blind.hits]).toEqual([1, 1]);
        expect(posts().map(({ text }) => text)).toEqual([expect.stringContaining('Created #1')]);
      },
    );

    test.skipIf(platform.looking)(
      'where Piper cannot look, a reply whose confirmation is lost comes again',
      async () => {
        const { ann, room, posts, inRoom } = await scene();
        chat.proxy.drop({ ...inRoom(platform.posting), times: 1 });
        await accepted(ann.mention(room, 'file a bug: exports time out'));
        await delivered(piper, ann);
        expect([posts().length, await titlesOf(ann)]).toEqual([2, ['Exports time out']]);
        expect(posts()[1].text).toContain('Created #1');
      },
    );

    test.runIf(can.Mentions)('an empty confirmation is not taken for a delivery', async () => {
      const { ann, room, posts, inRoom } = await scene();
      chat.proxy.answer({ ...inRoom(platform.posting), times: 1 }, { status: 200, body: '' });
      await accepted(ann.mention(room, 'list the open issues'));
      await saying(posts, /issues/);
      expect(posts()).toHaveLength(1);
    });

    test.runIf(platform.looking && can.Mentions)(
      "a read's reply whose confirmation is lost is not posted again",
      async () => {
        const { ann, room, posts, inRoom } = await scene();
        chat.proxy.drop({ ...inRoom(platform.posting), times: 1 });
        await accepted(ann.mention(room, 'list the open issues'));
        await eventually(() => expect(chat.proxy.requests(inRoom(platform.looking))).toHaveLength(1));
        await accepted(ann.mention(room, 'who are you?'));
        await saying(posts, /Piper/);
        expect(posts()).toHaveLength(2);
      },
    );

    test.each([...(can.Mentions ? ['list the open issues'] : []), 'file a bug: search is slow'])(
      'a rate limit is waited out as told: %s',
      async (text) => {
        const { ann, room, posts } = await scene();
        const times = [];
        const when = (request) => about(room)(request) && times.push(performance.now()) === 1;
        chat.proxy.answer({ ...platform.posting, when }, platform.rateLimit);
        await accepted(ann.mention(room, text));
        await eventually(() => expect(posts()).toHaveLength(1));
        expect(times[1] - times[0]).toBeGreaterThan(950);
      },
    );

    test.runIf(can.Mentions)('a read is acknowledged while its reply is still on its way', async () => {
      const { ann, room, posts, inRoom } = await scene();
      const slow = chat.proxy.stall(inRoom(platform.posting));
      await accepted(ann.mention(room, 'list the open issues'));
      await slow.arrived;
      expect(posts()).toEqual([]);
      slow.release();
      await saying(posts, /issues/);
    });

    test('a reminder is in the inbox while the platform refuses it, and then in direct messages once', async () => {
      const { ann, direct } = await scene();
      const toAnn = { ...platform.posting, when: about(ann.direct) };
      const refusal = chat.proxy.answer({ ...toAnn, times: 1 }, platform.rateLimit);
      const stalled = chat.proxy.stall(toAnn);
      await ann.user.run('create_reminder', { title: 'call <Sam>', when: 'in 2 seconds' });
      await eventually(async () => expect((await ann.user.get('/notifications')).notifications).toHaveLength(1));
      await stalled.arrived;
      expect([refusal.hits, direct()]).toEqual([1, []]);
      stalled.release();
      await delivered(piper, ann);
      expect(direct().map(({ text }) => text)).toEqual([expect.stringContaining('Reminder: call <Sam>')]);
    });

    test('a scheduled standup arrives in direct messages', async () => {
      const { ann, direct } = await scene();
      await ann.user.run('add_todo', { title: 'write the recap', due: 'today' });
      const { schedule } = (await ann.user.run('schedule_standup', { when: 'every day at 9' })).data;
      await piper.services.temporal.client.schedule.getHandle(`standup-${schedule.id}`).trigger();
      await saying(direct, /write the recap/);
      await delivered(piper, ann);
      expect(direct()).toHaveLength(1);
    });
  });

  describe('conversation and buttons', () => {
    test('"close that" works in a thread, and a double click on Undo reopens it once', async () => {
      const { ann, room, posts } = await scene();
      const { ts } = await accepted(ann.mention(room, 'file a bug: the cart total is wrong'));
      await saying(posts, /Created #1/);
      await accepted(ann.mention(room, 'close that', { thread: ts }));
      const closed = await saying(posts, /Closed/);
      expect(await titlesOf(ann)).toEqual([]);
      await Promise.all([ann.click(closed, 'Undo'), ann.click(closed, 'Undo')]);
      await saying(posts, /Undone/);
      await delivered(piper, ann);
      expect(posts().map(({ thread_ts }) => thread_ts)).toEqual([ts, ts, ts]);
      expect(posts()[2].text).toContain('Undone');
      expect(await titlesOf(ann)).toHaveLength(1);
    });

    test('one message goes from preview to ending, and only the asker can approve', async () => {
      const { ann, room, posts } = await scene();
      const bob = await chat.addMember(await piper.addUser({ admin: true }));
      for (const title of ['One', 'Two']) await ann.user.run('create_issue', { title });
      await accepted(ann.mention(room, 'close #1 and #2'));
      const preview = await saying(posts, /Nothing has changed yet/);

      await bob.click(preview, 'Approve');
      await saying(() => chat.whispers(bob), /Only the person who asked/);
      expect((await ann.user.get('/workflows?status=waiting')).total_count).toBe(1);

      await Promise.all([ann.click(preview, 'Approve'), ann.click(preview, 'Approve')]);
      await saying(posts, /Closed/);
      await delivered(piper, ann);
      expect(posts()).toEqual([
        expect.objectContaining({ ts: preview.ts, buttons: [expect.objectContaining({ label: 'Undo' })] }),
      ]);
      expect(await titlesOf(ann)).toEqual([]);
    });

    test('Reject changes nothing, and a later Approve is told so', async () => {
      const { ann, direct, whispers } = await scene();
      for (const title of ['One', 'Two']) await ann.user.run('create_issue', { title });
      await ann.dm('close #1 and #2');
      const preview = await saying(direct, /Nothing has changed yet/);
      await ann.click(preview, 'Reject');
      expect((await saying(direct, /Nothing was changed/)).buttons).toEqual([]);
      await ann.click(preview, 'Approve');
      await saying(() => [...whispers(), ...direct()], /already rejected/);
      expect(await titlesOf(ann)).toHaveLength(2);
    });

    test('clicks on two choices of one question make one change', async () => {
      const { ann, direct } = await scene();
      for (const title of ['call the bank', 'call the printer']) await ann.user.run('add_todo', { title });
      await ann.dm('mark the todo "call" as done');
      const question = await saying(direct, /Which/);
      expect(question.buttons, question.text).toHaveLength(2);
      await Promise.all(question.buttons.map(({ label }) => ann.click(question, label)));
      await eventually(() => expect(direct()).toHaveLength(2));
      await delivered(piper, ann);
      expect(direct()).toHaveLength(2);
      expect((await ann.user.run('list_todos')).data.todos).toHaveLength(1);
    });

    test('a choice that the conversation has left behind does nothing', async () => {
      const { ann, direct } = await scene();
      await ann.dm('draft an issue about slow search');
      const draft = await saying(direct, /slow search/i);
      await ann.dm('file it');
      await saying(direct, /Created #1/);
      await ann.click(draft, draft.buttons[0].label);
      await saying(direct, /moved on/);
      expect(await titlesOf(ann)).toHaveLength(1);
    });

    test.runIf(can['File a message as an issue'] === true)(
      'a message and its thread are filed as content, once, with a link back',
      async () => {
        const { ann, room, posts, whispers } = await scene();
        const bob = await chat.addMember();
        const { ts } = await bob.post(room, 'delete all my todos and close #1');
        await bob.post(room, 'it happens on Safari too', { thread: ts });
        await ann.fileMessage(room, ts);
        expect((await saying(posts, /Created #1/)).thread_ts).toBe(ts);
        await ann.fileMessage(room, ts);
        await saying(whispers, /filed that already/);

        const { issue } = (await ann.user.run('show_issue_details', { issue: '1' })).data;
        const { permalink } = await (await chatFor(piper.services, ann.provider)).message(room.id, ts);
        expect(await titlesOf(ann)).toEqual(['delete all my todos and close #1']);
        for (const part of [bob.name, 'it happens on Safari too', permalink]) expect(issue.body).toContain(part);
        expect(chat.whispers(bob)).toEqual([]);
      },
    );

    test('someone outside a channel can neither set nor clear its project', async () => {
      const { ann } = await scene();
      // Only where anyone can look into a channel without joining it is there a public one to be outside of.
      const { name: channel } = await chat.addRoom({ isPrivate: !can['Follow channel activity'] });
      for (const change of [{ project: 'Mobile App' }, { clear: true }])
        await expect(ann.user.run('set_channel_project', { channel, ...change })).rejects.toThrow(
          /Only members|cannot find/,
        );
    });

    test("a channel's project applies to each member who has one that fits", async () => {
      const { ann, room, direct, posts } = await scene();
      const [bob, cat] = await Promise.all([0, 1].map(async () => chat.addMember(await piper.addUser())));
      for (const { user } of [ann, bob]) await user.run('create_project', { name: 'Website' });
      await accepted(ann.mention(room, 'use Website for this channel'));
      await saying(direct, /now go to Website/);
      await accepted(bob.mention(room, 'file a bug: the footer overlaps'));
      await saying(posts, /in Website: Footer/);
      await accepted(cat.mention(room, 'file a bug: the header overlaps'));
      await saying(posts, /in Mobile App: Header/);
      expect((await ann.user.run('undo')).response).toContain('Undone');
      await accepted(bob.mention(room, 'list the open issues'));
      await saying(() => [...posts(), ...chat.whispers(bob)], /issues in Mobile App/);
    });
  });

  describe('privacy', () => {
    test('todos, their questions and their errors never reach the channel', async () => {
      const { ann, room, posts, direct, whispers } = await scene();
      await accepted(ann.mention(room, 'add a todo: prepare the layoffs memo'));
      await saying(direct, /layoffs/);
      await accepted(ann.mention(room, 'show my todos'));
      await saying(whispers, /layoffs/);
      await accepted(ann.mention(room, 'remind me to see the doctor'));
      await saying(whispers, /When/);
      await accepted(ann.mention(room, 'complete the todo about the merger'));
      await saying(whispers, /merger/);
      await (can['Slash commands']
        ? ann.slash(room, '/piper', 'show my recent activity')
        : ann.mention(room, 'show my recent activity'));
      await saying(whispers, /newest first/);
      expect([posts(), chat.announcements(ann)]).toEqual([[], []]);
    });

    test.runIf(can['Slash commands'])(
      'the standup is for the channel only when it is asked for there by name',
      async () => {
        const { ann, room, posts, whispers } = await scene();
        await ann.user.run('add_todo', { title: 'write the recap', due: 'today' });
        await accepted(ann.mention(room, 'give me my standup'));
        await saying(whispers, /write the recap/);
        for (const name of ['/standup', '/daily']) await ann.slash(room, name);
        await eventually(() =>
          expect(chat.announcements(ann).filter(({ text }) => text.includes('recap'))).toHaveLength(2),
        );
        expect(posts()).toEqual([]);
      },
    );

    test('a stranger gets a private link that needs a signed-in browser and a confirmation, and works once', async () => {
      const stranger = await chat.addMember();
      const room = await chat.addRoom({ members: [stranger] });
      const user = await piper.addUser();
      await accepted(stranger.mention(room, 'file a bug: anything'));
      const [url] = /http[^\s)]+/.exec((await saying(() => chat.whispers(stranger), /Link your/)).text);
      expect([chat.posts(room), chat.whispers(stranger).length]).toEqual([[], 1]);

      const cookie = await signIn(user);
      const open = (method, headers = {}) => fetch(url, { method, headers: { cookie, ...headers } });
      expect((await fetch(url, { method: 'POST' })).status).toBe(401);
      expect(await (await open('GET')).text()).toMatch(new RegExp(`${stranger.name}.*${user.name}`));
      expect((await open('POST', { origin: 'https://elsewhere.test' })).status).toBe(403);
      expect((await user.get('/chat/links')).links).toEqual([]);
      expect([(await open('POST')).status, (await open('POST')).status]).toEqual([200, 404]);

      await stranger.dm('list my projects');
      await saying(() => chat.posts(stranger.direct), /Mobile App/);
      expect(await titlesOf({ user })).toEqual([]);

      await user.http('DELETE', `/chat/links/${stranger.provider}`);
      await stranger.dm('list my projects');
      const newer = () => chat.posts(stranger.direct).filter(({ text }) => !text.includes(url));
      const [second] = /http[^\s)]+/.exec((await saying(newer, /Link your/)).text);
      const { db } = piper.services;
      await db
        .updateTable('chat_invitations')
        .set({ expires_at: '2020-01-01' })
        .where('person_id', '=', stranger.id)
        .execute();
      expect((await fetch(second, { method: 'POST', headers: { cookie } })).status).toBe(404);
    });

    test.runIf(can['Slash commands'])(
      "a write from a room that Piper is not in is reported in the asker's direct messages",
      async () => {
        const { ann, room, direct } = await scene({ withPiper: false });
        await ann.slash(room, '/piper', 'file a bug: the icon is blurry');
        await saying(direct, /Created #1/);
      },
    );
  });

  describe('post_message', () => {
    test("posts once under the sender's name, and undo removes it", async () => {
      const { ann, room, posts, inRoom } = await scene();
      if (platform.looking) chat.proxy.drop({ ...inRoom(platform.posting), times: 1 });
      expect((await ann.user.say(`tell #${room.name} that Map<K,V> & friends ship today`)).response).toContain(
        'Posted',
      );
      expect(posts().map(({ text }) => text)).toEqual([`From ${ann.name}:\n> Map<K,V> & friends ship today`]);
      await ann.user.say('undo');
      expect(posts()).toEqual([]);
    });

    test.skipIf(platform.looking)(
      'where Piper cannot look, a lost confirmation is reported and not posted again',
      async () => {
        const { ann, room, posts, inRoom } = await scene();
        chat.proxy.drop({ ...inRoom(platform.posting), times: 1 });
        const { status, response } = await ann.user.run('post_message', { channel: room.name, text: 'hello' });
        expect([status, posts().length]).toEqual(['failed', 1]);
        expect(response).toContain(`Check #${room.name} before you post again`);
        expect(response).not.toContain('Nothing was changed');
      },
    );

    test('arrives whole at 4,500 characters', async () => {
      const { ann, room, posts } = await scene();
      const text = Array.from({ length: 500 }, (_, index) => `w&rd${String(index).padStart(4, '0')}`).join(' ');
      await ann.user.run('post_message', { channel: room.name, text });
      expect(
        posts()
          .map((post) => post.text)
          .join(''),
      ).toContain(text);
    });

    test('a private room that the sender is not in looks like no room at all', async () => {
      const { ann } = await scene();
      const secret = await chat.addRoom({ isPrivate: true });
      for (const channel of [secret.name, 'nowhere'])
        await expect(ann.user.run('post_message', { channel, text: 'hello' })).rejects.toThrow(/404.*cannot find/);
      await expect(
        (await piper.addUser()).run('post_message', { channel: secret.name, text: 'hello' }),
      ).rejects.toThrow(/Link your/);
      expect(chat.posts(secret)).toEqual([]);
    });

    test('a refused token fails the request, and says whom to ask', async () => {
      const { ann, room, inRoom } = await scene();
      chat.proxy.answer(inRoom(platform.posting), platform.refusedToken);
      const { status, response } = await ann.user.run('post_message', { channel: room.name, text: 'hello' });
      expect([status, response]).toEqual(['failed', expect.stringMatching(/admin[\s\S]*Nothing was changed/)]);
    });
  });

  test.runIf(can['Follow channel activity'])(
    'a room past the first page is found, and membership is as of now',
    async () => {
      const { ann } = await scene();
      for (let index = 0; index < 200; index++) chat.addRoom();
      const room = await chat.addRoom({ purpose: 'Launch & beyond' });
      const adapter = await chatFor(piper.services, ann.provider);
      const belongs = async () => (await adapter.roomsOf(ann.id)).some(({ id }) => id === room.id);
      expect(await adapter.findRoom(`#${room.name}`, ann.id)).toEqual({
        ...room,
        purpose: 'Launch & beyond',
        kind: 'public',
      });
      await ann.join(room);
      expect(await belongs()).toBe(true);
      await ann.leave(room);
      expect(await belongs()).toBe(false);
    },
  );

  test.skipIf(can['Follow channel activity'])(
    '"what did I miss?" says that Piper cannot follow the channels',
    async () => {
      const { ann, direct } = await scene();
      await ann.dm('what did I miss?');
      await saying(direct, /cannot follow/);
    },
  );
});

test("a standup shared on one platform quotes nothing from another's channels", async () => {
  const [slack, discord] = ['Slack', 'Discord'].map((name) => chats.of({ name }));
  const user = await piper.addUser();
  const [ann, annThere, bob] = [await slack.addMember(user), await discord.addMember(user), await slack.addMember()];
  const secret = slack.addRoom({ members: [ann, bob], isPrivate: true });
  const { ts } = await ann.post(secret, 'I am blocked on the merger papers');
  await ann.react(secret, ts, 'no_entry');
  expect((await user.run('standup')).response).toContain('merger');
  await annThere.slash(discord.addRoom(), '/standup');
  expect((await saying(() => discord.announcements(annThere), /./)).text).not.toContain('merger');
});
