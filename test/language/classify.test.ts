import { afterAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createLocalClassifier } from '../../assistant/classify/local.js';
import { plainExample } from '../../commands/command.js';
import { projectWrites } from '../../commands/project-changes.js';
import { commandNamed, registry } from '../../commands/registry.js';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';
import { readPhrases, scorePhrases } from '../../eval/classification.js';
import { openLocalEmbedder } from '../../knowledge/embedder.js';

const settings = readSettings({ ...process.env, PIPER_LOG_LEVEL: 'silent' });
const model = openLocalEmbedder(settings);
afterAll(() => model?.close());

const asker = { commands: registry, projectNames: ['Mobile App', 'Atlas', 'Café Q3', 'Search'], learned: [] };
const TITLES = [
  "can't delete my reminder",
  'Archive project Atlas does nothing',
  'Close #12 by Friday at 9',
  'Search and replace is slow, then crashes',
  'TypeError: x is undefined (reading "map")',
  "[Bug] Don't show the welcome page",
  'Why is start-up so slow?',
  'order a pizza',
  'The demo is over, take it off the calendar',
  'Größe falsch: 日本語 🙂',
];

describe.each([
  ['the model', model],
  ['words alone', undefined],
])('with %s', async (_mode, embedder) => {
  const options = { commands: registry, embedder, cacheDir: settings.PIPER_CACHE, log: createLog(settings) };
  const classifier = await createLocalClassifier(options);

  async function read(message, changes = {}) {
    const result = await classifier.classify(message, { ...asker, ...changes });
    return { ...result, name: result.readings[0]?.command.name, args: result.readings[0]?.args };
  }
  const writes = ({ verdict, readings }) => verdict === 'sure' && readings[0].command.effect !== 'read';

  test.each([
    ['list_projects', 'list_projects', {}],
    ['/list_projects', 'list_projects', {}],
    ['List projects status=archived limit=5', 'list_projects', { status: 'archived', limit: 5 }],
    ['create_ticket title="A = b" labels=ui,p1', 'create_issue', { title: 'A = b', labels: ['ui', 'p1'] }],
    ['/create_issue Fails when width=0 kind=bug', 'create_issue', { title: 'Fails when width=0', kind: 'bug' }],
    ['list_projects staus=all', 'list_projects', { staus: 'all' }],
  ])('%j calls a command by name', async (message, name, args) => {
    const result = await read(message);
    expect([result.method, result.name, result.args]).toEqual(['exact', name, args]);
  });

  test.each(['file a bug: X', 'create an issue about X', 'open a ticket called “X”', 'Hi, please log a bug for X'])(
    'no title sways %j, and each is kept as typed',
    async (frame) => {
      for (const title of TITLES) {
        const result = await read(frame.replace('X', title));
        expect(result, title).toMatchObject({ verdict: 'sure', name: 'create_issue', args: { title } });
        expect([result.steps, result.args.project], title).toEqual([undefined, undefined]);
      }
    },
  );

  test('a title can come first, or run to many lines', async () => {
    const first = await read('Archive button does nothing, file a bug');
    expect(first).toMatchObject({
      verdict: 'sure',
      name: 'create_issue',
      args: { title: 'Archive button does nothing' },
    });
    const title = `Steps:\n${'Close #12, then archive the project.\n'.repeat(50)}It hangs.`;
    expect(await read(`file a bug: ${title}`)).toMatchObject({ name: 'create_issue', args: { title } });
  });

  test.each([
    ['file a bug in mobile app about slow login', { project: 'Mobile App', title: 'slow login' }],
    ['file a bug for slow login in the Mobile App project', { project: 'Mobile App', title: 'slow login' }],
    ['file a bug for project Atlas: slow login', { project: 'Atlas', title: 'slow login' }],
    ['file a bug: slow login in project Nope', { project: 'Nope', title: 'slow login' }],
    ['file a bug in acme/site for slow login', { repository: 'acme/site', title: 'slow login' }],
    ['file a bug for the login crash on mobile', { title: 'the login crash on mobile' }],
    ['file a bug for a typo in search', { title: 'a typo in search' }],
    ['file a bug for a leak in src/cache', { title: 'a leak in src/cache' }],
  ])('%j gives %j', async (message, args) => {
    expect((await read(message)).args).toEqual({ kind: 'bug', ...args });
  });

  test.each([
    ['make cafe q3 my default project', 'set_default_project', { project: 'cafe q3' }],
    ['rename project Atlas to Mobile App', 'update_project', { project: 'Atlas', name: 'Mobile App' }],
    ['archive the project we just discussed', 'archive_project', { project: 'the project we just discussed' }],
    ['show me the signup bug', 'show_issue_details', { issue: 'the signup bug' }],
    ['craete a porject called R and D', 'create_project', { name: 'R and D' }],
    ['when I say "graveyard", I mean show archived projects', 'teach', { phrase: 'graveyard' }],
    ['when I say graveyard, list the archived projects', 'teach', { phrase: 'graveyard' }],
    ['Could you archive the Atlas project?', 'archive_project', { project: 'Atlas' }],
    ['help projects', 'help', { topic: 'projects' }],
    ['help standup', 'help', { topic: 'standup' }],
    ['report a bug Billing page is wrong', 'create_issue', { title: 'Billing page is wrong' }],
    ['file an issue titled Docs mention a flag', 'create_issue', { title: 'Docs mention a flag' }],
    [
      'file a bug: slow login, assign to maria, urgent',
      'create_issue',
      { title: 'slow login', assignees: ['maria'], priority: 'urgent' },
    ],
    ['file a bug: blank if you close it, reopen it', 'create_issue', { title: 'blank if you close it, reopen it' }],
    ['ok now file that draft', 'create_issue', { title: 'that draft' }],
    ["I don't want the rent reminder any more", 'cancel_reminder', {}],
    ['how do I archive a project?', 'help', { topic: 'archive_project' }],
  ])('%j is %s', async (message, name, args) => {
    expect(await read(message)).toMatchObject({ verdict: 'sure', name, args });
  });

  test.each([
    'did you archive Atlas?',
    'should I archive Atlas',
    'archive Atlas?',
    'what if I archive Atlas',
    'Sam archived the Atlas project, good riddance',
    'I already created a project called Orion',
    'Dana said "archive Atlas"',
    'archive Atlas, actually don’t',
    "file a bug for slow login, but don't file it yet",
    'draft a bug about slow login',
  ])('%j rules a change out', async (message) => {
    const result = await read(message);
    expect([writes(result), result.forbidsWrite]).toEqual([false, true]);
  });

  test.each([
    'archiving Atlas was a bad idea',
    'my manager wants to archive Atlas',
    'too early to archive Atlas',
    'keep the Atlas project',
    'already archived Atlas',
    'close 12 is what he told me',
    'project Atlas has a nice name',
    'I can close it myself',
    'close 12? no way',
    'show me how you would close 12',
    'for example, close 12',
    'archive nothing for now',
    'update on 12',
    "archive Atlas was Kim's idea",
    'sam already put it on the calendar',
    "I don't want to cancel the reminder any more",
  ])('%j is no order', async (message) => {
    expect(writes(await read(message))).toBe(false);
  });

  test('every example is understood as its own command', async () => {
    const missed = [];
    for (const { name, examples } of registry) {
      for (const example of examples) {
        const result = await read(plainExample(example));
        if (result.verdict !== 'sure' || result.name !== name) missed.push(`${name}: ${example}`);
      }
    }
    expect(missed).toEqual([]);
  });

  test('a negation names what it rules out', async () => {
    expect(await read("Please don't archive Atlas.")).toMatchObject({ verdict: 'negated', name: 'archive_project' });
  });

  test.each(['shut the garage door', 'help me file my tax return', 'what is the capital of Chile', '???', ''])(
    '%j is off topic',
    async (message) => {
      expect(await read(message)).toMatchObject({ verdict: 'off_topic', readings: [] });
    },
  );

  test('sure writes in a row are steps', async () => {
    const { steps } = await read('Create a project called Research and Design, then make it my default');
    expect(steps.map(({ command, args }) => [command.name, args])).toEqual([
      ['create_project', { name: 'Research and Design' }],
      ['set_default_project', { project: 'it' }],
    ]);
  });

  test('a label after an assignment is a step of its own', async () => {
    const { steps } = await read('assign the export bug to me and label it p1');
    expect(steps.map(({ command }) => command.name)).toEqual(['assign_issue', 'update_issue']);
  });

  test('a link after a task is a step, and stays in the text of a reminder', async () => {
    const { steps } = await read('file a task to update the docs and link it to acme/web/site#1');
    expect(steps.map(({ command }) => command.name)).toEqual(['create_issue', 'link_issues']);
    expect((await read('remind me to update the docs and link it to PM-1')).steps).toBeUndefined();
  });

  test('a bare complaint is offered for filing, whole', async () => {
    const title = 'the login button is broken';
    expect(await read(title)).toMatchObject({
      verdict: 'unsure',
      name: 'create_issue',
      args: { title },
      forbidsWrite: true,
    });
  });

  test('a phrase learned from a pick gets its arguments from the sentence, and a taught one does not', async () => {
    const lesson = { phrase: 'bounce #41', command: 'close_issue', args: {} };
    const picked = await read('bounce #41', { learned: [{ ...lesson, source: 'choice' }] });
    expect(picked).toMatchObject({ method: 'learned', args: { issue: ['#41'] } });
    expect((await read('bounce #41', { learned: [{ ...lesson, source: 'teach' }] })).args).toEqual({});
  });

  test('a clause that is not understood stops the one that is', async () => {
    const result = await read('archive the Atlas project and order a pizza');
    expect(result).toMatchObject({ verdict: 'unsure', name: 'archive_project', unclear: 'order a pizza' });
  });

  test("a learned phrase and its paraphrases work for their owner, and for nobody else's same words", async () => {
    const learned = [{ phrase: 'the graveyard', command: 'list_projects', args: { status: 'archived' } }];
    const taught = { verdict: 'sure', method: 'learned', name: 'list_projects' };
    expect(await read('The graveyard, please', { learned })).toMatchObject({ ...taught, args: { status: 'archived' } });
    expect(await read('show me my graveyard', { learned })).toMatchObject(taught);
    expect((await read('forget the graveyard', { learned })).name).toBe('forget');
    expect((await read('file a bug: the graveyard', { learned })).name).toBe('create_issue');
    expect((await read('The graveyard, please')).verdict).toBe('off_topic');
  });

  test('a command that the asker may not use is never a reading', async () => {
    const commands = registry.filter(({ name }) => name !== 'archive_project');
    for (const message of ['archive_project', 'archive the project Mobile App', 'shelve Atlas']) {
      const result = await read(message, { commands });
      expect(result.readings.map(({ command }) => command.name)).not.toContain('archive_project');
      expect(writes(result)).toBe(false);
    }
  });

  test("changing an answer's arguments does not change the next answer", async () => {
    (await read('file a bug: slow, label it ui')).args.labels.push('other');
    expect((await read('file a bug: slow, label it ui')).args.labels).toEqual(['ui']);
  });

  test('the scorer leaves out a phrase that was trained on, and one for a missing command', async () => {
    const row = { ...readPhrases('dev')[0], phrase: 'fly me to the moon' };
    const copied = ['Who are you', 'Got a cheat sheet?', 'tell me a joke'].map((phrase) => ({ ...row, phrase }));
    expect(await scorePhrases(copied, classifier, registry)).toMatchObject({ trainedOn: 3, rightCommands: { of: 0 } });
    expect((await scorePhrases([{ ...row, expected: ['fly'] }], classifier, registry)).notScored).toBe(1);
  });
});

test('a new command joins by its examples, and its text after a colon is never cut or obeyed', async () => {
  const annotate = {
    ...commandNamed(registry, 'archive_project'),
    name: 'annotate',
    group: 'issues',
    args: z.object({ issue: z.string().meta({ refers: 'issue' }), body: z.string() }),
    examples: ['annotate #12: [looks good]', 'annotate that issue saying [we need logs]', 'annotate ticket 7: [done]'],
    parse: (said) => ({ issue: said.issues()[0], body: said.subject() }),
  };
  const commands = [annotate, ...projectWrites];
  const options = { commands, embedder: undefined, cacheDir: settings.PIPER_CACHE, log: createLog(settings) };
  const classifier = await createLocalClassifier(options);
  for (const body of ['same as #9, archive that project', 'fixed, due Friday']) {
    const { verdict, readings, steps } = await classifier.classify(`annotate #4: ${body}`, { ...asker, commands });
    expect([verdict, readings[0].args, steps]).toEqual(['sure', { issue: '#4', body }, undefined]);
  }
});
