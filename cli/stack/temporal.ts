import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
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
    const database = join(folder, 'temporal.db');
    const unfinished = join(folder, 'first-start-unfinished');

    // Temporal makes its tables only when the file is absent, so an interrupted first start would fail for ever.
    function before(): void {
      if (existsSync(database) && !existsSync(unfinished)) return;
      writeFileSync(unfinished, '');
      for (const file of readdirSync(folder)) if (file.startsWith('temporal.db')) rmSync(join(folder, file));
    }

    return async (choosePort) => {
      const port = await choosePort('temporal', config.port);
      const uiPort = await choosePort('temporal_ui', config.ui_port);
      const address = `${LOOPBACK}:${port}`;
      const retention = ['--address', address, '--retention', `${config.retention_days * 24}h`];
      return {
        command: [
          program,
          ...['server', 'start-dev', ...common, '--db-filename', database],
          ...['--ip', LOOPBACK, '--port', `${port}`, '--ui-port', `${uiPort}`, '--ui-disable-news-fetch'],
          ...each('--search-attribute', config.search_attributes),
          ...each('--sqlite-pragma', pragmas),
          ...each('--dynamic-config-value', config.dynamic_config),
        ],
        before,
        isReady: (output) => /UI: +http/.test(output),
        async after() {
          rmSync(unfinished, { force: true });
          await run(program, ['operator', 'namespace', 'update', ...common, ...retention], { env: serverEnv() });
          // The marker's removal must outlast a power cut, or the next start would discard real data.
          const directory = await open(folder);
          await directory.sync().finally(() => directory.close());
        },
        env: { TEMPORAL_ADDRESS: address, TEMPORAL_UI_URL: `http://${LOOPBACK}:${uiPort}` },
      };
    };
  },
};
