import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { z } from 'zod';
import { packageRoot } from '../../config/package-root.js';
import { messageOf, PiperError } from '../../domain/errors.js';
import { obtain } from './obtain.js';
import { LOOPBACK } from './ports.js';
import { run, serverEnv } from './processes.js';
import { programs } from './programs.js';
import type { Server } from './server.js';

const port = z.number().int().min(1).max(65535);
const schema = z.strictObject({
  port,
  ui_port: port,
  retention_days: z.number().int().positive(),
  search_attributes: z.record(z.string(), z.string()),
  sqlite_pragmas: z.record(z.string(), z.coerce.string()),
  dynamic_config: z.record(
    z.string(),
    z.json().transform((value) => JSON.stringify(value)),
  ),
});

function readConfig() {
  const file = join(packageRoot, 'temporal-dev.yaml');
  try {
    return schema.parse(parse(readFileSync(file, 'utf8')));
  } catch (error) {
    const fault = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new PiperError('invalid', `Fix ${file} and start again:\n${fault}`);
  }
}

const each = (flag: string, values: Record<string, string>) =>
  Object.entries(values).flatMap(([key, value]) => [flag, `${key}=${value}`]);

export const temporal: Server = {
  name: 'temporal',
  title: 'Temporal',
  setting: 'TEMPORAL_ADDRESS',
  stopSignal: 'SIGTERM',
  async prepare({ settings, report, folder, throwaway }) {
    const config = readConfig();
    const [program] = await obtain(programs.temporal, settings.PIPER_CACHE, report);
    const pragmas = { ...config.sqlite_pragmas, ...(throwaway && { synchronous: 'OFF' }) };
    // A profile of the user's own may point the CLI at another cluster.
    const common = ['--disable-config-file', '--namespace', settings.TEMPORAL_NAMESPACE];

    return async (choosePort) => {
      const port = await choosePort('temporal', config.port);
      const uiPort = await choosePort('temporal_ui', config.ui_port);
      const address = `${LOOPBACK}:${port}`;
      const retention = ['--address', address, '--retention', `${config.retention_days * 24}h`];
      return {
        command: [
          program,
          ...['server', 'start-dev', ...common, '--db-filename', join(folder, 'temporal.db')],
          ...['--ip', LOOPBACK, '--port', `${port}`, '--ui-port', `${uiPort}`, '--ui-disable-news-fetch'],
          ...each('--search-attribute', config.search_attributes),
          ...each('--sqlite-pragma', pragmas),
          ...each('--dynamic-config-value', config.dynamic_config),
        ],
        isReady: (output) => /UI: +http/.test(output),
        after: () => run(program, ['operator', 'namespace', 'update', ...common, ...retention], { env: serverEnv() }),
        env: { TEMPORAL_ADDRESS: address, TEMPORAL_UI_URL: `http://${LOOPBACK}:${uiPort}` },
      };
    };
  },
};
