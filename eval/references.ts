// Scores reference resolution on model-labelled dialogues, through the real route. A dialogue is the things that
// each earlier reply showed, the user's next message, and what it means or that Piper must ask.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { report, withPiper } from '../bench/support.js';
import { conversationStore } from '../db/conversations.js';
import { projectStore } from '../db/projects.js';
import { listOf } from '../domain/words.js';

function parse(block) {
  const field = (name) =>
    block.split('\n').flatMap((line) => (line.startsWith(`${name}:`) ? line.slice(name.length + 1).trim() : []));
  return { block, shown: field('shown'), message: field('user')[0], means: field('means')[0] };
}

async function entityOf(thing, projects) {
  const [, kind, number, title, tags] = /^(\w+) (\d+) (.+?)(?: \[(.*)\])?$/.exec(thing.trim());
  const created_at = new Date(Date.UTC(2026, 0, 1, Number(number))).toISOString();
  const entity = { kind, id: number, label: `${kind} ${number}`, title, tags: tags?.split(/, */), created_at };
  if (kind !== 'project') return entity;
  const tracker = { provider: 'local', default_labels: [] };
  const { id } =
    (await projects.list()).find(({ name }) => name === title) ??
    (await projects.create({ name: title, description: '', tracker }));
  return { ...entity, id, project_id: id, label: `project ${title}` };
}

async function score(piper, set) {
  const dialogues = readFileSync(new URL(`dialogues/${set}.txt`, import.meta.url), 'utf8')
    .trim()
    .split(/\n\s*\n/)
    .map(parse);
  const tally = { right: 0, wrongTarget: 0 };
  for (const { block, shown, message, means } of dialogues) {
    const user = await piper.addUser({ project: null });
    const { db } = piper.services;
    for (const line of shown) {
      const entities = [];
      for (const thing of line && line !== 'failed' ? line.split('|') : [])
        entities.push(await entityOf(thing, projectStore(db, user.owner)));
      const turn = {
        id: randomUUID(),
        user_message: '',
        assistant_response: '',
        intent: { failed: line === 'failed' },
        entities,
      };
      await conversationStore(db, user.owner).addTurn('s', { ...turn, resolved_references: [], workflow_id: null }, {});
    }
    const { body } = await user.http('POST', '/conversation/resolve-references', {
      session_id: 's',
      messages: [message],
    });
    const got = body.resolutions[0].references[0]?.resolved ?? 'ask';
    // Piper calls a project by its name.
    const titleOf = (thing) =>
      shown
        .join('|')
        .split('|')
        .map((one) => one.trim())
        .find((one) => one.startsWith(`${thing} `))
        .slice(thing.length);
    if (
      got ===
      listOf(means.split(/, */).map((thing) => (thing.startsWith('project') ? `project${titleOf(thing)}` : thing)))
    )
      tally.right++;
    else {
      if (got !== 'ask') tally.wrongTarget++;
      // The held-out set's misses are never shown, so that nothing is tuned to them.
      if (set === 'dev' && process.env.SHOW_MISSES) console.log(`${block}\ngot: ${got}\n`);
    }
  }
  report(`${set}: references right, of ${dialogues.length} dialogues`, (100 * tally.right) / dialogues.length, '%', {
    atLeast: 95,
  });
  report(
    `${set}: resolved to the wrong thing (the other misses ask)`,
    (100 * tally.wrongTarget) / dialogues.length,
    '%',
  );
}

export default async function run() {
  await withPiper(async (piper) => {
    for (const set of ['dev', 'held-out']) await score(piper, set);
  });
}
