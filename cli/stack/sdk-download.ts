// Has Temporal's SDK download the server into a folder; the arguments are that folder and the version.
// It runs as a process of its own, since a process can set up the SDK's runtime only once.
import { readdirSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Runtime } from '@temporalio/worker';

const [downloadDir = '', version = ''] = process.argv.slice(2);
const sdkVersion = createRequire(import.meta.url)('@temporalio/worker/package.json').version;
const runtime = Runtime.instance();

// The SDK downloads only in order to start a server.
const server = await runtime.createEphemeralServer({
  type: 'dev-server',
  exe: { type: 'cached-download', downloadDir, version, ttl: 86_400_000, sdkName: 'sdk-typescript', sdkVersion },
  namespace: 'default',
  ip: '127.0.0.1',
  port: null,
  ui: false,
  uiPort: null,
  dbFilename: null,
  log: { format: 'pretty', level: 'error' },
  extraArgs: [],
  startupTimeout: 60_000,
});
await runtime.shutdownEphemeralServer(server);

const [file = ''] = readdirSync(downloadDir);
renameSync(join(downloadDir, file), join(downloadDir, 'temporal'));
