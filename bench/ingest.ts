import { setTimeout as sleep } from 'node:timers/promises';
import { longPdf } from '../test/support/documents.js';
import { upload } from '../test/support/uploads.js';
import { report, withPiper } from './support.js';

/** Reads are timed throughout an ingest, with the API and the worker on one event loop as under `piper up`. */
export default async function run() {
  await withPiper(async ({ addUser }) => {
    const user = await addUser();
    await upload(user, 'warm.pdf', longPdf(1));
    for (const pages of [30, 300]) {
      const pdf = longPdf(pages);
      const startedAt = performance.now();
      let { body } = await upload(user, `${pages}.pdf`, pdf, {}, {});
      const ending = (async () => {
        while (body.status === 'pending' || body.status === 'running')
          body = await user.workflow(body.workflow_id ?? body.id);
      })();
      const took = [];
      while (body.status === 'pending' || body.status === 'running') {
        const calledAt = performance.now();
        await user.get('/commands/list_projects');
        took.push(performance.now() - calledAt);
        await sleep(20);
      }
      await ending;
      if (body.status !== 'completed') throw new Error(body.response);
      report(
        `Ingest of ${pages} pages (${body.data.passage_count} passages)`,
        (performance.now() - startedAt) / 1000,
        's',
      );
      const p99 = took.sort((a, b) => a - b)[Math.floor(took.length * 0.99)];
      report(`A read's p99 meanwhile (${took.length} reads)`, p99, 'ms', { atMost: 100 });
    }
  });
}
