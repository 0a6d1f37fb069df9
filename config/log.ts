import { type DestinationStream, type Logger, pino } from 'pino';
import { PiperError } from '../domain/errors.js';
import type { Settings } from './settings.js';

export type Log = Logger;

// An error's message and fields can quote a user's text or a request's headers. Its type and frames cannot.
function describeError(error: unknown) {
  if (error instanceof PiperError) return { type: error.name, kind: error.kind, provider: error.provider };
  if (!(error instanceof Error)) return { type: typeof error };
  const frames = error.stack?.split('\n').filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
  return { type: error.name, code: 'code' in error ? error.code : undefined, stack: frames?.map((at) => at.trim()) };
}

/** Writes a few lines at a time, since a write for every request would be a fifth of a read's cost. */
export const buffered = (dest: string | number): DestinationStream =>
  pino.destination({ dest, sync: false, minLength: 8192, periodicFlush: 100 });

/** JSON lines. Log ids, names and counts, and an error as `{ err }`; never a secret or a user's words. */
export function createLog(settings: Settings, destination: DestinationStream = process.stdout): Log {
  return pino(
    {
      level: settings.PIPER_LOG_LEVEL,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      serializers: { err: describeError },
    },
    destination,
  );
}
