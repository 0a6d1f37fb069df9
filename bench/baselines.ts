// What Piper is measured against, each on the same servers and in a process of its own.
import { Client } from '@temporalio/client';
import { DefaultLogger, NativeConnection, Runtime, Worker } from '@temporalio/worker';
import express from 'express';
import pg from 'pg';

Runtime.install({ logger: new DefaultLogger('ERROR') });
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 16 });
const connection = await NativeConnection.connect({ address: process.env.TEMPORAL_ADDRESS });
const client = new Client({ connection });
const workflowsPath = new URL('baseline-workflow.ts', import.meta.url).pathname;
const worker = await Worker.create({
  connection,
  taskQueue: 'baseline',
  workflowsPath,
  activities: { nothing: async () => {} },
});

const server = express()
  .post('/read', express.json(), async (request, response) => {
    response.json((await pool.query('select * from projects where user_id = $1', [request.body.user_id])).rows);
  })
  .post('/write', async (_request, response) => {
    await client.workflow.execute('threeActivities', { taskQueue: 'baseline', workflowId: crypto.randomUUID() });
    response.json({});
  })
  .listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on('disconnect', () => process.exit());
await worker.run();
