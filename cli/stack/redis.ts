import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { storedSecret } from './home.js';
import { obtain } from './obtain.js';
import { LOOPBACK } from './ports.js';
import { programs } from './programs.js';
import type { Server } from './server.js';

export const redis: Server = {
  name: 'redis',
  title: 'Redis',
  setting: 'REDIS_URL',
  without: 'Piper runs without its shared cache',
  stopSignal: 'SIGTERM',
  async prepare({ settings, report, folder }) {
    const command = await obtain(programs.redis, settings.PIPER_CACHE, report);
    const password = storedSecret(settings, 'redis-password');
    // A file, since every account can read a command line. Nothing is saved: an old snapshot would be a stale cache.
    const config = join(folder, 'redis.conf');
    await writeFile(config, `bind ${LOOPBACK}\nrequirepass ${password}\nsave ""\n`, { mode: 0o600 });

    return async (choosePort) => {
      const port = await choosePort('redis');
      return {
        command: [...command, config, '--port', `${port}`],
        isReady: (output) => /ready to accept connections/i.test(output),
        env: { REDIS_URL: `redis://:${password}@${LOOPBACK}:${port}` },
      };
    };
  },
};
