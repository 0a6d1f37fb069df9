import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startPiper } from '../support/piper.js';
import { runPiper } from '../support/processes.js';
import { startSlack } from '../support/slack.js';
import { APP_TOKEN, startSlackSocket } from '../support/slack-socket.js';
import { delivered, eventually, saying, titlesOf } from './support.js';

let slack;
let socket;
let piper;

beforeAll(async () => {
  slack = await startSlack();
  socket = await startSlackSocket(slack.proxy);
  slack.proxy.answer({ ...socket.opening, times: 1 }, { status: 503 });
  socket.allow();
  piper = await startPiper({ ...slack.env, SLACK_APP_TOKEN: APP_TOKEN, PIPER_LOG_LEVEL: 'debug' });
  slack.connect(piper);
});
afterAll(async () => {
  await piper.stop();
  await socket.close();
  await slack.close();
});

async function scene() {
  const ann = await slack.addMember(await piper.addUser());
  const room = slack.addRoom({ members: [ann] });
  return {
    ann,
    room,
    posts: () => slack.posts(room),
    direct: () => slack.posts(ann.direct),
    whispers: () => slack.whispers(ann),
  };
}

describe.concurrent('over HTTP', () => {
  test('only a fresh request with the right signature is taken', async () => {
    const check = { type: 'url_verification', challenge: 'é✓' };
    expect(await slack.send(check)).toEqual({ status: 200, body: { challenge: 'é✓' } });
    for (const options of [{ secret: 'wrong' }, { ageSeconds: 360 }, { headers: { 'x-slack-signature': '' } }])
      expect((await slack.send(check, options)).status).toBe(401);
    expect((await fetch(`${piper.url}/slack/events`, { method: 'POST' })).status).toBe(401);
  });

  test("Piper's own posts, other bots, edits, link previews and chatter get no answer", async () => {
    const { ann, room, posts, whispers } = await scene();
    const message = { type: 'message', channel: room.id, user: ann.id, text: `<@${slack.botId}> file a bug: loops` };
    const events = [
      { ...message, user: slack.botId },
      { ...message, bot_id: 'B1' },
      { ...message, type: 'app_mention', bot_id: 'B1' },
      { ...message, subtype: 'bot_message' },
      { ...message, type: 'app_mention', edited: { ts: '2.0' } },
      { type: 'message', subtype: 'message_changed', channel: room.id, message: { ...message, ts: '1.0' } },
      { ...message, text: 'file a bug: nobody asked Piper' },
      { type: 'something_new' },
    ];
    expect(
      (await slack.deliver(events.map((event, index) => ({ ...event, ts: `1700000000.00000${index}` })))).status,
    ).toBe(200);
    expect([posts(), whispers(), (await ann.user.get('/workflows')).total_count]).toEqual([[], [], 1]);
  });

  test("Slack's markup in a request is decoded, and a title pings nobody", async () => {
    const { ann, room, direct } = await scene();
    const typed = `Map&lt;K,V&gt; &amp; friends fail <@${ann.id}> <#${room.id}|> <http://a.b/?y&amp;z> &lt;!channel&gt;`;
    await ann.dm(`create an issue titled "${typed}"`);
    const title = `Map<K,V> & friends fail @${ann.name} #${room.name} http://a.b/?y&z <!channel>`;
    const { markup, text } = await saying(direct, /Created #1/);
    expect(await titlesOf(ann)).toEqual([title]);
    expect(text).toContain(title);
    expect(markup).not.toContain('<!');
    expect(piper.logs.join('')).not.toMatch(/friends fail|xoxb-|xapp-/);
  });

  test('/todo adds, lists and completes; /calendar and help answer the asker', async () => {
    const { ann, room, posts, direct, whispers } = await scene();
    await ann.slash(room, '/todo', 'close the books by tomorrow');
    await saying(direct, /Added/);
    expect((await ann.user.run('list_todos')).data.todos).toMatchObject([{ title: 'close the books' }]);
    await ann.slash(room, '/todo');
    await saying(whispers, /1\. close the books/);
    await ann.slash(room, '/todo', 'done 1');
    await delivered(piper, ann);
    expect((await ann.user.run('list_todos')).data.todos).toEqual([]);
    await ann.slash(room, '/calendar', 'next week');
    await saying(whispers, /calendar/i);
    await ann.slash(room, '/piper');
    await saying(whispers, /\/standup[\s\S]*\/todo done 2[\s\S]*\/calendar next/);
    expect([posts(), slack.announcements(ann)]).toEqual([[], []]);
  });

  test('the Home tab shows the day, or a link for a stranger', async () => {
    const [{ ann }, stranger] = [await scene(), await slack.addMember()];
    await ann.user.run('add_todo', { title: 'write the recap' });
    await Promise.all([ann.openHome(), stranger.openHome()]);
    await eventually(() => expect(slack.home(ann).text).toContain('write the recap'));
    await eventually(() => expect(slack.home(stranger).text).toMatch(/^I do not know you yet/));
  });

  test('an admin links an account from the command line', async () => {
    const [user, person] = [await piper.addUser(), await slack.addMember()];
    expect((await runPiper(['user', 'link', user.name, 'slack', slack.teamId, person.id], piper.env)).code).toBe(0);
    await person.dm('list my projects');
    await saying(() => slack.posts(person.direct), /Mobile App/);
  });
});

test('Socket Mode carries mentions, commands and clicks, and comes back after a refusal or a disconnection', async () => {
  const { ann, room, posts } = await scene();
  slack.connect(piper, socket.send);
  await eventually(() => expect(socket.connections()).toBe(1));
  await ann.post(room, `<@${slack.botId}> file a bug: sync stalls`);
  const filed = await saying(posts, /Created #1/);

  socket.askToReconnect();
  await eventually(() => expect(socket.connections()).toBe(2));
  await ann.slash(room, '/standup');
  await eventually(() => expect(slack.announcements(ann)).toHaveLength(1));
  await ann.click(filed, 'Undo');
  await saying(posts, /Undone/);
});
