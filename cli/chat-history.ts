import { appendFileSync, chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../config/settings.js';
import { messageOf } from '../domain/errors.js';

export const HISTORY_LINES = 500;

/** What was typed in earlier chats, newest first, in a file that only its owner can read. */
export function openHistory(): { lines: string[]; add(line: string): void } {
  const { PIPER_HOME } = readSettings();
  const file = join(PIPER_HOME, 'chat-history');
  let usable = true;
  function carefully(work: () => void): void {
    try {
      if (usable) work();
    } catch (error) {
      usable = false;
      console.error(`This chat's history will not be kept (${messageOf(error)}).`);
    }
  }

  let lines: string[] = [];
  carefully(() => {
    mkdirSync(PIPER_HOME, { recursive: true, mode: 0o700 });
    if (existsSync(file)) lines = readFileSync(file, 'utf8').split('\n').filter(Boolean).slice(-HISTORY_LINES);
    writeFileSync(file, lines.map((line) => `${line}\n`).join(''), { mode: 0o600 });
    chmodSync(file, 0o600);
  });
  return { lines: lines.reverse(), add: (line) => carefully(() => appendFileSync(file, `${line}\n`, { mode: 0o600 })) };
}
