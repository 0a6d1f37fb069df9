import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startFaultProxy } from '../support/fault-proxy.js';
import { googleError, startGoogle } from '../support/google.js';
import { startPiper } from '../support/piper.js';
import { nextWeek, titles } from './support.js';

const ZONE = 'Pacific/Auckland';
const { day, at, event } = nextWeek(ZONE);
const monday = { from: day(), to: day() };
const dana = { attendees: [{ email: 'dana.lee@example.com' }] };
let google, proxy, piper;

beforeAll(async () => {
  google = await startGoogle();
  proxy = await startFaultProxy(google.url);
  piper = await startPiper({ GOOGLE_API_URL: proxy.url, PIPER_ALLOWED_HOSTS: new URL(proxy.url).host });
});
afterEach(() => proxy.reset());
afterAll(async () => {
  await piper.stop();
  await Promise.all([proxy.close(), google.close()]);
});

async function userWith(...events) {
  const user = await piper.addUser({ project: null, timezone: ZONE });
  const account = google.newUser();
  for (const one of events) await account.add(one);
  await user.connect('google', { token: account.token });
  proxy.reset();
  const agenda = async () => titles((await user.run('calendar_agenda', monday)).data.events);
  return { ...user, account, agenda };
}

const feed = (...lines) => ({
  status: 200,
  body: ['BEGIN:VCALENDAR', 'VERSION:2.0', 'BEGIN:VEVENT', 'UID:a', ...lines, 'END:VEVENT', 'END:VCALENDAR'].join(
    '\r\n',
  ),
});

test('no calendar is not a free day', async () => {
  const user = await piper.addUser({ project: null });
  for (const reply of [await user.get('/calendar/today'), await user.say('am I free tomorrow at 3pm')]) {
    expect(reply).toMatchObject({ fallback: true, intent: { category: 'temporal' }, data: { connected: false } });
    expect(reply.data.events).toBeUndefined();
  }
});

test('an all-day event in a feed keeps its date in every zone, and cannot be cancelled from here', async () => {
  proxy.answer({ path: '/feed.ics' }, feed('SUMMARY:Offsite', 'DTSTART;VALUE=DATE:20300827'));
  for (const timezone of ['America/Phoenix', ZONE]) {
    const user = await piper.addUser({ project: null, timezone });
    await user.connect('ical', { url: `${proxy.url}/feed.ics` });
    const on = async (date) => (await user.run('calendar_agenda', { from: date, to: date })).data.events;
    expect(await on('2030-08-27')).toMatchObject([{ title: 'Offsite', start: '2030-08-27', all_day: true }]);
    expect([await on('2030-08-26'), await on('2030-08-28')]).toEqual([[], []]);
    await expect(user.run('cancel_meeting', { title: 'Offsite' })).rejects.toThrow('read-only');
  }
});

test('free time, load and conflicts count only what blocks time, from one download', async () => {
  const user = await userWith(
    event('Design review', '10:00', '11:00', dana),
    event('Hiring', '10:30', '12:00'),
    event('Webinar', '14:00', '15:00', { transparency: 'transparent' }),
  );
  expect((await user.run('find_free_time', monday)).data.slots).toEqual([
    { start: at('09:00'), end: at('10:00'), minutes: 60 },
    { start: at('12:00'), end: at('17:00'), minutes: 300 },
  ]);
  expect((await user.say(`am I free on ${day()} at 2pm`)).data.free).toBe(true);
  expect(titles((await user.say(`am I free on ${day()} at 11:30`)).data.events)).toEqual(['Hiring']);
  expect(titles((await user.run('calendar_agenda', { when: `${day()} afternoon` })).data.events)).toEqual(['Webinar']);
  const { data, response } = await user.say('how busy is next week');
  expect(data).toMatchObject({ meetings: 2, meeting_minutes: 120, meeting_percent: 5, conflicts: [{ minutes: 30 }] });
  expect(response).toContain('Design review overlaps 10:30–12:00 Hiring');
  expect((await user.say('when is my next meeting?')).data.event).toMatchObject({ start: at('10:00') });
  expect(proxy.requests()).toHaveLength(1);
});

test('a calendar that failed is named, is never free, and is asked again', async () => {
  const user = await userWith(event('Hiring', '10:00', '11:00'));
  proxy.answer(
    { path: '/feed.ics' },
    feed('SUMMARY:Gym', 'TRANSP:TRANSPARENT', `DTSTART;VALUE=DATE:${day().replaceAll('-', '')}`),
  );
  await user.connect('ical', { url: `${proxy.url}/feed.ics` });
  const outage = proxy.answer({ path: /events/ }, googleError(401, 'authError'));
  const agenda = await user.run('calendar_agenda', monday);
  expect(agenda).toMatchObject({ fallback: true, error: expect.stringContaining('Google Calendar') });
  expect(titles(agenda.data.events)).toEqual(['Gym']);
  expect(await user.run('find_free_time', monday)).toMatchObject({ fallback: true, data: { slots: null } });
  expect((await user.run('find_free_time', { when: at('10:00') })).data.free).toBeNull();
  outage.clear();
  expect(await user.agenda()).toEqual(['Gym', 'Hiring']);
});

test('a change of connection shows at once, and so does a booking that Redis never heard of', async () => {
  const user = await userWith(event('Old account', '10:00', '11:00'));
  expect(await user.agenda()).toEqual(['Old account']);
  await user.connect('google', { token: google.newUser().token });
  expect(await user.agenda()).toEqual([]);

  const { redis } = piper.services;
  redis.disconnect();
  await expect.poll(() => redis.status).toBe('end');
  await user.run('schedule_meeting', { title: 'Focus', when: at('13:00') });
  await redis.connect();
  expect(await user.agenda()).toEqual(['Focus']);
});

test('a booking whose reply is lost is made once, warns of a conflict, and can be undone', async () => {
  const user = await userWith(event('Hiring', '10:00', '11:00'));
  proxy.drop({ method: 'POST', times: 1 });
  const booked = await user.run('schedule_meeting', { title: 'Retro', when: `${day()} from 10:30 to 11:15am` });
  expect(booked.data.event).toMatchObject({ start: at('10:30'), end: at('11:15') });
  expect(booked.response).toContain('It overlaps "Hiring"');
  expect(proxy.requests({ method: 'POST' })).toHaveLength(2);
  expect(await user.agenda()).toEqual(['Hiring', 'Retro']);
  await user.run('undo');
  expect(await user.agenda()).toEqual(['Hiring']);
});

test('an invitation asks for the time and the address, and waits for a yes', async () => {
  const user = await userWith(event('Design review', '09:00', '11:00', dana));
  const time = await user.say(`schedule a meeting with Dana on ${day()}`);
  expect(time.response).toMatch(/What time.*11:00–11:30/s);
  const who = await user.say('2pm');
  expect(who.response).toMatch(/e-mail address of Dana.*dana\.lee@example\.com/s);
  const preview = await user.say('dana@other.example');
  expect(preview.approval.changes).toMatchObject([{ item: 'dana@other.example' }]);
  expect(proxy.requests({ method: 'POST' })).toEqual([]);
  const { data } = await user.say('yes');
  expect(data.event).toMatchObject({
    title: 'Meeting with Dana',
    start: at('14:00'),
    attendees: ['dana@other.example'],
  });
});

test('cancelling asks which, previews, and removes only that one', async () => {
  const user = await userWith(event('Design review', '10:00', '11:00'), event('Budget review', '15:00', '16:00'));
  expect((await user.say('cancel my next meeting')).approval.changes).toMatchObject([{ item: 'Design review' }]);
  await user.say('no');
  expect((await user.say('cancel the review meeting')).requires_clarification).toBe(true);
  expect((await user.say('2')).approval.changes).toMatchObject([{ item: 'Budget review' }]);
  expect(await user.agenda()).toHaveLength(2);
  await user.say('yes');
  expect(await user.agenda()).toEqual(['Design review']);
  await expect(user.say('undo')).rejects.toThrow('cannot be brought back');
});

test('a meeting that moved while its cancellation waited is left alone', async () => {
  const user = await userWith(event('Hiring', '10:00', '11:00'));
  const [{ id }] = (await user.run('calendar_agenda', monday)).data.events;
  const { approval } = await user.run('cancel_meeting', { events: [id] });
  proxy.rewrite({ method: 'GET' }, (reply) => ({ ...reply, body: { ...reply.body, end: { dateTime: at('12:00') } } }));
  await user.http('POST', `/approvals/${approval.id}`, { decision: 'approve' });
  await expect.poll(async () => (await user.workflow(approval.id)).error).toContain('changed since');
  expect(proxy.requests({ method: 'DELETE' })).toEqual([]);
});

test('a request that makes no sense says why and books nothing', async () => {
  const user = await userWith();
  const book = (args) => user.run('schedule_meeting', args);
  await expect(book({ when: 'yesterday at 3pm' })).rejects.toThrow('has passed');
  await expect(book({ when: 'every Monday at 10' })).rejects.toThrow('not a series');
  await expect(book({ start: at('11:00'), end: at('10:00') })).rejects.toThrow('an end after it');
  await expect(user.run('calendar_agenda', { from: day(2), to: day() })).rejects.toThrow('before it starts');
  expect(proxy.requests()).toEqual([]);
});

test.each([
  ['add dentist to my calendar on Friday at 4', 'schedule_meeting', { title: 'Dentist', when: 'on Friday at 4' }],
  ['schedule a design review for tomorrow at 10am', 'schedule_meeting', { title: 'Design review' }],
  ['cancel all my meetings on Friday', 'cancel_meeting', { events: [], which: 'all', when: 'on Friday' }],
  ['what meetings did I have on Monday', 'calendar_agenda', { when: 'last Monday' }],
])('understands "%s"', async (message, action, context) => {
  const user = await piper.addUser({ project: null });
  expect((await user.http('POST', '/intent/classify', { message })).body.intent).toMatchObject({ action, context });
});
