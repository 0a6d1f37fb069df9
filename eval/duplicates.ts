import { report } from '../bench/support.js';
import { readSettings } from '../config/settings.js';
import { wordsOf } from '../domain/words.js';
import { IssueSet } from '../knowledge/duplicates/issue-set.js';
import { reportOf } from '../knowledge/duplicates/report.js';
import { openLocalEmbedder } from '../knowledge/embedder.js';
import { noisy, others, pairs } from './duplicates-reports.js';
import { parallelWork, sameWork } from './duplicates-titles.js';

/** Okapi BM25 (k1 1.2, b 0.75) over the lower-case words of the title and description together. */
function plainBm25(issues) {
  const wordsIn = ({ title, body }) => wordsOf(`${title} ${body}`);
  const texts = issues.map(wordsIn);
  const usualLength = texts.flat().length / texts.length;
  return (query) => {
    const scores = texts.map(() => 0);
    for (const word of wordsIn(query)) {
      const counts = texts.map((text) => text.filter((other) => other === word).length);
      const having = counts.filter(Boolean).length;
      const rarity = Math.log(1 + (texts.length - having + 0.5) / (having + 0.5));
      for (const [at, times] of counts.entries()) {
        scores[at] += (rarity * times * 2.2) / (times + 1.2 * (0.25 + (0.75 * texts[at].length) / usualLength));
      }
    }
    return [...scores.keys()].sort((one, other) => scores[other] - scores[one]);
  };
}

/** Piper's own ranking. An issue's number is its place in the list. */
async function piperSearch(issues, embedder) {
  const vectorOf = async (issue) => (await embedder?.embed([reportOf(issue).gist]))?.[0];
  const set = new IssueSet();
  for (const [number, issue] of issues.entries()) {
    set.put({ ...issue, number, state: 'open', labels: [] }, { text: '', version: 0, vector: await vectorOf(issue) });
  }
  return async (query) => set.matches(reportOf(query), await vectorOf(query), 10);
}

async function reportRecall(name, queries, rank) {
  const places = [];
  for (const [wanted, query] of queries.entries()) places.push((await rank(query)).indexOf(wanted));
  for (const top of [1, 10]) {
    const found = places.filter((place) => place >= 0 && place < top).length;
    report(`${name}: true duplicate in the top ${top}, of ${queries.length}`, (100 * found) / queries.length, '%');
  }
}

async function strongAmong(titlePairs, embedder) {
  let strong = 0;
  for (const [known, title] of titlePairs) {
    const [match] = await (await piperSearch([{ title: known }], embedder))({ title });
    if (match?.strength === 'strong') strong++;
  }
  return strong;
}

export default async function run() {
  const model = openLocalEmbedder(readSettings({ PIPER_CACHE: process.env.PIPER_CACHE }));
  const issues = [...pairs.map(({ original }) => original), ...others].map(noisy);
  const queries = pairs.map(({ again }, at) => noisy(again, issues.length + at));
  console.log(`Model-labelled: ${queries.length} repeated reports among ${issues.length} issues.`);
  await reportRecall('Plain BM25', queries, plainBm25(issues));

  if (!model) console.log('The local model is absent, so only words are scored. `npm start` downloads it.');
  for (const embedder of model ? [undefined, model] : [undefined]) {
    const name = embedder ? 'Words and meaning' : 'Words alone';
    const search = await piperSearch(issues, embedder);
    await reportRecall(name, queries, async (query) => (await search(query)).map(({ number }) => number));
    report(`${name}: same work called strong, of ${sameWork.length}`, await strongAmong(sameWork, embedder), 'pairs');
    const mistaken = await strongAmong(parallelWork, embedder);
    report(`${name}: parallel work called strong, of ${parallelWork.length}`, mistaken, 'pairs', { atMost: 0 });
  }
  await model?.close();
}
