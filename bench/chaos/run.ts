// `npm run chaos -- [--writes N] [--seed N]`: writes while everything around them fails, then counts what landed.
// The seed fixes the writes and the providers' faults; what a kill interrupts still depends on timing.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { sql } from 'kysely';
import { accountStore, directory } from '../../db/accounts.js';
import { startGitHub } from '../../test/support/github.js';
import { userOf } from '../../test/support/user.js';
import { connectTo } from '../population.js';
import { measure, report, withServers } from '../support.js';
import { startFleet } from './fleet.js';
import { seeded } from './random.js';
import { audit, kinds } from './writes.js';

const { values } = parseArgs({
  options: { writes: { type: 'string', default: '1000' }, seed: { type: 'string', default: '1' } },
});
const [total, seed] = [Number(values.writes), Number(values.seed)];
if (!Number.isInteger(total) || total < 1 || !Number.isInteger(seed))
  throw new Error('--writes and --seed take whole numbers');
const PATIENCE_MS = 240_000;
const FLOOD = Math.min(total, 200);

const github = await startGitHub();
const settings = { GITHUB_API_URL: github.url, PIPER_PROVIDER_TIMEOUT_MS: '4000', PIPER_SEND_SETTLE_MS: '3000' };

async function addUser(db, url, name) {
  const owner = await directory(db).addUser({ name, is_admin: false, timezone: 'UTC' });
  const { api_key } = await accountStore(db, owner).createKey('chaos');
  const [user, repo] = [userOf(url, api_key), github.addRepo()];
  repo.addIssues([{ title: 'To be commented on' }]);
  await user.connect('github', { token: repo.owner.token });
  await user.run('create_project', { name: 'App', tracker: { repository: repo.repository } });
  await user.run('create_project', { name: 'Notes' });
  return { ...owner, api_key, repo };
}

/** As a careful client would: the same key, at either API, until one accepts it. */
async function send(urls, { user, kind, tag }) {
  const giveUpAt = Date.now() + PATIENCE_MS;
  for (let attempt = 0; Date.now() < giveUpAt; attempt++) {
    const [path, body] = kind.request(tag);
    const api = userOf(urls[(attempt + tag.length + Number(tag.at(-2))) % 2], user.api_key);
    const reply = await api.http('POST', path, body, { 'idempotency-key': tag }).catch(() => undefined);
    if (reply?.body.workflow_id) return;
    if (reply && ![429, 503].includes(reply.status))
      throw new Error(`${path} gave ${reply.status}: ${JSON.stringify(reply.body)}`);
    await sleep(500);
  }
  throw new Error(`No API accepted ${tag}`);
}

/** Waits for the users' workflows and reminders to end, and gives how many did not. */
async function stuck(db, users) {
  const ids = users.map(({ userId }) => userId);
  const open = sql`select (select count(*) from workflows where user_id = any(${ids}) and status in ('pending', 'running'))
    + (select count(*) from reminders where user_id = any(${ids}) and status = 'pending') as count`;
  const giveUpAt = Date.now() + PATIENCE_MS;
  for (;;) {
    const count = await open.execute(db).then(
      ({ rows }) => rows[0].count,
      () => Infinity,
    );
    if (count === 0 || Date.now() > giveUpAt) return count;
    await sleep(500);
  }
}

function misbehave(random) {
  const sometimes = (share, method) => ({ method, path: /^\/repos\//, when: () => random() < share });
  github.proxy.drop(sometimes(0.1, 'POST'));
  github.proxy.hold(sometimes(0.03, 'POST'));
  github.proxy.stall(sometimes(0.02));
  github.proxy.answer(sometimes(0.04), { status: 429, headers: { 'retry-after': '1' }, body: {} });
  github.proxy.answer(sometimes(0.04), { status: 502, body: {} });
}

await withServers(async (servers) => {
  const env = { ...servers, ...settings };
  const db = connectTo(env);
  const fleet = await startFleet(env);
  try {
    const users = [];
    await measure(
      total < 200 ? 7 : 22,
      async (index) => users.push(await addUser(db, fleet.urls[0], `user${index}`)),
      4,
    );
    const [flooder, control] = users.splice(0, 2);
    const random = seeded(seed);
    const mix = kinds.flatMap((kind) => Array(kind.share).fill(kind));
    let tags = 0;
    const plan = (count, userOf, kindOf) =>
      Array.from({ length: count }, () => ({ user: userOf(), kind: kindOf(), tag: `tag${tags++}x` }));
    const sendAll = (writes, pauseMs = 0) =>
      measure(writes.length, (index) => Promise.all([send(fleet.urls, writes[index]), sleep(pauseMs)]), 8);

    // One user floods Piper with writes that GitHub throttles for the whole run. The others' must still all end.
    github.proxy.answer(
      { method: 'POST', path: `${flooder.repo.path}/issues` },
      { status: 429, headers: { 'retry-after': '20' }, body: {} },
    );
    await sendAll(
      plan(
        FLOOD,
        () => flooder,
        () => kinds[0],
      ),
    );

    misbehave(seeded(seed + 1));
    const writes = plan(
      total,
      () => random.pick(users),
      () => random.pick(mix),
    );
    let sending = true;
    // Paced so that even a short run meets every kind of blow.
    const sent = sendAll(writes, Math.max(40_000 / total, 100) * 8).finally(() => (sending = false));
    sent.catch(() => {});
    const blows = Object.entries(fleet.blows);
    let dealt = 0;
    for (; sending || dealt < blows.length; dealt++) {
      await sleep(random() * 2000);
      await blows[(dealt + seed) % blows.length][1]();
    }
    await sent;
    console.log(
      `Seed ${seed}: ${total} writes by ${users.length} users, ${FLOOD} throttled ones by another, ${dealt} kills and drains.`,
    );
    report('Stuck', await stuck(db, users), 'writes', { atMost: 0 });
    for (const [fault, count] of Object.entries(await audit(db, users, writes))) {
      report(
        { lost: 'Accepted but not done', twice: 'Done twice', crossed: "In another user's place" }[fault],
        count,
        'writes',
        { atMost: 0 },
      );
    }
    report('Unclean exits on SIGTERM', fleet.uncleanStops.length, 'exits', { atMost: 0 });
    for (const stop of fleet.uncleanStops) console.error(stop);

    // The check must be able to fail: with every look-up for a marker coming back empty, a lost reply is filed again.
    github.proxy.reset();
    github.proxy.answer({ method: 'GET', path: `${control.repo.path}/issues` }, { status: 200, body: [] });
    github.proxy.drop({ method: 'POST', path: `${control.repo.path}/issues`, times: 3 });
    const blind = plan(
      3,
      () => control,
      () => kinds[0],
    );
    await sendAll(blind);
    await stuck(db, [control]);
    report('Done twice with the marker look-up turned off', (await audit(db, [control], blind)).twice, 'writes', {
      atLeast: 1,
    });
  } finally {
    await Promise.all([fleet.stop(), db.destroy(), github.close()]);
  }
});
process.exit();
