import { setTimeout as sleep } from 'node:timers/promises';
import { pickPort } from '../../cli/stack/ports.js';
import { readStack } from '../../cli/stack/stack.js';
import { readSettings } from '../../config/settings.js';
import { spawnPiper } from '../../test/support/processes.js';

/** Two APIs and two workers on a running stack, with the means to kill any of them or of its servers. */
export async function startFleet(env) {
  const ports = [await pickPort(), await pickPort()];
  const members = [...ports.map((port) => ({ role: 'api', port })), { role: 'worker' }, { role: 'worker' }];
  const uncleanStops = [];

  // Like any supervisor: a process that starts while its servers are away ends, and is started again.
  async function start(member) {
    for (let attempt = 1; ; attempt++) {
      try {
        member.process = await spawnPiper([member.role], { ...env, PORT: String(member.port ?? 0) }, '"msg":"ready"');
        return;
      } catch (error) {
        if (attempt === 30) throw error;
        await sleep(1000);
      }
    }
  }
  await Promise.all(members.map(start));

  const restart = (member, signal) => async () => {
    const code = await member.process.kill(signal);
    if (signal === 'SIGTERM' && code !== 0)
      uncleanStops.push(`${member.role} left with ${code} on SIGTERM:\n${member.process.output().slice(-1000)}`);
    await start(member);
  };
  // The stack that this run started brings its server back by itself.
  const killServer = (name) => async () => {
    const pid = readStack(readSettings(env)).services[name]?.pid;
    if (pid) process.kill(pid, 'SIGKILL');
    await sleep(3000);
  };

  return {
    urls: ports.map((port) => `http://127.0.0.1:${port}`),
    uncleanStops,
    blows: {
      'kill a worker': restart(members[2], 'SIGKILL'),
      'kill Temporal': killServer('temporal'),
      'kill an API': restart(members[0], 'SIGKILL'),
      'kill Postgres': killServer('postgres'),
      'drain a worker': restart(members[3], 'SIGTERM'),
      'kill Redis': killServer('redis'),
      'drain an API': restart(members[1], 'SIGTERM'),
      'kill Chroma': killServer('chroma'),
    },
    stop: () => Promise.all(members.map((member) => member.process.kill())),
  };
}
