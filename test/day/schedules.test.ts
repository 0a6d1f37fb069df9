import { ScheduleNotFoundError } from '@temporalio/client';
import { DateTime } from 'luxon';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { accountStore, directory } from '../../db/accounts.js';
import { notificationStore } from '../../db/notifications.js';
import { startPiper, userOf } from '../support/piper.js';

const NEW_YORK = 'America/New_York';
let piper;

beforeAll(async () => {
  piper = await startPiper();
});
afterAll(() => piper.stop());

const handleOf = ({ id }) => piper.services.temporal.client.schedule.getHandle(`standup-${id}`);

async function scheduled(when, timezone = NEW_YORK) {
  const user = await piper.addUser({ project: null, timezone });
  const { schedule } = (await user.run('schedule_standup', { when })).data;
  const handle = handleOf(schedule);
  const inbox = async () =>
    (await notificationStore(piper.services.db, user.owner).list({ limit: 50, offset: 0 })).rows;

  /** Waits until Temporal has fired so many times and every run has ended. Gives the local times that it fired for. */
  async function fired(times) {
    await vi.waitUntil(async () => (await handle.describe()).info.numActionsTaken === times, { timeout: 30_000 });
    const { recentActions } = (await handle.describe()).info;
    for (const { action } of recentActions) {
      await piper.services.temporal.client.workflow.getHandle(action.workflow.workflowId).result();
    }
    return recentActions.map(({ scheduledAt }) =>
      DateTime.fromJSDate(scheduledAt, { zone: timezone }).toFormat('d HH:mm'),
    );
  }
  const backfill = (from, to) => handle.backfill({ start: from.toJSDate(), end: to.toJSDate(), overlap: 'ALLOW_ALL' });
  return { ...user, schedule, handle, inbox, fired, backfill };
}

/** Temporal's next firings, as weekday and time in a zone. */
async function upcoming(handle, zone) {
  const { nextActionTimes } = (await handle.describe()).info;
  return [...new Set(nextActionTimes.map((time) => DateTime.fromJSDate(time, { zone }).toFormat('c HH:mm')))].sort();
}

/** The nth Sunday of a month in a year still to come, when New York's clocks change. */
function sunday(month, nth) {
  const first = DateTime.fromObject({ year: DateTime.now().year + 2, month }, { zone: NEW_YORK });
  return first.plus({ days: ((7 - first.weekday) % 7) + 7 * (nth - 1) });
}

test('a schedule is set, moved, cancelled and brought back, in Postgres and in Temporal', async () => {
  const user = await scheduled('Mondays and Thursdays at 9');
  const [next] = (await user.handle.describe()).info.nextActionTimes;
  expect(new Date(user.schedule.next_run)).toEqual(next);
  expect((await user.run('schedule_standup', { time: '09:00' })).response).toContain('already comes');
  await user.say('move my standup to 8:30');
  expect(await upcoming(user.handle, NEW_YORK)).toEqual(['1 08:30', '4 08:30']);
  expect((await user.say('show my schedules')).data.schedules).toMatchObject([{ time: '08:30', days: [1, 4] }]);

  const other = await piper.addUser({ project: null });
  await expect(other.run('cancel_schedule', { schedule: user.schedule.id })).rejects.toThrow('404');
  expect((await other.run('cancel_schedule')).data.cancelled).toBe(false);

  await user.say('stop my daily standup');
  await expect(user.handle.describe()).rejects.toThrow(ScheduleNotFoundError);
  expect((await user.run('list_schedules')).data.schedules).toEqual([]);
  await user.say('undo');
  expect(await upcoming(user.handle, NEW_YORK)).toEqual(['1 08:30', '4 08:30']);
  await expect(user.run('schedule_standup', { when: 'monthly on the 1st' })).rejects.toThrow('days of the week');
});

test('schedules in every workspace follow a change of zone, and its undo', async () => {
  const user = await scheduled('Mondays at 9');
  const owner = await directory(piper.services.db).ownerOf(user.name, 'Second');
  const there = userOf(piper.url, (await accountStore(piper.services.db, owner).createKey('test')).api_key);
  const handles = [
    user.handle,
    handleOf((await there.run('schedule_standup', { when: 'Mondays at 9' })).data.schedule),
  ];
  await user.say('set my time zone to Asia/Tokyo');
  for (const handle of handles) expect(await upcoming(handle, 'Asia/Tokyo')).toEqual(['1 09:00']);
  await user.say('undo');
  for (const handle of handles) expect(await upcoming(handle, NEW_YORK)).toEqual(['1 09:00']);
});

test.concurrent('a trigger sends the standup, once that day', async ({ expect }) => {
  const user = await scheduled('every day at 9', `Etc/GMT${offsetForNoon()}`);
  await user.run('create_project', { name: 'Atlas' });
  await user.run('create_issue', { title: 'Login crash' });
  await user.handle.trigger('ALLOW_ALL');
  await user.fired(1);
  await user.handle.trigger('ALLOW_ALL');
  await user.fired(2);
  expect(await user.inbox()).toMatchObject([
    { kind: 'standup', late: false, text: expect.stringContaining('Login crash') },
  ]);
});

/** A zone where it is about noon, so that no test runs across its midnight or its 09:00. */
function offsetForNoon() {
  const hours = new Date().getUTCHours() - 12;
  return hours < 0 ? hours : `+${hours}`;
}

test.concurrent('the hour that spring skips still gets its standup', async ({ expect }) => {
  const user = await scheduled('every day at 2:30am');
  const day = sunday(3, 2);
  await user.backfill(day, day.plus({ days: 1 }));
  expect(await user.fired(1)).toEqual([`${day.day} 03:30`]);
  expect(await user.inbox()).toHaveLength(1);
});

test.concurrent('the hour that autumn doubles gets one standup', async ({ expect }) => {
  const user = await scheduled('every day at 1:30am');
  const day = sunday(11, 1);
  await user.backfill(day, day.plus({ days: 1 }));
  expect(await user.fired(2)).toEqual([`${day.day} 01:30`, `${day.day} 01:30`]);
  expect(await user.inbox()).toHaveLength(1);
});

test.concurrent('three missed days give one late standup, which names the others', async ({ expect }) => {
  const zone = `Etc/GMT${offsetForNoon()}`;
  const user = await scheduled('every day at 9', zone);
  const now = DateTime.now().setZone(zone).setLocale('en-US');
  const down = now.minus({ days: 3 });
  await piper.services.db
    .updateTable('schedules')
    .set({ updated_at: down.toISO() })
    .where('id', '=', user.schedule.id)
    .execute();
  expect((await user.handle.describe()).policies).toMatchObject({
    overlap: 'BUFFER_ONE',
    catchupWindow: 365 * 86_400_000,
  });
  await user.backfill(down, now);
  await user.fired(3);
  const [first, second] = [2, 1].map((days) => now.minus({ days }).toFormat('ccc d LLL'));
  expect(await user.inbox()).toMatchObject([
    { late: true, text: expect.stringContaining(`No standup went out on ${first} and ${second}`) },
  ]);
});
