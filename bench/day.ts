import { DateTime } from 'luxon';
import { startGoogle } from '../test/support/google.js';
import { measure, report, withPiper } from './support.js';

const TIMES = 100;

export default async function run() {
  const google = await startGoogle();
  async function work(piper) {
    const user = await piper.addUser();
    const account = google.newUser();
    for (let n = 0; n < 60; n++) {
      const start = DateTime.utc()
        .startOf('day')
        .plus({ days: n % 12, hours: 9 + Math.floor(n / 12) });
      const [from, to] = [start, start.plus({ minutes: 30 })].map((time) => ({ dateTime: time.toISO() }));
      await account.add({ summary: `Meeting ${n}`, start: from, end: to });
    }
    await user.connect('google', { token: account.token });
    await measure(50, (n) => user.run('create_issue', { title: `Issue ${n}`, allow_duplicate: true }), 4);
    for (const name of ['calendar_today', 'find_free_time', 'standup', 'needs_attention']) {
      const { p50 } = await measure(TIMES, () => user.run(name));
      report(`${name}, 60 cached events and 50 issues, p50`, p50, 'ms');
    }
  }
  await withPiper(work, { GOOGLE_API_URL: google.url }).finally(google.close);
}
