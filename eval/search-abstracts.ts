import { readFileSync } from 'node:fs';
import { withPiper } from '../bench/support.js';
import { addFiles } from '../test/support/uploads.js';
import { halves } from './search-abstracts-queries.js';
import { compareRankings } from './search-scoring.js';

const nameOf = (number) => `n${number}.md`;

/** nDCG@10 on model-written abstracts about batteries. The studies and their findings are made up. */
export default async function run() {
  const lines = readFileSync(new URL('search-abstracts.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const files = lines
    .map((line) => line.split('|'))
    .map(([number, title, text]) => [nameOf(number), `# ${title}\n\n${text}`]);
  await withPiper(async ({ services, addUser }) => {
    const user = await addUser();
    await addFiles(user, Object.fromEntries(files));
    const sets = Object.entries(halves).map(([half, set]) => [
      half,
      set.map(([text, wanted]) => [text, wanted.map(nameOf)]),
    ]);
    await compareRankings(services, user, Object.fromEntries(sets), 'held-out');
  });
}
