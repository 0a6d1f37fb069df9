import { describe, expect, test } from 'vitest';
import { many, titled, usePiper } from './setup.js';

const world = usePiper();
const file = { command: 'create_issue', args: { title: 'Login crash' } };
const onPrevious = (command, args = {}) => ({ command, args: { issue: 'previous', ...args } });
const total = async ({ tracker }) => (await tracker.list({ state: 'all', limit: 1 })).total_count;

describe.each(['local', 'github'])('on the %s tracker', (kind) => {
  test('one sentence files, assigns and links in one workflow, and one undo takes it all back', async () => {
    const user = await world[kind](titled('Billing epic'));
    const done = await user.say('File a bug for the login crash, assign it to me and link it to #1');
    expect(done.response).toMatch(/Created.*#2.*Assigned #2 to.*#2 is related to #1/s);
    const [validation] = (await user.workflow(done.workflow_id)).tasks;
    expect(validation.type).toBe('validate_plan');
    const results = validation.result.output_data.rules.map(({ rule, passed }) => [rule, passed]);
    expect(results).toEqual([
      ['access', true],
      ['assignee_exists', true],
      ['issue_exists', true],
    ]);

    await user.say('undo that');
    expect(await user.tracker.get(2)).toMatchObject({ state: 'closed', close_reason: 'not_planned', assignees: [] });
    expect(await user.tracker.isLinked(2, { type: 'relates', other: 1 })).toBe(false);
  });

  test('a doomed plan changes nothing, and names every rule that failed', async () => {
    const user = await world[kind]();
    const steps = [file, onPrevious('assign_issue', { assignees: ['zorro'] }), onPrevious('link_issues', { to: 12 })];
    const { status, response, workflow_id } = await user.run('run_plan', { steps });
    expect(status).toBe('failed');
    expect(response).toMatch(/"zorro" cannot be assigned.*#12.*Nothing was changed/s);
    const { tasks } = await user.workflow(workflow_id);
    expect(tasks.flatMap((task) => task.result.output_data.rules.map(({ passed }) => passed))).toEqual([
      true,
      false,
      false,
    ]);
    expect(await total(user)).toBe(0);
  });
});

test('when a step fails for good the reply says what was and was not done', async () => {
  const user = await world.github();
  world.hub.proxy.answer({ method: 'POST', path: /comments$/ }, { status: 403, body: { message: 'Locked' } });
  const steps = [file, onPrevious('comment_issue', { body: 'Hi' }), onPrevious('assign_issue', { assignees: ['me'] })];
  const { response } = await user.run('run_plan', { steps });
  expect(response).toMatch(
    /^Step 2 of 3 failed \(Commenting on #1.*Not started: Assigning #1.*Done before it stopped.*Created #1/s,
  );
  await user.run('undo');
  expect((await user.tracker.get(1)).state).toBe('closed');
});

test("a step's question has options that run the whole plan", async () => {
  const user = await world.local(titled('Export is slow', 'Export drops rows'));
  const asked = await user.run('run_plan', {
    steps: [
      { command: 'assign_issue', args: { issue: 'export', assignees: ['me'] } },
      onPrevious('update_issue', { add_labels: ['p1'] }),
    ],
  });
  expect(asked.requires_clarification).toBe(true);
  const { command, args } = asked.choices.find(({ label }) => label.startsWith('#2'));
  await user.run(command, args);
  expect(await user.tracker.get(2)).toMatchObject({ assignees: [user.me], labels: ['p1'] });
  expect(await user.tracker.get(1)).toMatchObject({ assignees: [], labels: [] });
});

test('the duplicate check of a step still asks, and each option holds the rest of the plan', async () => {
  const user = await world.local();
  await user.run('create_issue', { title: 'Login crash on iPad' });
  const sentence = 'file a bug for the login crash on iPad and assign it to me';
  const asked = await user.say(sentence);
  expect(asked.choices.map(({ args }) => args.steps.map(({ command }) => command)).sort()).toEqual([
    ['comment_issue', 'assign_issue'],
    ['create_issue', 'assign_issue'],
  ]);
  await user.say('file anyway');
  expect((await user.tracker.get(2)).assignees).toEqual([user.me]);
});

test('other writes run as child workflows, and fall under the same undo', async () => {
  const user = await world.local();
  const steps = [
    file,
    { command: 'add_todo', args: { title: 'Tell support' } },
    { command: 'create_reminder', args: { title: 'Check the fix', when: 'in 3 days' } },
    { command: 'analyze_repository' },
  ];
  const { workflow_id, response } = await user.run('run_plan', { steps });
  expect(response).toMatch(/Created.*Tell support.*Check the fix/s);
  const child = await world.piper.services.temporal.client.workflow.getHandle(`${workflow_id}/4`).describe();
  expect(child.parentExecution.workflowId).toBe(workflow_id);
  expect((await user.run('undo')).data.undone).toHaveLength(3);
});

test('what cannot be a step is refused before anything changes', async () => {
  const user = await world.local(many(2));
  const plan = (...steps) => user.run('run_plan', { steps });
  await expect(plan(file, { command: 'close_issue', args: { issue: [1, 2] } })).rejects.toThrow(
    /Step 2 of 2.*shows a preview/,
  );
  await expect(plan(file, { command: 'list_issues' })).rejects.toThrow(/changes nothing/);
  await expect(plan(file, { command: 'undo' })).rejects.toThrow(/whole request/);
  await expect(plan(file, onPrevious('follow_up', { when: 'Friday' }))).rejects.toThrow(/by itself/);
  await expect(plan(onPrevious('close_issue'))).rejects.toThrow(/No earlier step/);
  await expect(plan(...Array(9).fill(file))).rejects.toThrow(/^422/);
  expect(await total(user)).toBe(2);
});
