import { report } from '../bench/support.js';
import { passageStore } from '../db/passages.js';
import { searchPassages } from '../knowledge/search/search.js';

function ndcgAt10(names, wanted) {
  const gain = (hits) => hits.slice(0, 10).reduce((sum, hit, at) => sum + Number(hit) / Math.log2(at + 2), 0);
  return gain(names.map((name) => wanted.includes(name))) / gain(wanted.map(() => true));
}

function rankFusion(...lists) {
  const scores = new Map();
  for (const list of lists)
    for (const [at, name] of list.entries()) scores.set(name, (scores.get(name) ?? 0) + 1 / (61 + at));
  return [...scores].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}

/** Reports each set of `[query, wanted file names]`. On the `judged` one, Piper must match the best other way. */
export async function compareRankings(services, user, sets, judged) {
  const collection = await services.vectors.find(user.owner);
  const namesOf = (hits) => hits.map(({ file }) => file.name);
  const search = async (text, deps) =>
    namesOf(
      (await searchPassages(deps, user.owner, { text, unit: 'file', limit: 100, offset: 0, deadlineMs: 30_000 })).hits,
    );
  const words = (text) => search(text, { ...services, vectors: undefined });
  async function vectors(text) {
    const [vector] = await services.vectors.embed([text]);
    return namesOf(await passageStore(services.db, user.owner).at(await collection.nearest(vector, 100)));
  }
  const ways = {
    words,
    vectors,
    'plain rank fusion': async (text) => rankFusion(await words(text), await vectors(text)),
    Piper: (text) => search(text, services),
  };

  for (const [kind, set] of Object.entries(sets)) {
    const means = [];
    for (const [way, rank] of Object.entries(ways)) {
      let sum = 0;
      for (const [text, wanted] of set) sum += ndcgAt10(await rank(text), wanted);
      const target = kind === judged && way === 'Piper' ? { atLeast: Number(Math.max(...means).toPrecision(3)) } : {};
      report(`${kind} (${set.length} queries): ${way}`, sum / set.length, 'nDCG@10', target);
      means.push(sum / set.length);
    }
  }
}
