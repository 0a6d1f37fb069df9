import { sql } from 'kysely';
import { vectorLedger } from '../db/passages-vectors.js';
import { runPiperWith } from '../test/support/running-piper.js';
import { searchFor, upload } from '../test/support/uploads.js';
import { userOf } from '../test/support/user.js';
import { measure, report, withServers } from './support.js';

const FILES = 500;
const PASSAGES_A_FILE = 100;
const WORDS_A_PASSAGE = 80;
const VOCABULARY = 30_000;

let seed = 1;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

// Zipf's law, from the twentieth commonest word on: the ones before it are stop words.
const word = () =>
  `w${Math.floor(20 * (VOCABULARY / 20) ** random())
    .toString(26)
    .replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}o`;
const words = (count) => Array.from({ length: count }, word).join(' ');
const sentence = () => `The ${words(WORDS_A_PASSAGE)}.`;

/** Files go through the upload route. Their vectors are ready-made, since embedding them would take an hour. */
async function load(env) {
  const loader = await runPiperWith({ ...env, CHROMA_URL: undefined });
  const user = await loader.addUser();
  const content = () => Array.from({ length: PASSAGES_A_FILE }, () => `## ${words(2)}\n\n${sentence()}`).join('\n\n');
  await measure(FILES, (at) => upload(user, `file-${at}.md`, content()), 3);
  await loader.stop();
  return user;
}

async function addVectors({ db, vectors }, owner) {
  const collection = await vectors.open(owner);
  const ledger = vectorLedger(db, owner);
  let passages = 0;
  for (const { number, passage_count } of await ledger.behind(collection.id)) {
    // A file's passages lie near each other, as real ones do.
    const [centre] = await vectors.embed([words(8)]);
    const near = () => centre.map((value) => value + (random() - 0.5) / 10);
    await collection.put(number, 0, Array.from({ length: passage_count }, near));
    await ledger.advance(number, collection.id, passage_count);
    passages += passage_count;
  }
  await sql`vacuum analyze`.execute(db);
  return passages;
}

export default async function run() {
  await withServers(async (env) => {
    const { owner, apiKey } = await load({ ...env, PIPER_LOG_LEVEL: 'warn' });
    const piper = await runPiperWith({ ...env, PIPER_LOG_LEVEL: 'warn' });
    try {
      const passages = await addVectors(piper.services, owner);
      const user = userOf(piper.url, apiKey);
      await measure(20, () => searchFor(user, words(5)));
      for (const length of [2, 6]) {
        let degraded = 0;
        const { p50, p99 } = await measure(200, async () => {
          degraded += (await searchFor(user, words(length))).degraded.length;
        });
        const figure = `GET /search, ${length} words, ${passages.toLocaleString('en')} passages`;
        report(`${figure}: p50`, p50, 'ms', { atMost: 50 });
        report(`${figure}: p99`, p99, 'ms');
        report(`${figure}: sources that were late`, degraded, 'of 800');
      }
    } finally {
      await piper.stop();
    }
  });
}
