import { argumentsOf } from '../commands/arguments.js';
import { registry } from '../commands/registry.js';
import { addFiles } from '../test/support/uploads.js';
import { userOf } from '../test/support/user.js';
import { addUsers, connectTo, subjectOf, withKeys } from './population.js';
import { measure, report, withProcess } from './support.js';

const REQUIRED = {
  issue: '1',
  query: 'invoice',
  title: 'Invoice export is slow',
  question: 'What about invoices?',
  file: 'notes-0.md',
};

/** Ten issues, five todos and a document for each unit. */
async function addWork(user, from, to) {
  await measure((to - from) * 10, (index) => user.run('create_issue', { title: subjectOf(from * 10 + index) }), 8);
  await measure((to - from) * 5, (index) => user.run('add_todo', { title: subjectOf(from * 5 + index) }), 8);
  for (let unit = from; unit < to; unit++)
    await addFiles(user, { [`notes-${unit}.md`]: `# Notes\n\nWe discussed the invoice for ${subjectOf(unit)}.` });
}

async function timeReads(user) {
  const times = new Map();
  for (const command of registry.filter(({ effect }) => effect === 'read')) {
    const args = Object.fromEntries(
      argumentsOf(command).flatMap(({ name, required }) => (required ? [[name, REQUIRED[name] ?? 'invoice']] : [])),
    );
    const read = () => user.http('POST', `/commands/${command.name}`, args);
    // Those that need a provider which this user lacks have nothing to read.
    if ((await read()).status !== 200) continue;
    await measure(40, read);
    times.set(command.name, (await measure(60, read)).p50);
  }
  return times;
}

/** From 1,000 users and 100,000 turns to ten times that, while the reader's own work grows tenfold too. */
export default async function run() {
  await withProcess(async ({ url, env }) => {
    const db = connectTo(env);
    const [{ key }] = await withKeys(db, (await addUsers(db, 1000)).slice(0, 1));
    const user = userOf(url, key);
    await addWork(user, 0, 3);
    await timeReads(user);
    const before = await timeReads(user);
    await addWork(user, 3, 30);
    await addUsers(db, 9000).finally(() => db.destroy());
    const ratios = [...(await timeReads(user))]
      .map(([name, ms]) => ({ name, ms, ratio: ms / before.get(name) }))
      .sort((a, b) => b.ratio - a.ratio);
    report(`The median of ${ratios.length} reads, at ten times the data`, ratios[ratios.length >> 1].ratio, 'times', {
      atMost: 1.5,
    });
    for (const { name, ms, ratio } of ratios.filter(({ ratio }, place) => place === 0 || ratio > 1.5)) {
      report(`${name}, now ${ms.toFixed(1)} ms`, ratio, 'times', { atMost: 1.5 });
    }
  });
}
