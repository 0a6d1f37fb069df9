import { fork } from 'node:child_process';
import { once } from 'node:events';
import { poster } from './load.js';
import { addUsers, connectTo, subjectOf, withKeys } from './population.js';
import { measure, report, withProcess } from './support.js';

const READS = ['what projects do I have?', 'show me the open issues', "what's on my todo list", 'any reminders set?'];
const ROUNDS = 3;
const WAIT = { prefer: 'wait=60' };

/** Takes turns with the baseline, so that both meet the same noise, and keeps each one's middle round. */
async function compare(times, atOnce, baseline, piper) {
  let sent = 0;
  const rounds = [[], []];
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [side, work] of [baseline, piper].entries()) {
      const result = await measure(times, () => work(sent++), atOnce);
      // The first round only warms up.
      if (round > 0) rounds[side].push(result);
    }
  }
  return rounds.map((results) => results.sort((a, b) => a.p50 - b.p50)[1]);
}

export default async function run() {
  await withProcess(async ({ url, env }) => {
    const db = connectTo(env);
    const users = await withKeys(db, (await addUsers(db, 1000)).slice(0, 200)).finally(() => db.destroy());
    const child = fork(new URL('baselines.ts', import.meta.url), { env: { ...process.env, ...env } });
    const [bare, piper] = [poster((await once(child, 'message'))[0]), poster(url)];
    const user = (index) => users[index % users.length];
    const say = (index, message, headers) =>
      piper('/api/v1/intent', { message, session_id: 's0' }, user(index).key, headers);

    const reads = [
      (index) => bare('/read', { user_id: user(index).userId }),
      (index) => say(index, READS[index % READS.length]),
    ];
    const [bareRead, read] = await compare(1500, 1, ...reads);
    report('Bare Express with one query, p50', bareRead.p50, 'ms');
    report('A read in everyday words, repeated, p50', read.p50, 'ms');
    report('  against the baseline', read.p50 / bareRead.p50, 'times', { atMost: 3 });
    const [bareReads, manyReads] = await compare(3000, 16, ...reads);
    report('Bare Express, 16 at a time', bareReads.perSecond, 'a second');
    report('Reads, 16 at a time', manyReads.perSecond, 'a second');
    report('  against the baseline', manyReads.perSecond / bareReads.perSecond, 'times', { atLeast: 0.25 });

    // The odd word is outside any subject, so that no cache of the request's frame can answer.
    const unseen = (index) => say(index, `which projects do I have on the go, zq${index.toString(36)}?`);
    report('A read in words never seen before, p50', (await measure(500, unseen)).p50, 'ms', { atMost: 15 });

    let filed = 0;
    const writes = [
      () => bare('/write', {}),
      (index) => say(index, `file a bug for the broken ${subjectOf(filed++)}`, WAIT),
    ];
    const [bareWrite, write] = await compare(50, 1, ...writes);
    report('A bare workflow of three activities, p50', bareWrite.p50, 'ms');
    report('Sentence to finished issue, p50', write.p50, 'ms');
    report('  against the baseline', write.p50 / bareWrite.p50, 'times', { atMost: 1 });
    const [bareWrites, manyWrites] = await compare(128, 32, ...writes);
    report('Bare workflows, 32 at a time', bareWrites.perSecond, 'a second');
    report('Sentences to finished issues, 32 at a time', manyWrites.perSecond, 'a second');
    report('  against the baseline', manyWrites.perSecond / bareWrites.perSecond, 'times', { atLeast: 0.8 });
    child.kill('SIGKILL');
  });
}
