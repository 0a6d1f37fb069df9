import { sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startPiper } from '../support/piper.js';
import { addFiles } from '../support/uploads.js';

let piper;
beforeAll(async () => {
  piper = await startPiper();
});
afterAll(() => piper.stop());

async function userWithIssues(...titles) {
  const user = await piper.addUser();
  for (const title of titles) await user.run('create_issue', { title });
  const send = async (message, fields = {}) =>
    user.http('POST', '/conversation/message', { message, session_id: user.session, ...fields });
  return {
    ...user,
    send,
    shown: async (message) => (await user.say(message)).data?.issue?.title,
    at: `/conversation/${user.session}`,
  };
}

describe('references', () => {
  test('"that issue" means the one that a workflow filed after its reply had gone', async () => {
    const user = await userWithIssues('Older');
    await user.say('show issue #1');
    expect(
      (await user.http('POST', '/intent', { message: 'file a bug for the login crash', session_id: user.session }))
        .status,
    ).toBe(202);

    const { body, headers } = await user.send('Show me that issue again');
    expect(body.data.issue.number).toBe(2);
    expect(body.conversation_context).toMatchObject({
      original_message: 'Show me that issue again',
      resolved_message: 'Show me Piper issue #2 again',
      resolved_references: [
        { original: 'that issue', resolved: 'Piper issue #2', type: 'definite_reference', source_turn: 2 },
      ],
      context_window_size: 10,
    });
    expect(body.meta.conversation_context).toEqual(body.conversation_context);
    expect(
      ['x-conversation-context-window', 'x-performance-target-ms', 'x-ratelimit-limit', 'x-ratelimit-remaining'].map(
        (name) => headers.get(name),
      ),
    ).toEqual(['10', '150', '500', '497']);
  });

  test('a list answers to places, words and meaning', async () => {
    const user = await userWithIssues('Login fails with SSO', 'Invoice totals are wrong', 'Add dark mode');
    await user.say('list the open issues');
    expect(await user.shown('show the second one')).toBe('Invoice totals are wrong');
    expect(await user.shown('show me the login bug')).toBe('Login fails with SSO');
    expect(await user.shown('show the latest')).toBe('Add dark mode');
    expect(await user.shown('show me the billing issue')).toBe('Invoice totals are wrong');
  });

  test('"the second one" follows the kind of thing that was listed', async () => {
    const user = await userWithIssues('One', 'Two');
    await user.run('create_project', { name: 'Checkout' });
    await user.say('list the open issues');
    await user.say('list my projects');
    expect((await user.say('show me the second one')).data.project.name).toBe('Checkout');
    expect((await user.say('archive it')).data.project).toMatchObject({ name: 'Checkout', status: 'archived' });
  });

  test('an unclear one keeps its words and asks, and the answer picks', async () => {
    const user = await userWithIssues('One', 'Two');
    await user.say('list the open issues');
    const { body } = await user.send('show that issue');
    expect(body).toMatchObject({
      requires_clarification: true,
      conversation_context: { resolved_message: 'show that issue', resolved_references: [] },
    });
    expect(body.meta.warnings).toContain('REFERENCE_RESOLUTION_FAILED');
    expect(await user.shown('#1')).toBe('One');
  });

  test('after a failed turn, "it" does not reach back to something older', async () => {
    const user = await userWithIssues();
    await user.run('create_project', { name: 'Checkout' });
    await user.say('show the project Checkout');
    expect((await user.send('show the project Zeus')).status).toBe(404);
    expect(await user.say('archive it')).toMatchObject({ requires_clarification: true, workflow_id: null });
  });

  test("a subject's own pronouns are left alone", async () => {
    const user = await userWithIssues('One');
    await user.say('show issue #1');
    const { body } = await user.send('file a bug: it crashes when I open that issue');
    expect(body.data.issue_data.title).toBe('It crashes when I open that issue');
    expect(body.conversation_context.resolved_references).toEqual([]);
  });
});

describe('questions', () => {
  test('"it" is never moved to the same number in another project', async () => {
    const user = await userWithIssues('One');
    await user.run('create_project', { name: 'Website' });
    await user.run('create_issue', { title: 'Another', project: 'Website' });
    await user.say('show issue #1');
    expect(await user.say('close it in Website')).toMatchObject({ requires_clarification: true, workflow_id: null });
  });

  test('"ok thanks" shows a preview again rather than approve it', async () => {
    const user = await userWithIssues('One', 'Two');
    await user.say('close #1 and #2');
    expect(await user.say('ok thanks')).toMatchObject({
      status: 'waiting',
      response: expect.stringMatching(/One.*: state open → closed; .*Nothing has changed yet/s),
    });
    expect((await user.say('yes')).status).toBe('completed');
  });

  test('after a refusal, "undo that" asks before it reaches back', async () => {
    const user = await userWithIssues('One');
    await user.say('close #1');
    expect((await user.send('show the project Zeus')).status).toBe(404);
    expect(await user.say('undo that')).toMatchObject({ requires_clarification: true, workflow_id: null });
    expect((await user.say('yes')).data.undone).toHaveLength(1);
  });

  test('a question left for hours no longer takes the next message as its answer', async () => {
    const user = await userWithIssues();
    await user.say('create an issue');
    await sql`update conversations set updated_at = now() - interval '2 hours' where user_id = ${user.owner.userId}`.execute(
      piper.services.db,
    );
    expect((await user.say('purple elephants')).workflow_id).toBeNull();
  });

  test('an answer sent twice at once makes one change', async () => {
    const user = await userWithIssues();
    await user.say('create an issue');
    await Promise.all([user.say('Purple buttons overlap'), user.say('Purple buttons overlap')]);
    expect((await user.run('list_issues')).data.total_count).toBe(1);
  });

  test('a missing argument is asked for, and the next message fills it even if it sounds like a command', async () => {
    const user = await userWithIssues();
    expect(await user.say('create an issue')).toMatchObject({
      requires_clarification: true,
      intent: { action: 'create_issue' },
    });
    expect((await user.say("Can't archive my project.")).data.issue_data.title).toBe("Can't archive my project");
  });

  test.each([
    'list my projects',
    'what time is it?',
    'never mind',
    'actually, forget about it',
    "what's the weather like?",
  ])('"%s" drops the open question', async (message) => {
    const user = await userWithIssues();
    await user.say('create an issue');
    expect((await user.say(message)).workflow_id).toBeNull();
    await user.say('purple elephants');
    expect((await user.run('list_issues')).data.total_count).toBe(0);
  });

  test.each(["don't archive Mobile App", 'how do I archive a project?', 'should I archive Mobile App?', 'yes'])(
    '"%s" writes nothing',
    async (message) => {
      expect((await (await piper.addUser()).say(message)).workflow_id).toBeNull();
    },
  );
});

describe('everyday questions', () => {
  test('one that only the documents can answer is put to them, and others stay off-topic', async () => {
    const user = await piper.addUser();
    await addFiles(user, { 'policy.md': 'Refunds take five working days to reach the card.' });
    expect((await user.say('how long do refunds take?')).response).toContain('five working days');
    expect((await user.say('how tall is Mount Kenya?')).intent.action).toBe('unknown');
  });

  test('a project whose name starts with a common word is still a project', async () => {
    const user = await piper.addUser({ project: 'My Product' });
    expect((await user.say('how is My Product doing')).intent.action).toBe('get_project_status');
  });

  test('"what\'s my day?" names the todos that are due', async () => {
    const user = await piper.addUser();
    await user.run('add_todo', { title: 'Send the deck', due: 'today' });
    await user.run('add_todo', { title: 'Someday' });
    expect((await user.say("what's my day?")).response).toMatch(/Todos due by today: Send the deck\.$/);
  });
});

describe('routes', () => {
  test('context, references and a dry run tell what happened, and the dry run changes nothing', async () => {
    const user = await userWithIssues('One');
    await user.send('file a bug for the login crash', { user_context: { project_context: [user.project.id] } });
    await user.send('show it');
    await user.send('list the open issues');

    const batch = await user.http('POST', '/conversation/resolve-references', {
      session_id: user.session,
      messages: ['Show the second one', 'Show that issue', 'hello'],
    });
    expect(batch.body).toMatchObject({
      resolutions: [
        { resolved_message: 'Show Piper issue #1', references: [{ alternatives: [] }] },
        {
          resolved_message: 'Show that issue',
          unresolved: [
            {
              code: 'REFERENCE_RESOLUTION_FAILED',
              alternatives: [{ entity: 'Piper issue #2' }, { entity: 'Piper issue #1' }],
            },
          ],
        },
        { references: [] },
      ],
      batch_performance: { success_rate: 0.5 },
    });

    const context = await user.get(`${user.at}/context?window_size=3`);
    expect(context).toMatchObject({
      total_turns: 3,
      context_window_size: 3,
      metadata: { user_id: user.owner.userId, project_context: [user.project.id] },
    });
    expect(context.turns[0]).toMatchObject({
      turn_number: 1,
      assistant_response: expect.stringContaining('Created'),
      entities: ['Piper issue #2'],
    });
    expect((await user.get(`${user.at}/context?window_size=1&include_entities=false`)).turns).toMatchObject([
      { turn_number: 3, entities: [] },
    ]);
    expect((await user.get(`${user.at}/references?reference_type=demonstrative`)).references).toMatchObject([
      { turn_number: 2, original_text: 'it', resolved_entity: 'Piper issue #2', context_used: ['turn_1'] },
    ]);
    expect((await user.get(`${user.at}/references?reference_type=definite_reference`)).total_references).toBe(0);
  });

  test('settings take effect, and the eleventh change in an hour is refused', async () => {
    const user = await userWithIssues('One');
    await user.say('show issue #1');
    await user.say('hello');
    const put = (settings) => user.http('PUT', `${user.at}/settings`, settings);
    expect((await put({ context_window: 1 })).body.settings).toMatchObject({
      context_window: 1,
      confidence_threshold: 0.8,
    });
    expect((await user.say('show that issue')).requires_clarification).toBe(true);
    await put({ context_window: 10 });
    expect(await user.shown('show that issue')).toBe('One');
    await put({ reference_resolution: false });
    expect((await user.say('show that issue')).requires_clarification).toBe(true);

    for (let change = 4; change <= 10; change++) expect((await put({ cache_ttl: 60 })).status).toBe(200);
    const { status, headers } = await put({ cache_ttl: 60 });
    expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true]);
  });

  test('each limit has its code', async () => {
    const user = await userWithIssues();
    const code = ({ status, body }) => `${status} ${body.error.code}`;
    expect(code(await user.http('GET', `${user.at}/context`))).toBe('404 SESSION_NOT_FOUND');
    await user.send('hello');
    expect(code(await user.http('GET', `${user.at}/context?window_size=26`))).toBe('422 CONTEXT_WINDOW_EXCEEDED');
    expect(code(await user.http('PUT', `${user.at}/settings`, { context_window: 26 }))).toBe(
      '422 CONTEXT_WINDOW_EXCEEDED',
    );
    expect(code(await user.http('PUT', `${user.at}/settings`, { cache_ttl: 59 }))).toBe('422 VALIDATION_ERROR');
    expect(code(await user.send('x'.repeat(2001)))).toBe('422 VALIDATION_ERROR');
  });

  test('messages sent at once each get a turn of their own', async () => {
    const user = await userWithIssues();
    await Promise.all(Array.from({ length: 8 }, () => user.send('hello')));
    expect((await user.get(`${user.at}/context`)).turns.map(({ turn_number }) => turn_number)).toEqual([
      1, 2, 3, 4, 5, 6, 7, 8,
    ]);
  });

  test('earlier turns can be searched and listed', async () => {
    const user = await userWithIssues();
    await user.say('file a bug: invoices are rounded twice');
    await user.say('hello');
    expect((await user.say('search our conversations for invoice')).data).toMatchObject({
      total_count: 1,
      turns: [{ turn_number: 1 }],
    });
    expect((await user.run('get_conversation_history', { limit: 2 })).data).toMatchObject({
      total_count: 3,
      turns: [{ turn_number: 3 }, { turn_number: 2 }],
    });
  });
});

describe('learning', () => {
  const action = async (user, message) => (await user.http('POST', '/intent/classify', { message })).body.intent.action;

  test('a taught phrase runs its meaning for that user alone, until it is forgotten', async () => {
    const [user, other] = [await piper.addUser(), await piper.addUser()];
    await user.say('when I say "graveyard", I mean show archived projects');
    expect((await user.say('graveyard')).intent).toMatchObject({
      action: 'list_projects',
      context: { status: 'archived' },
    });
    expect(await action(other, 'graveyard')).toBe('unknown');
    expect((await user.say('what have you learned?')).data.learned).toMatchObject([
      { phrase: 'graveyard', source: 'teach' },
    ]);
    await user.say('forget the phrase graveyard');
    expect(await action(user, 'graveyard')).toBe('unknown');
  });

  test('"no, I meant" runs what was meant and is remembered', async () => {
    const user = await piper.addUser();
    await user.say('what is cooking in the kitchen');
    expect((await user.say('no, I meant list my projects')).data.total_count).toBe(1);
    expect(await action(user, 'what is cooking in the kitchen')).toBe('list_projects');
  });

  test('feedback that names the right command takes effect on the next message', async () => {
    const user = await piper.addUser();
    const { turn_id } = await user.say('tick tock');
    expect(
      (await user.http('POST', '/feedback', { turn_id, rating: 'down', correct_action: 'list_projects' })).status,
    ).toBe(200);
    expect(await action(user, 'tick tock')).toBe('list_projects');
  });

  test('forgetting everything waits for a yes, which can leave some out', async () => {
    const user = await piper.addUser();
    for (const phrase of ['alpha', 'beta']) await user.run('teach', { phrase, meaning: 'help' });
    expect((await user.say('forget everything you have learned')).approval.changes).toMatchObject([
      { item: 'beta' },
      { item: 'alpha' },
    ]);
    expect((await user.say('yes except 2')).data.forgotten).toEqual(['beta']);
  });
});
