import { TestWorkflowEnvironment } from '@temporalio/testing';
import { DateTime } from 'luxon';
import { expect, inject, onTestFinished, test } from 'vitest';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';
import { reminderStore } from '../../db/reminders.js';
import { connectWorker } from '../../workers/worker.js';
import { startPiper } from '../support/piper.js';
import { spawnPiper } from '../support/processes.js';
import { timeSkippingServerPath } from '../support/time-skipping-server.js';
import { backdate, delivered, inboxOf, timerOf } from './support.js';

const DAY_MS = 86_400_000;

test('what falls due while the worker is killed or stopped is delivered afterwards, once, marked late', async () => {
  const api = await startPiper({}, { worker: false });
  onTestFinished(api.stop);
  const doomed = await spawnPiper(['worker'], api.env);
  onTestFinished(() => doomed.kill());
  const user = await api.addUser({ project: null });
  const set = async (title, when) => (await user.run('create_reminder', { title, when })).data.reminder.id;
  const [single, daily] = [await set('single', 'in 1 hour'), await set('daily', 'every day at 9')];

  /** Days go by: the timer is woken for a time long past, with no worker to hear it. */
  async function miss(id) {
    await backdate(api, id, 3 * DAY_MS);
    await timerOf(api, id).signal('wake');
    return startPiper(api.env);
  }
  await doomed.kill('SIGKILL');
  const second = await miss(daily);
  await delivered(user, 1).finally(second.stop);
  onTestFinished((await miss(single)).stop);
  await timerOf(api, single).result();

  expect(await inboxOf(user)).toMatchObject([
    { late: true, text: expect.stringMatching(/^Reminder: daily\n\nThis is late: it was due .*\(UTC\)/) },
    { late: true, text: expect.stringContaining('single') },
  ]);
  const [next] = (await user.run('list_reminders')).data.reminders;
  expect(Date.parse(next.due_at)).toBeGreaterThan(Date.now());
});

test('a daily reminder fires once a day across a change of the clocks, with a short history', async () => {
  // Piper must be the first to set up the SDK's runtime, which a process has one of.
  const settings = readSettings(inject('stackEnv'));
  await (await connectWorker(settings, createLog(settings, { write() {} }))).close();
  const executable = { type: 'existing-path', path: await timeSkippingServerPath() };
  const skipping = await TestWorkflowEnvironment.createTimeSkipping({ server: { executable } });
  onTestFinished(() => skipping.teardown());
  const keyword = 2;
  await skipping.connection.operatorService.addSearchAttributes({
    namespace: 'default',
    searchAttributes: { PiperUser: keyword, PiperWorkspace: keyword, PiperCommand: keyword },
  });
  const piper = await startPiper({ TEMPORAL_ADDRESS: skipping.address });
  onTestFinished(piper.stop);
  const user = await piper.addUser({ project: null, timezone: 'America/New_York' });
  const { id } = (await user.run('create_reminder', { title: 'night', when: 'every day at 2:30am' })).data.reminder;
  const store = reminderStore(piper.services.db, user.owner);
  // New York's clocks skip 02:30 on the second Sunday of March.
  const earliest = DateTime.utc(DateTime.now().year + 1, 3, 8);
  const utcOn = (days, hour) => earliest.set({ weekday: 7 }).plus({ days }).set({ hour, minute: 30 }).toISO();
  await store.retime(id, { due_at: utcOn(-1, 7) });
  await timerOf(piper, id).signal('wake');

  const times = [];
  for (const fired of [1, 2, 3]) {
    const { due_at } = await store.lock(id);
    times.push(due_at);
    await skipping.sleep(Date.parse(due_at) - (await skipping.currentTimeMs()) - 60_000);
    expect(await inboxOf(user)).toHaveLength(fired - 1);
    await skipping.sleep(120_000);
    await delivered(user, fired);
  }
  expect(times).toEqual([utcOn(-1, 7), utcOn(0, 7), utcOn(1, 6)]);
  expect((await timerOf(piper, id).fetchHistory()).events.length).toBeLessThan(20);
});
