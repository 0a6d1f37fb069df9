import { clearScreenDown, cursorTo, moveCursor } from 'node:readline';
import { createInterface } from 'node:readline/promises';
import { HISTORY_LINES, openHistory } from './chat-history.js';
import { EXIT } from './exit-codes.js';
import { paint } from './terminal.js';

/** As in a shell, a leading space keeps a line out of the history. So does being a bare yes, no or number. */
const isWorthKeeping = (line: string) => /^\S/.test(line) && !/^(y|n|yes|no|\d+|exit|quit)$/i.test(line.trim());

/** The keyboard side of `piper chat`. It writes to standard error, which leaves standard output to the replies. */
export function openPrompt(onLeave: () => void) {
  const output = process.stderr;
  const history = openHistory();
  const reader = createInterface({ input: process.stdin, output, history: history.lines, historySize: HISTORY_LINES });
  const lines = reader[Symbol.asyncIterator]();
  const closed = new AbortController();
  /** Set while Piper works, when Ctrl-C means "wait" rather than "leave". */
  let working: AbortController | undefined;
  let prompting = false;

  reader.on('close', () => closed.abort());
  reader.on('history', (kept) => void (isWorthKeeping(kept[0] ?? '') || kept.shift()));
  reader.on('SIGINT', () => {
    if (working && !working.signal.aborted) return working.abort();
    if (!working && reader.line) {
      reader.write(null, { ctrl: true, name: 'e' });
      return reader.write(null, { ctrl: true, name: 'u' });
    }
    reader.close();
    if (!working) return;
    output.write('\n');
    onLeave();
    process.exit(EXIT.interrupted);
  });

  return {
    /** Undefined once the user has left. */
    async read(label: string): Promise<string | undefined> {
      working = undefined;
      if (!closed.signal.aborted) {
        output.write('\n');
        reader.setPrompt(paint(['bold', 'cyan'], `${label}› `, output));
        reader.prompt(true);
      }
      prompting = true;
      const { value } = await lines.next();
      prompting = false;
      reader.setPrompt('');
      if (value === undefined) output.write('\n');
      else if (isWorthKeeping(value)) history.add(value);
      return value;
    },

    /** A signal that the next Ctrl-C aborts. The one after that leaves. */
    interruption(): AbortSignal {
      working = new AbortController();
      return working.signal;
    },

    async confirm(question: string): Promise<boolean> {
      const asked = paint('yellow', `${question} [y/N] `, output);
      return /^y/i.test((await reader.question(asked, { signal: closed.signal }).catch(() => '')).trim());
    },

    /** Prints above the line that is being typed. */
    interject(text: string): void {
      moveCursor(output, 0, -reader.getCursorPos().rows);
      cursorTo(output, 0);
      clearScreenDown(output);
      output.write(`${text}\n${prompting ? '\n'.repeat(1 + reader.getCursorPos().rows) : ''}`);
      if (prompting) reader.prompt(true);
    },

    close: () => reader.close(),
  };
}

export type Prompt = ReturnType<typeof openPrompt>;
