import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { poster } from './load.js';
import { addUsers, connectTo, subjectOf, withKeys } from './population.js';
import { report, withProcess } from './support.js';

const MINUTES = 10;

/** The resident size of a process and its children, which hold the embedding model. */
function megabytes(pid) {
  const rows = execFileSync('ps', ['-eo', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  return rows.filter((row) => row[0] === pid || row[1] === pid).reduce((sum, row) => sum + row[2] / 1024, 0);
}

/** Each second, a filed issue and ten reads, some in new words. */
export default async function run() {
  await withProcess(async ({ url, env, pid }) => {
    const db = connectTo(env);
    const users = await withKeys(db, await addUsers(db, 100)).finally(() => db.destroy());
    const post = poster(url);
    const say = (index, message) =>
      post('/api/v1/intent', { message, session_id: 's0' }, users[index % users.length].key, { prefer: 'wait=60' });
    const sizes = Array.from({ length: MINUTES }, () => []);
    const startedAt = Date.now();
    for (let second = 0; Date.now() - startedAt < MINUTES * 60_000; second++) {
      const reads = Array.from({ length: 10 }, (_, read) =>
        say(second + read + 1, read ? 'show me the open issues' : `list my projects zq${second}`),
      );
      await Promise.all([sleep(1000), say(second, `file a bug for the broken ${subjectOf(second)}`), ...reads]);
      if (second % 5 === 0) sizes[Math.floor((Date.now() - startedAt) / 60_000)]?.push(megabytes(pid));
    }
    const median = (minute) => sizes[minute].sort((a, b) => a - b)[sizes[minute].length >> 1];
    for (const minute of [1, 4, 7, 9])
      report(`API, worker and model in minute ${minute + 1}`, median(minute), 'MB', { atMost: 700 });
    report('Growth over the second half', (100 * (median(9) - median(4))) / median(4), '%', { atMost: 5 });
  });
}
