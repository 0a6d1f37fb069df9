import { sql } from 'kysely';
import { noisy, others, pairs } from '../eval/duplicates-reports.js';
import { findDuplicates } from '../runtime/duplicates.js';
import { openPlace } from '../runtime/trackers.js';
import { startGitHub } from '../test/support/github.js';
import { measure, report, withPiper } from './support.js';

const DAY_AGO = new Date(Date.now() - 86_400_000).toISOString();

const issuesOf = (length) =>
  Array.from({ length }, (_, at) => {
    const { title, body } = noisy(others[at % others.length], at);
    return { title: `${title} in build ${at}`, body, created_at: DAY_AGO, updated_at: DAY_AGO };
  });

async function addLocalUser({ addUser, services }, length) {
  const user = await addUser();
  await sql`
    insert into local_issues (user_id, workspace_id, project_id, number, write_key, title, body, author, created_at, updated_at)
    select ${user.owner.userId}, ${user.owner.workspaceId}, ${user.project.id}, ordinality, ordinality,
      value ->> 'title', value ->> 'body', 'bench', ${DAY_AGO}, ${DAY_AGO}
    from jsonb_array_elements(${JSON.stringify(issuesOf(length))}::jsonb) with ordinality`.execute(services.db);
  return user;
}

const buildOf = async ({ services }, user) => {
  const index = services.db.selectFrom('issue_indexes').select('id').where('user_id', '=', user.owner.userId);
  return services.temporal.client.workflow.getHandle(`issue-index-${(await index.executeTakeFirst()).id}`);
};

async function seconds(work) {
  return (await measure(1, work)).p50 / 1000;
}

async function checkAtFiveThousand(piper) {
  const user = await addLocalUser(piper, 5000);
  await user.run('create_issue', { title: 'Start the index' });
  report(
    'Index 5,000 issues in the background, with vectors',
    await seconds(async () => (await buildOf(piper, user)).result()),
    's',
  );

  const place = await openPlace(piper.services, user.owner, { project_id: user.project.id });
  const check = (proposed) => findDuplicates(piper.services, user.owner, place, [proposed]);
  report('First check in a process, which loads the index', await seconds(() => check({ title: 'Warm up' })), 's');
  // Each text is new, so that none finds its vector cached.
  const again = (at) => ({ ...pairs[at % pairs.length].again, title: `${pairs[at % pairs.length].again.title} ${at}` });
  const short = await measure(200, (at) => check({ title: again(at).title }));
  report('Check a sentence at 5,000 issues, p50', short.p50, 'ms', { atMost: 50 });
  report('Check a sentence at 5,000 issues, p99', short.p99, 'ms');
  const long = await measure(100, (at) => check(noisy(again(at), at)));
  report('Check a long report at 5,000 issues, p50', long.p50, 'ms', { atMost: 50 });
  report('Project status at 5,000 issues, p50', (await measure(30, () => user.run('get_project_status'))).p50, 'ms');
}

async function filingInSmallProject(name, user) {
  const took = { checked: [], unchecked: [] };
  for (let at = 0; at < 60; at++) {
    const fields = at % 2 ? { allow_duplicate: true } : {};
    const { p50 } = await measure(1, () => user.say(`create an issue: load test ${at}`, fields));
    took[at % 2 ? 'unchecked' : 'checked'].push(p50);
  }
  const median = (times) => times.sort((one, other) => one - other)[times.length / 2];
  report(`Filing with no check in a small project, ${name}, p50`, median(took.unchecked), 'ms');
  report(`Added to a filing in a small project, ${name}, p50`, median(took.checked) - median(took.unchecked), 'ms');
}

async function longWork(piper) {
  const user = await addLocalUser(piper, 10_000);
  for (const command of ['analyze_repository', 'triage_issues']) {
    const { workflow_id } = (await user.http('POST', `/commands/${command}`, {})).body;
    let workflow;
    do workflow = await user.workflow(workflow_id);
    while (['pending', 'running'].includes(workflow.status));
    if (workflow.status === 'failed') throw new Error(workflow.error);
    report(
      `${command} over 10,000 issues`,
      (Date.parse(workflow.updated_at) - Date.parse(workflow.created_at)) / 1000,
      's',
    );
    const { historySize, historyLength } = await piper.services.temporal.client.workflow
      .getHandle(workflow_id)
      .describe();
    report(`${command}: history of ${historyLength} events`, historySize / 1024, 'KB', { atMost: 500 });
  }
  await (await buildOf(piper, user)).terminate();
}

export default async function run() {
  const github = await startGitHub();
  await withPiper(
    async (piper) => {
      await filingInSmallProject('built-in tracker', await piper.addUser());
      await filingInSmallProject('emulated GitHub', await piper.addGitHubUser(github));
      await checkAtFiveThousand(piper);
      await longWork(piper);
    },
    { GITHUB_API_URL: github.url },
  ).finally(github.close);
}
