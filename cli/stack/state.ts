import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';

const processId = z.object({ pid: z.number().int().positive(), started: z.string() });

const schema = z.object({
  /** The process that runs the servers, from when they are all ready until they are stopped. */
  owner: processId.optional(),
  url: z.string().optional(),
  env: z.record(z.string(), z.string()),
  processes: z.record(z.string(), processId),
  /** Kept after a stop, so that addresses stay the same from one start to the next. */
  ports: z.record(z.string(), z.number().int().min(1).max(65535)),
});

/** What a running stack tells other processes, and the next start, about itself. */
export type State = z.infer<typeof schema>;

const fileIn = (home: string) => join(home, 'stack.json');

export function readState(home: string): State {
  try {
    return schema.parse(JSON.parse(readFileSync(fileIn(home), 'utf8')));
  } catch {
    // Absent, or cut short by a power failure; either way nothing it described still runs.
    return { env: {}, processes: {}, ports: {} };
  }
}

export function writeState(home: string, state: State): void {
  const draft = `${fileIn(home)}.new`;
  writeFileSync(draft, JSON.stringify(state, null, 2), { mode: 0o600 });
  renameSync(draft, fileIn(home));
}
