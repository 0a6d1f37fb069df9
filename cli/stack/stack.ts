import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { isKind, messageOf, PiperError } from '../../domain/errors.js';
import { chroma } from './chroma.js';
import { keySettingsOf, prepareHome } from './home.js';
import { lockHome } from './lock.js';
import { ensureModel } from './model.js';
import type { Report } from './obtain.js';
import { pickPort } from './ports.js';
import { postgres } from './postgres.js';
import { endProcess, identify, isRunning, type ProcessId } from './processes.js';
import { redis } from './redis.js';
import type { ChoosePort, Place, Server } from './server.js';
import { readState, type State, writeState } from './state.js';
import { supervise } from './supervisor.js';
import { temporal } from './temporal.js';

export { ensureModel, keySettingsOf };

const servers = [postgres, temporal, redis, chroma];
const PORT_ATTEMPTS = 3;

export interface Stack {
  /** The settings that reach the local servers, to be laid over the environment. */
  env: Record<string, string>;
  /** A sentence for each optional part that could not be had, and how to get it. */
  missing: string[];
  /** Records the API's address for `readStack`. */
  announce(url: string): void;
  stop(): Promise<void>;
}

export interface RunningStack {
  url?: string;
  env: Record<string, string>;
  /** Only the servers that Piper runs itself. */
  services: Partial<Record<Server['name'], { pid: number; port: number }>>;
}

/** Starts one server and notes it in `state`. Resolves to the function that stops it. */
async function startServer(server: Server, shared: Omit<Place, 'folder'>, state: State) {
  const home = shared.settings.PIPER_HOME;
  const [folder, logs] = [join(home, server.name), join(home, 'logs')];
  for (const path of [folder, logs]) mkdirSync(path, { recursive: true, mode: 0o700 });
  const plan = await server.prepare({ ...shared, folder });
  const logFile = join(logs, `${server.name}.log`);
  const onSpawn = (id: ProcessId) => {
    state.processes[server.name] = id;
    writeState(home, state);
  };

  // Another program can take a port between the choice and the start, so a failure is tried again on fresh ones.
  for (let attempt = 1; ; attempt++) {
    const ports: State['ports'] = {};
    const choosePort: ChoosePort = async (name, usual) => {
      const wanted = attempt === 1 ? [state.ports[name], shared.throwaway ? undefined : usual] : [];
      ports[name] = await pickPort(...wanted);
      return ports[name];
    };
    const launch = await plan(choosePort);
    try {
      const stop = await supervise({ server, launch, logFile, report: shared.report, onSpawn });
      Object.assign(state.ports, ports);
      Object.assign(state.env, launch.env);
      return stop;
    } catch (error) {
      delete state.processes[server.name];
      if (attempt === PORT_ATTEMPTS) throw error;
    }
  }
}

function explain({ title, setting, without }: Server, error: unknown): string {
  // These already say what to do.
  if (isKind(error, 'invalid')) return without ? `${title} is off, so ${without}. ${error.message}` : error.message;
  const outcome = without ? `${title} is off, so ${without}` : `${title} could not be started`;
  return `${outcome}: ${messageOf(error)}; fix that and start again, or set ${setting} to a server of your own.`;
}

/**
 * Starts each of Postgres, Temporal, Redis and Chroma that the settings do not name, and keeps it running.
 * Also fetches the embedding model. If this process ends without `stop`, the servers stop by themselves.
 */
export async function startStack(settings: Settings, report: Report, { throwaway = false } = {}): Promise<Stack> {
  const home = settings.PIPER_HOME;
  prepareHome(settings);
  const unlock = await lockHome(home);
  const earlier = readState(home);
  // A key that came from the settings is not written to disk.
  const env: State['env'] = keySettingsOf(settings);
  const state: State = { env, processes: { ...earlier.processes }, ports: earlier.ports };
  const stops: (() => Promise<void>)[] = [];
  const missing: string[] = [];
  const faults: string[] = [];

  async function bringUp(server: Server): Promise<void> {
    try {
      const leftover = earlier.processes[server.name];
      if (leftover) await endProcess(leftover, server.stopSignal);
      delete state.processes[server.name];
      if (!settings[server.setting]) stops.push(await startServer(server, { settings, report, throwaway }, state));
    } catch (error) {
      (server.without ? missing : faults).push(explain(server, error));
    }
  }

  async function stopAll(): Promise<void> {
    await Promise.all(stops.map((stop) => stop()));
    try {
      if (existsSync(home)) writeState(home, { env: {}, processes: {}, ports: state.ports });
    } finally {
      unlock();
    }
  }

  const [noModel] = await Promise.all([ensureModel(settings, report), ...servers.map(bringUp)]);
  missing.push(...noModel);
  if (faults.length > 0) {
    await stopAll();
    throw new PiperError('unavailable', faults.join('\n'));
  }
  state.owner = identify(process.pid);
  writeState(home, state);

  let stopped: Promise<void> | undefined;
  return {
    env,
    missing,
    announce(url) {
      state.url = url;
      if (!stopped) writeState(home, state);
    },
    stop: () => (stopped ??= stopAll()),
  };
}

/** The stack that runs on this PIPER_HOME, as any process sees it; undefined when there is none. */
export function readStack(settings: Settings): RunningStack | undefined {
  const { owner, url, env, processes, ports } = readState(settings.PIPER_HOME);
  if (!owner || !isRunning(owner)) return undefined;
  const services: RunningStack['services'] = {};
  for (const { name } of servers) {
    const [pid, port] = [processes[name]?.pid, ports[name]];
    if (pid && port) services[name] = { pid, port };
  }
  return { url, env, services };
}
