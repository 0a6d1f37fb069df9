import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { freeSlots } from '../../domain/calendar-rules.js';
import { googleError } from '../support/google.js';
import { fixture, startSubjects } from './subjects.js';

let world;
// The first run installs Radicale.
beforeAll(async () => {
  world = await startSubjects();
}, 300_000);
afterEach(() => world.reset());
afterAll(() => world?.close());

const day = (date) => ({ from: date, to: date });
const SEPTEMBER = { from: '2026-09-01', to: '2026-09-30' };
const starts = ({ events }, title) => events.filter((event) => event.title === title).map(({ start }) => start);
const titles = ({ events }) => events.map(({ title }) => title);
const meeting = { title: 'Kickoff', start: '2026-12-01T09:00', end: '2026-12-01T09:45' };
const MEETING_DAY = day('2026-12-01');

async function connect(provider, filled = false) {
  const account = await world.subjects[provider].account(filled);
  const user = await world.userWith({ [provider]: account.credentials });
  const [calendar] = (await user.open('Europe/Berlin')).all;
  return { ...world.subjects[provider], ...account, ...user, calendar };
}

describe.each(['google', 'outlook', 'caldav', 'ical'])('reading %s', (provider) => {
  let it;
  beforeAll(async () => {
    it = await connect(provider, true);
  });
  const read = async (range, timezone = 'UTC') => (await it.open(timezone)).read(range);

  test.each(['America/Phoenix', 'Pacific/Auckland'])(
    'an all-day event shows on its own day only in %s',
    async (zone) => {
      const [calendar] = (await it.open(zone)).all;
      expect((await calendar.events(day('2026-08-27'))).events).toMatchObject([
        { title: 'Offsite', start: '2026-08-27', end: '2026-08-27', all_day: true },
      ]);
      expect((await calendar.events(day('2026-08-26'))).events).toEqual([]);
      expect((await calendar.events(day('2026-08-28'))).events).toEqual([]);
    },
  );

  test('declined, cancelled and free events do not block time', async () => {
    const { events } = await read(day('2026-09-01'));
    expect(events).toMatchObject([
      { title: 'Vendor pitch', busy: false, declined: true },
      { title: 'Optional demo', busy: false, declined: false },
      { title: 'Roadmap', busy: true, attendees: ['lee@example.com'] },
    ]);
    const slots = freeSlots(events, day('2026-09-01'), { timezone: 'UTC', start: '09:00', end: '17:00', days: [2] });
    expect(slots.map(({ minutes }) => minutes)).toEqual([300, 120]);
  });

  test('a moved occurrence shows once and a removed one never', async () => {
    expect(starts(await it.calendar.events(SEPTEMBER), 'Triage')).toEqual([
      '2026-09-07T10:00:00+02:00',
      '2026-09-17T15:00:00+02:00',
      '2026-09-28T10:00:00+02:00',
    ]);
    expect(titles(await it.calendar.events(day('2026-09-14')))).toEqual([]);
    expect(titles(await it.calendar.events(day('2026-09-17')))).toEqual(['Triage']);
  });

  test('a 09:00 series stays at 09:00 across a daylight-saving change', async () => {
    const autumn = await it.calendar.events({ from: '2026-10-01', to: '2026-11-30' });
    expect(starts(autumn, 'Planning')).toEqual(['2026-10-19T09:00:00+02:00', '2026-10-26T09:00:00+01:00']);
  });

  test("Outlook's zone names give the right time", async () => {
    expect(await read(day('2026-07-15'))).toMatchObject({
      events: [
        { title: 'Munich call', start: '2026-07-15T08:00:00Z' },
        { title: 'Chicago call', start: '2026-07-15T15:00:00Z' },
      ],
      warnings: [],
    });
  });

  test('one bad event costs a warning, not the calendar', async () => {
    it.proxy.rewrite(it.read, it.spoil);
    const agenda = await read(day('2026-07-15'));
    expect(titles(agenda)).toEqual(['Munich call', 'Chicago call']);
    expect(agenda).toMatchObject({ warnings: [expect.stringContaining('"Broken" was left out')], failed: [] });
  });

  test('every event can be read back by its id, and an unknown id gives nothing', async () => {
    const { events } = await it.calendar.events({ from: '2026-08-27', to: '2026-09-17' });
    expect(events).toHaveLength(6);
    for (const event of events) expect(await it.calendar.get(event.id)).toEqual(event);
    for (const id of ['nothing', '..', 'triage#soon']) expect(await it.calendar.get(id)).toBeUndefined();
  });

  test.each([
    ['an outage', { status: 503 }],
    ['an empty reply', { status: 200, body: '' }],
    ['an empty object', { status: 200, body: {} }],
    ['a sign-in page', { status: 200, body: '<html><body>Sign in</body></html>' }],
  ])('%s is reported, never shown as a free day', async (_, reply) => {
    it.proxy.answer(it.read, reply);
    const { failed } = await read(day('2026-09-01'));
    expect(failed).toMatchObject([{ calendar: provider, code: 'UNAVAILABLE', retryable: true }]);
    expect(failed[0].message).not.toMatch(/secret-path|google-token|outlook-token|correct-horse/);
  });

  test('a rate limit says how long to wait', async () => {
    it.proxy.answer(it.read, it.rateLimit);
    await expect(it.calendar.events(SEPTEMBER)).rejects.toMatchObject({
      kind: 'rate_limited',
      retryAfterMs: 7000,
      provider,
    });
  });

  test('expired credentials ask to connect again', async () => {
    if (!it.expired) it.proxy.answer(it.read, { status: 404 });
    const credentials = it.expired ?? it.credentials;
    await expect(world.check(provider, credentials)).rejects.toMatchObject({ kind: 'not_connected', provider });
    const user = await world.userWith({});
    await user.store.save(provider, 'me', credentials);
    const { failed } = await (await user.open()).read(SEPTEMBER);
    expect(failed).toMatchObject([{ code: 'NOT_CONNECTED', message: expect.stringContaining('Connect it again') }]);
  });
});

describe.each(['google', 'outlook', 'caldav'])('writing to %s', (provider) => {
  test("a meeting is saved in the user's zone, with its text intact", async () => {
    const { calendar } = await connect(provider);
    const title = `Größe; a, b \\n <b> & $& ${'長'.repeat(60)}\nEND:VEVENT`;
    const { event } = await calendar.create({ ...meeting, title, attendees: ['lee@example.com'] }, 'key');
    expect(event).toMatchObject({
      title,
      start: '2026-12-01T09:00:00+01:00',
      busy: true,
      attendees: ['lee@example.com'],
    });
    expect((await calendar.events(MEETING_DAY)).events).toEqual([event]);
  });

  test('a repeat after a lost reply makes no second meeting, and another key does', async () => {
    const { calendar, proxy, write } = await connect(provider);
    proxy.drop({ ...write, times: 1 });
    await expect(calendar.create(meeting, 'key')).rejects.toMatchObject({ kind: 'unavailable', neverSent: false });
    const { event } = await calendar.create(meeting, 'key');
    expect((await calendar.events(MEETING_DAY)).events).toEqual([event]);
    await calendar.create(meeting, 'another key');
    expect((await calendar.events(MEETING_DAY)).events).toHaveLength(2);
  });

  test('a failed look after a repeat is a failure, not a second meeting', async () => {
    const { calendar, proxy } = await connect(provider);
    await calendar.create(meeting, 'key');
    proxy.answer({ method: 'GET', times: 1 }, { status: 500 });
    await expect(calendar.create(meeting, 'key')).rejects.toMatchObject({ kind: 'unavailable' });
    expect((await calendar.events(MEETING_DAY)).events).toHaveLength(1);
  });

  test('cancelling converges, even when its reply is lost', async () => {
    const { calendar, proxy } = await connect(provider);
    const { event } = await calendar.create(meeting, 'key');
    proxy.drop({ method: 'DELETE', times: 1 });
    await expect(calendar.cancel(event.id)).rejects.toMatchObject({ kind: 'unavailable' });
    await calendar.cancel(event.id);
    expect(await calendar.get(event.id)).toBeUndefined();
    expect((await calendar.events(MEETING_DAY)).events).toEqual([]);
  });

  test('cancelling occurrences, moved or not, leaves the rest of the series', async () => {
    const { calendar } = await connect(provider, true);
    const [, moved, last] = (await calendar.events(SEPTEMBER)).events.filter(({ recurring }) => recurring);
    for (const { id } of [moved, last, last]) await calendar.cancel(id);
    expect(starts(await calendar.events(SEPTEMBER), 'Triage')).toEqual(['2026-09-07T10:00:00+02:00']);
  });

  test('a bad meeting is refused before anything is sent', async () => {
    const { calendar, proxy, write } = await connect(provider);
    for (const fault of [{ end: meeting.start }, { start: 'soon' }, { attendees: ['lee\nSUMMARY:x@example.com'] }]) {
      await expect(calendar.create({ ...meeting, ...fault }, 'key')).rejects.toMatchObject({ kind: 'invalid' });
    }
    expect(proxy.requests(write)).toEqual([]);
  });
});

describe('Google', () => {
  test('every page is read, and one that fails fails the read', async () => {
    const { calendar, proxy } = await connect('google', true);
    const laterPage = { when: ({ query }) => query.has('pageToken') };
    const year = { from: '2026-01-01', to: '2026-12-31' };
    expect((await calendar.events(year)).events).toHaveLength(11);
    expect(proxy.requests(laterPage)).toHaveLength(3);
    proxy.answer(laterPage, googleError(500, 'backendError'));
    await expect(calendar.events(year)).rejects.toMatchObject({ kind: 'unavailable' });
  });

  test('attendees are mailed, and a late repeat does not bring a cancelled meeting back', async () => {
    const { calendar, proxy } = await connect('google');
    await calendar.cancel((await calendar.create(meeting, 'key')).event.id);
    const mailed = proxy.requests({ when: ({ query }) => query.get('sendUpdates') === 'all' });
    expect(mailed.map(({ method }) => method)).toEqual(['POST', 'DELETE']);
    await expect(calendar.create(meeting, 'key')).rejects.toMatchObject({ kind: 'conflict' });
  });

  test('a token without the scope says which one it needs', async () => {
    world.subjects.google.proxy.answer({}, googleError(403, 'insufficientPermissions'));
    await expect(world.check('google', { token: 'narrow' })).rejects.toThrow('calendar.events');
  });
});

describe('Outlook', () => {
  test('every page is read from Graph itself, and one that fails fails the read', async () => {
    const { calendar, proxy } = await connect('outlook', true);
    const other = world.subjects.ical.proxy;
    const laterPage = { when: ({ query }) => query.has('$skip') };
    const year = { from: '2026-01-01', to: '2026-12-31' };
    proxy.rewrite({ times: 1 }, (reply) => ({
      ...reply,
      body: JSON.stringify(reply.body).replace(proxy.url, other.url),
    }));
    expect((await calendar.events(year)).events).toHaveLength(11);
    expect(other.requests()).toEqual([]);
    proxy.answer(laterPage, { status: 504 });
    await expect(calendar.events(year)).rejects.toMatchObject({ kind: 'unavailable' });
  });

  test('a repeat makes no second meeting when Graph has forgotten the transaction, or the look misses it', async () => {
    const { calendar, proxy, transactions } = await connect('outlook');
    const { event } = await calendar.create(meeting, 'key');
    proxy.answer({ method: 'GET', times: 1 }, { status: 200, body: { value: [] } });
    expect((await calendar.create(meeting, 'key')).event).toEqual(event);
    transactions.clear();
    expect((await calendar.create(meeting, 'key')).event).toEqual(event);
    expect((await calendar.events(MEETING_DAY)).events).toEqual([event]);
  });
});

describe('CalDAV', () => {
  test("a server's address gives all calendars, and a calendar's address only that one", async () => {
    const { credentials, send, open } = await connect('caldav');
    await send('PUT', 'home/', fixture('year.ics'));
    expect(titles(await (await open()).read(day('2026-08-27')))).toEqual(['Offsite']);
    const one = await world.userWith({
      caldav: { ...credentials, url: `${credentials.url}/${credentials.email}/work` },
    });
    expect(await (await one.open()).read(day('2026-08-27'))).toEqual({ events: [], warnings: [], failed: [] });
  });

  test('a site whose front page is not CalDAV is found at its well-known address', async () => {
    const { credentials, proxy } = await connect('caldav');
    proxy.answer({ path: '/', times: 1 }, { status: 405 });
    expect(await world.check('caldav', credentials)).toBe(credentials.email);
    expect(proxy.requests({ path: '/.well-known/caldav' })).toHaveLength(1);
  });

  test('the password does not go to another server that a reply names', async () => {
    const { credentials, proxy } = await connect('caldav');
    const other = world.subjects.ical.proxy;
    proxy.rewrite({}, (reply) => ({ ...reply, body: reply.body.replaceAll('href>/', `href>${other.url}/`) }));
    await expect(world.check('caldav', credentials)).rejects.toThrow('another server');
    expect(other.requests()).toEqual([]);
  });

  test('a result that the server cut short is a failure', async () => {
    const { calendar, credentials, proxy } = await connect('caldav');
    const entry = `<response><href>/${credentials.email}/work</href><status>HTTP/1.1 507 Full</status></response>`;
    proxy.answer({ method: 'REPORT' }, { status: 207, body: `<multistatus xmlns="DAV:">${entry}</multistatus>` });
    await expect(calendar.events(SEPTEMBER)).rejects.toMatchObject({ kind: 'too_large' });
  });

  test('a server that sends no invitations says so, and only events can be cancelled', async () => {
    const { calendar, credentials, proxy } = await connect('caldav');
    const { warnings } = await calendar.create({ ...meeting, attendees: ['lee@example.com'] }, 'key');
    expect(warnings).toEqual([expect.stringContaining('sends no invitations')]);
    for (const name of ['', '.', '..', '%2e%2e']) await calendar.cancel(`/${credentials.email}/work/${name}`);
    expect(proxy.requests({ method: 'DELETE' })).toEqual([]);
  });
});

describe('a feed', () => {
  test('is read-only', async () => {
    const { calendar } = await connect('ical');
    expect(calendar.writable).toBe(false);
    await expect(calendar.create(meeting, 'key')).rejects.toMatchObject({ kind: 'unsupported' });
    await expect(calendar.cancel('offsite')).rejects.toMatchObject({ kind: 'unsupported' });
  });

  test('that is a web page is refused when it is connected', async () => {
    await expect(world.check('ical', { url: world.subjects.ical.proxy.url })).rejects.toThrow('not an iCalendar');
  });

  test.each(['ical', 'caldav'])('or other address (%s) on a private host is refused', async (provider) => {
    const { proxy } = world.subjects.google;
    await expect(world.check(provider, { url: proxy.url })).rejects.toThrow('PIPER_ALLOWED_HOSTS');
    expect(proxy.requests()).toEqual([]);
  });
});

describe('several calendars', () => {
  const credentialsOf = async (provider) => (await world.subjects[provider].account(true)).credentials;

  test('a meeting in several shows once, and those that work are read when one fails', async () => {
    const user = await world.userWith({ ical: await credentialsOf('ical'), google: await credentialsOf('google') });
    const upload = { id: 'file-1', name: 'export.ics', content: fixture('year.ics') };
    const calendars = await user.open('UTC', [upload, { id: 'file-2', name: 'notes.ics', content: 'Notes' }]);
    const agenda = await calendars.read(SEPTEMBER);
    expect(titles(agenda)).toEqual(['Vendor pitch', 'Optional demo', 'Roadmap', 'Triage', 'Triage', 'Triage']);
    expect(agenda.events.filter(({ calendar }) => calendar !== 'google')).toEqual([]);
    expect(agenda.failed).toMatchObject([{ calendar: 'file-2', title: 'notes.ics', retryable: false }]);
  });

  test("one user's failing feed stops being called, and nobody else's does", async () => {
    const ical = await credentialsOf('ical');
    const [unlucky, other, nobody] = await Promise.all([{ ical }, { ical }, {}].map(world.userWith));
    const outage = world.subjects.ical.proxy.answer({}, { status: 500 });
    for (let turn = 0; turn < 7; turn++) expect((await (await unlucky.open()).read(SEPTEMBER)).failed).toHaveLength(1);
    expect(outage.hits).toBe(5);
    outage.clear();
    expect((await (await other.open()).read(SEPTEMBER)).failed).toEqual([]);
    expect((await nobody.open()).all).toEqual([]);
    await unlucky.store.save('ical', 'me', ical);
    expect((await (await unlucky.open()).read(SEPTEMBER)).failed).toEqual([]);
  });
});
