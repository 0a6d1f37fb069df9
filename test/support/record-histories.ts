import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Client, Connection } from '@temporalio/client';
import { historyToJSON } from '@temporalio/common/proto-utils';
import * as workflows from '../../workflows/index.js';

const LONGEST_TEXT = 240_000;

/** Stack traces and workers' names tell of the machine that recorded them, and replay reads neither. */
function anonymous(key, value) {
  if (key === 'stackTrace') return '';
  if (key !== 'encodedAttributes') return typeof value === 'string' ? value.replace(/^\d+@[\w.]+/, 'worker') : value;
  const attributes = { ...JSON.parse(Buffer.from(value.data, 'base64').toString()), stack_trace: '' };
  return { ...value, data: Buffer.from(JSON.stringify(attributes)).toString('base64') };
}

/** Saves, of all that a test run started, the longest history of each workflow type for each way that it ended. */
export async function recordHistories(address: string, file: string) {
  const connection = await Connection.connect({ address });
  const client = new Client({ connection });
  const longest = new Map();
  for await (const { type, status, workflowId, runId } of client.workflow.list()) {
    if (!(type in workflows)) continue;
    const history = await client.workflow
      .getHandle(workflowId, runId)
      .fetchHistory()
      .catch(() => undefined);
    const text = history && historyToJSON(history);
    const key = `${type} ${status.name}`;
    if (!text || text.length > LONGEST_TEXT || text.includes(btoa('binary/piper-encrypted'))) continue;
    if (history.events.length > (longest.get(key)?.history.events.length ?? 0)) {
      longest.set(key, { type, status: status.name, workflowId, history: JSON.parse(text, anonymous) });
    }
  }
  await connection.close();
  writeFileSync(file, gzipSync(JSON.stringify([...longest.values()])));
}
