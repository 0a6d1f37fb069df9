import { afterAll, beforeAll, expect, test } from 'vitest';
import { browserOf } from '../oauth/support.js';
import { startOutlook } from '../support/outlook.js';
import { startPiper } from '../support/piper.js';

let outlook;
let piper;
beforeAll(async () => {
  outlook = await startOutlook();
  const client = { OUTLOOK_CLIENT_ID: 'piper', OUTLOOK_CLIENT_SECRET: 'secret' };
  piper = await startPiper({ OUTLOOK_API_URL: outlook.url, OUTLOOK_LOGIN_URL: outlook.url, ...client });
});
afterAll(async () => {
  await piper?.stop();
  await outlook?.close();
});

test('someone signs in to Outlook, books, reads and cancels, and their token is renewed on the way', async () => {
  const user = await piper.addUser({ project: null, timezone: 'Europe/Berlin' });
  const account = outlook.newUser();
  const browser = await browserOf(piper, user);
  const consent = await fetch(`${await browser.start('outlook')}&login_hint=${account.email}`, { redirect: 'manual' });
  await browser.visit(consent.headers.get('location'));

  await user.run('schedule_meeting', { title: 'Kickoff', start: '2036-12-01T09:00', end: '2036-12-01T09:45' });
  account.token = 'renewed-token';
  const day = { from: '2036-12-01', to: '2036-12-01' };
  const { events } = (await user.run('calendar_agenda', day)).data;
  expect(events).toMatchObject([{ calendar: 'outlook', title: 'Kickoff', start: '2036-12-01T09:00:00+01:00' }]);
  expect((await user.run('find_free_time', day)).data.slots[0].start).toBe('2036-12-01T09:45:00+01:00');

  const { workflow_id } = await user.run('cancel_meeting', { events: [events[0].id] });
  await user.decide(workflow_id, 'approve');
  expect(account.events.size).toBe(0);
});
