import { setTimeout as sleep } from 'node:timers/promises';
import { measure, report, withPiper } from './support.js';

const REMINDERS = 50;

export default async function run() {
  return withPiper(async (piper) => {
    const user = await piper.addUser({ project: null });
    const dueMs = new Map();
    const set = await measure(REMINDERS, async () => {
      const { reminder } = (await user.run('create_reminder', { title: 'stretch', when: 'in 20 seconds' })).data;
      dueMs.set(reminder.id, Date.parse(reminder.due_at));
    });
    report('Set a reminder, until its timer exists (p50)', set.p50, 'ms');

    const socket = user.socket('/ws/notifications?after=0');
    const giveUpAt = Date.now() + 90_000;
    while (socket.events.length < REMINDERS && Date.now() < giveUpAt) await sleep(100);
    socket.close();
    const lagsMs = socket.events
      .map(({ about, created_at }) => Date.parse(created_at) - dueMs.get(about.id))
      .sort((a, b) => a - b);
    report(`Delivered, of ${REMINDERS}`, lagsMs.length, '', { atLeast: REMINDERS, atMost: REMINDERS });
    report('From due to the inbox (p50)', lagsMs[REMINDERS / 2], 'ms');
    report('From due to the inbox (worst)', lagsMs.at(-1), 'ms');
  });
}
