import type { Settings } from '../../config/settings.js';
import type { Account } from './account.js';
import type { Command, Report } from './obtain.js';

export interface Place {
  settings: Settings;
  report: Report;
  /** The server's own folder in PIPER_HOME. */
  folder: string;
  /** The data will be thrown away, so it need not survive a power cut, and the usual ports are left to others. */
  throwaway: boolean;
}

/** One way to start a server, on ports that are already chosen. Restarts use it again. */
export interface Launch {
  command: Command;
  account?: Account;
  /** Runs before every start. */
  before?(): void;
  /** `output` is what this process has printed. An open port proves less: it may be another program's. */
  isReady(output: string): boolean | Promise<boolean>;
  /** Runs once, when the server is first ready. */
  after?(): Promise<unknown>;
  /** The settings that reach it. */
  env: Record<string, string>;
}

/** Chooses the port to be remembered under `name`. */
export type ChoosePort = (name: string, usual?: number) => Promise<number>;

export interface Server {
  name: 'postgres' | 'temporal' | 'redis' | 'chroma';
  title: string;
  /** The setting that names a server to use instead. */
  setting: keyof Settings;
  /** What Piper does without it. A server without this is required. */
  without?: string;
  stopSignal: NodeJS.Signals;
  /** Obtains the program and sets up its data. */
  prepare(place: Place): Promise<(choosePort: ChoosePort) => Promise<Launch>>;
}
