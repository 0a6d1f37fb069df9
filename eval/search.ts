import { withPiper } from '../bench/support.js';
import { addFiles } from '../test/support/uploads.js';
import { compareRankings } from './search-scoring.js';
import { queries, subjects } from './search-set.js';

const files = Object.entries(subjects)
  .flatMap(([subject, texts]) => texts.map((text, at) => ({ subject, label: `${subject}-${at + 1}`, text })))
  .map((file, at) => ({ ...file, name: `n${at}.txt` }));

const namesOf = (wanted) =>
  files.filter(({ subject, label }) => wanted === subject || wanted === label).map(({ name }) => name);

/** nDCG@10 of words, vectors and their fusion, on a small model-labelled set. */
export default async function run() {
  await withPiper(async ({ services, addUser }) => {
    const user = await addUser();
    await addFiles(user, Object.fromEntries(files.map(({ name, text }) => [name, text])));
    const kinds = Object.entries({ ...queries, all: Object.values(queries).flat() });
    const sets = kinds.map(([kind, set]) => [kind, set.map(([text, wanted]) => [text, namesOf(wanted)])]);
    await compareRankings(services, user, Object.fromEntries(sets), 'all');
  });
}
