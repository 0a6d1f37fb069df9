import { DateTime } from 'luxon';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { notify } from '../../activities/notify.js';
import { timerActivities } from '../../activities/todos/timer.js';
import { connectionStore } from '../../db/connections.js';
import { startGitHub } from '../support/github.js';
import { startGoogle } from '../support/google.js';
import { startPiper } from '../support/piper.js';
import { delivered, fallDue, inboxOf, inMs, timerOf } from './support.js';

const HOUR_MS = 3_600_000;
let piper;
let github;
let google;

beforeAll(async () => {
  [github, google] = await Promise.all([startGitHub(), startGoogle()]);
  piper = await startPiper({ GITHUB_API_URL: github.url, GOOGLE_API_URL: google.url });
});
afterAll(async () => {
  await piper.stop();
  await Promise.all([github.close(), google.close()]);
});

const newUser = (timezone = 'Pacific/Auckland') => piper.addUser({ project: null, timezone });
const titles = async (user, args = {}) => (await user.run('list_todos', args)).data.todos.map(({ title }) => title);
const pending = async (user) => (await user.run('list_reminders')).data.reminders;
const remind = async (user, title, when = 'in 5 hours') =>
  (await user.run('create_reminder', { title, when })).data.reminder;
const tomorrow = () => DateTime.now().setZone('Pacific/Auckland').plus({ days: 1 }).toISODate();

async function withTodos(...list) {
  const user = await newUser();
  for (const title of list) await user.run('add_todo', { title });
  return user;
}

describe('todos', () => {
  test('keep their due date, priority and project, and list the soonest first', async () => {
    const user = await piper.addUser({ timezone: 'Pacific/Auckland' });
    await user.say('add a todo: tidy the *backlog*');
    await user.say('todo: send the deck tomorrow at 3pm, high priority');
    await user.run('add_todo', { title: 'Old', due: '2020-01-06', project: 'Mobile App' });
    const { data, response } = await user.say('show my todos');
    expect(data.todos).toMatchObject([
      { title: 'Old', project: 'Mobile App' },
      { title: 'send the deck', due: tomorrow(), due_time: '15:00', priority: 'high' },
      { title: 'tidy the *backlog*', due: null },
    ]);
    expect(response).toContain('1. Old (overdue, was due Mon 6 Jan 2020; Mobile App)');
    expect(response).toContain('3. tidy the \\*backlog\\*');
    expect(await titles(user, { due: 'overdue' })).toEqual(['Old']);
  });

  test('numbers go on meaning the list that was shown, and completing is undone', async () => {
    const user = await withTodos('one a', 'two b', 'three c', 'four d', 'five e');
    await user.say('show my todos');
    expect((await user.say('1, 2 and 4 are done')).response).toContain('Completed 3 todos');
    expect((await user.say('complete todo 3')).response).toBe('Completed: three c');
    await expect(user.say('complete todo 9')).rejects.toThrow('There is no todo 9: the list has 5 todos');
    await user.say('undo');
    expect(await titles(user)).toEqual(['three c', 'five e']);
    expect(await titles(user, { completed: 'the past 2 days' })).toHaveLength(3);
    expect((await user.run('complete_todo', { todo: 2 })).response).toBe('Completed: five e');
  });

  test('"the 2nd one" is the second, and never number one', async () => {
    const user = await newUser();
    for (const title of ['first', 'second']) await user.run('add_todo', { title });
    await user.say('list my todos');
    await user.say('tick off the 2nd one');
    expect(await titles(user)).toEqual(['first']);
  });

  test('words that fit several ask which', async () => {
    const user = await withTodos('review the roadmap', 'share the roadmap');
    expect((await user.say('I finished the roadmap')).requires_clarification).toBe(true);
    await user.say('2');
    expect(await titles(user)).toEqual(['review the roadmap']);
  });

  test('deleting waits for a yes, can leave some out, and is undone', async () => {
    const user = await withTodos('a1', 'b2', 'c3');
    const before = (await user.run('list_todos')).data.todos;
    const { approval } = await user.say('clear my todo list');
    expect(await titles(user)).toHaveLength(3);
    await user.decide(approval.id, 'approve', [2]);
    expect(await titles(user)).toEqual(['b2']);
    await user.run('undo');
    expect((await user.run('list_todos')).data.todos).toEqual(before);
  });
});

describe('reminders', () => {
  test('the reply gives the exact time and zone, once the timer exists', async () => {
    const user = await newUser();
    const { response, data } = await user.say('remind me tomorrow at 9 to send the agenda');
    expect(response).toMatch(/^I will remind you tomorrow, .* at 09:00 \(Pacific\/Auckland\): send the agenda$/);
    expect(data.reminder.due_at).toContain(`${tomorrow()}T09:00:00+1`);
    expect((await timerOf(piper, data.reminder.id).describe()).type).toBe('reminderTimer');
    await user.say('undo');
    await timerOf(piper, data.reminder.id).result();
    expect(await pending(user)).toEqual([]);
  });

  test('with no time or an unclear one Piper asks, and a bare day is the start of work', async () => {
    const user = await newUser();
    await user.run('set_preference', { working_hours: '8 to 4' });
    expect((await user.say('remind me to call Sam')).response).toBe('When should I remind you?');
    expect((await user.say('01/02')).response).toContain('could be 2 January or 1 February');
    expect((await user.say('tomorrow')).response).toMatch(/at 08:00 .*call Sam\n\n.*start of your working hours/);
    expect((await user.http('POST', '/commands/create_reminder', { title: 'x', when: '2020-01-01' })).status).toBe(422);
  });

  test('one that has just gone off is what "snooze that" means, and it goes off again', async () => {
    const user = await newUser();
    await user.say('remind me in 3 hours to do something else');
    const { id } = await remind(user, 'stretch', 'in 1 second');
    expect(await delivered(user)).toMatchObject([{ text: 'Reminder: stretch', late: false, about: { id } }]);
    const earliest = inMs(600_000);
    const { reminder } = (await user.say('snooze that for 10 minutes')).data;
    expect(reminder.id).toBe(id);
    expect(Date.parse(reminder.due_at)).toBeGreaterThanOrEqual(Date.parse(earliest));
    expect(Date.parse(reminder.due_at)).toBeLessThanOrEqual(Date.parse(inMs(600_000)));
    await fallDue(piper, id);
    expect(await delivered(user, 2)).toHaveLength(2);
    expect((await user.run('cancel_reminder', { reminder: id })).response).toContain('already gone off');
  });

  test('a waiting one is moved from its own time and day, and moving and cancelling are undone', async () => {
    const user = await newUser('UTC');
    await remind(user, 'call the dentist', '2040-03-02T09:00');
    const times = async () => (await pending(user)).map(({ due_at }) => due_at.slice(0, 16));
    await user.say('snooze the dentist reminder for 30 minutes');
    expect(await times()).toEqual(['2040-03-02T09:30']);
    await user.say('move the dentist reminder to 5pm');
    expect(await times()).toEqual(['2040-03-02T17:00']);
    await user.say('cancel that reminder');
    expect(await times()).toEqual([]);
    await user.say('undo');
    await user.say('undo');
    expect(await times()).toEqual(['2040-03-02T09:30']);
  });

  test('a delivery under way for the old time does nothing after a cancel or a move, and one that repeats is once', async () => {
    const user = await newUser();
    const [cancelled, moved, kept] = await Promise.all(
      ['cancelled', 'moved', 'kept'].map((title) => remind(user, title)),
    );
    await user.run('cancel_reminder', { reminder: cancelled.id });
    await user.run('snooze_reminder', { reminder: moved.id });
    const { deliverReminder } = timerActivities(piper.services);
    await Promise.all(
      [cancelled, moved, kept, kept].map(({ id }) => deliverReminder({ job: user.owner }, { id, revision: 1 })),
    );
    expect(await inboxOf(user)).toMatchObject([{ text: 'Reminder: kept' }]);
  });

  test('a repeating one follows a change of zone, and a single one keeps its instant', async () => {
    const user = await newUser();
    const single = await remind(user, 'single', 'in 200 hours');
    await user.say('remind me every weekday at 8:30 to read the queue');
    await user.run('set_preference', { timezone: 'Asia/Tokyo' });
    const [repeating, after] = await pending(user);
    expect(repeating).toMatchObject({
      repeats: 'every weekday at 08:30',
      due_at: expect.stringContaining('T08:30:00+09:00'),
    });
    expect(Date.parse(after.due_at)).toBe(Date.parse(single.due_at));
    expect((await user.say('turn off my daily reminder')).response).toBe('Cancelled the reminder "read the queue".');
  });

  test('"before my next meeting" reads the calendar, and says when there is none or it failed', async () => {
    const user = await newUser();
    const ask = () => user.say('remind me 10 minutes before my next meeting');
    expect((await ask()).response).toContain('no calendar connected');
    const account = google.newUser();
    const start = DateTime.utc().plus({ hours: 3 }).startOf('minute');
    await account.add({ summary: 'Roadmap', start: { dateTime: start.toISO() }, end: { dateTime: inMs(4 * HOUR_MS) } });
    await user.connect('google', { token: account.token });
    const { reminder } = (await ask()).data;
    expect(reminder.title).toContain('Roadmap starts at');
    expect(Date.parse(reminder.due_at)).toBe(start.minus({ minutes: 10 }).toMillis());
    await connectionStore(piper.services.db, piper.services.secrets, user.owner).save('google', account.email, {
      token: 'expired-token',
    });
    expect((await ask()).response).toContain('I could not read Google Calendar');
  });
});

describe('follow-ups', () => {
  async function watching(...sentences) {
    const user = await piper.addGitHubUser(github);
    user.repo.addIssues(sentences.map((_sentence, at) => ({ title: `Bug ${at + 1}` })));
    const ids = [];
    for (const sentence of sentences) ids.push((await user.say(sentence)).data.reminder.id);
    async function look(id) {
      await fallDue(piper, id);
      await timerOf(piper, id).result();
    }
    return { user, ids, look };
  }

  test('stay quiet about an issue that moved, and otherwise remind or comment', async () => {
    const { user, ids, look } = await watching(
      "if #1 hasn't moved by Friday, remind me",
      "if #2 hasn't moved by Friday, comment on it",
      'remind me on Monday if #3 is still open',
      "if #4 hasn't moved by Friday, comment on it",
    );
    expect(await pending(user)).toHaveLength(4);
    await user.say('cancel the follow-up on #4');
    for (const number of [1, 3]) await user.repo.api('POST', `/issues/${number}/comments`, { body: 'On it' });
    for (const id of ids.slice(0, 3)) await look(id);
    expect((await inboxOf(user)).map(({ text }) => text)).toEqual([
      expect.stringMatching(/#2.*has not moved, so I commented on it/),
      expect.stringMatching(/#3.*\(Bug 3\) is still open/),
    ]);
    expect(await user.repo.comments(2)).toHaveLength(1);
    expect(await pending(user)).toEqual([]);
  });

  test('say so when the issue cannot be checked', async () => {
    const { user, ids, look } = await watching('follow up on issue 1 in three days');
    github.revoke(user.repo.owner);
    await look(ids[0]);
    expect(await inboxOf(user)).toMatchObject([
      { kind: 'reconnect' },
      { text: expect.stringMatching(/could not check .*#1.*GitHub/) },
    ]);
  });
});

describe('the inbox', () => {
  const send = (user, key) =>
    notify(piper.services, { job: user.owner }, { key, kind: 'reminder', text: key, late: false });

  test('is paged, and marked as read', async () => {
    const user = await newUser();
    for (const key of ['a', 'b', 'b', 'c']) await send(user, key);
    const page = await user.get('/notifications?limit=1&offset=1');
    expect(page).toMatchObject({ notifications: [{ text: 'b', read_at: null }], total_count: 3, unread_count: 3 });
    await user.http('POST', `/notifications/${page.notifications[0].id}/read`);
    expect((await user.get('/notifications?unread=true')).notifications).toMatchObject([{ text: 'c' }, { text: 'a' }]);
    expect((await user.http('POST', '/notifications/read')).body.unread_count).toBe(0);
  });

  test('streams what follows an id, in order, missing none of many sent at once', async () => {
    const user = await newUser();
    for (const key of ['seen', 'missed']) await send(user, key);
    const socket = user.socket(`/ws/notifications?after=${(await inboxOf(user))[0].id}`);
    await expect.poll(() => socket.events).toMatchObject([{ type: 'notification', text: 'missed' }]);
    await Promise.all(Array.from({ length: 30 }, (_, at) => send(user, `n${at}`)));
    const ids = (await inboxOf(user)).slice(1).map(({ id }) => id);
    await expect.poll(() => socket.events.map(({ id }) => id)).toEqual(ids);
    socket.close();
  });

  test("nobody sees or changes another user's todos, reminders or notifications", async () => {
    const [owner, other] = await Promise.all([newUser(), newUser()]);
    const { todo } = (await owner.run('add_todo', { title: 'mine' })).data;
    const { id } = await remind(owner, 'mine');
    await send(owner, 'mine');
    const tries = [
      other.http('POST', '/commands/complete_todo', { todo: todo.id }),
      other.http('POST', '/commands/snooze_reminder', { reminder: id }),
      other.http('POST', '/commands/cancel_reminder', { reminder: id }),
      other.http('POST', `/notifications/${(await inboxOf(owner))[0].id}/read`),
    ];
    expect((await Promise.all(tries)).map(({ status }) => status)).toEqual([404, 404, 404, 404]);
    expect([await titles(other), await pending(other), await inboxOf(other)]).toEqual([[], [], []]);
  });
});
