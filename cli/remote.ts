import { type Answer, type Client, createClient, type WorkflowEvent } from '../client/node.js';
import { readSettings } from '../config/settings.js';
import { PiperError } from '../domain/errors.js';
import { readAdminKey } from './local.js';
import { readStack } from './stack/stack.js';
import { paint, printable, renderMarkdown } from './terminal.js';

export const EXIT = { ok: 0, failed: 1, usage: 2, needsAnswer: 3, unreachable: 4 };

/** A client of PIPER_URL, or else of the Piper running on this machine. */
export function connect(): Client {
  const settings = readSettings();
  const localUrl = readStack(settings)?.url;
  const url = settings.PIPER_URL ?? localUrl;
  if (!url)
    throw new PiperError(
      'unavailable',
      'Piper is not running here. Start it with `piper up`, or set PIPER_URL and PIPER_API_KEY.',
    );
  // This machine's admin key is never sent to another server.
  const apiKey = settings.PIPER_API_KEY ?? (url === localUrl ? readAdminKey(settings) : undefined);
  if (!apiKey) throw new PiperError('invalid', `Set PIPER_API_KEY to your key for ${url}.`);
  return createClient({ url, apiKey, headers: { 'X-Piper-Interface': 'cli' }, retries: 2 });
}

/** One session a day, so that `piper ask "close that issue"` follows on from the last `piper ask`. */
export const todaysSession = (): string => `cli-${new Date().toLocaleDateString('sv')}`;

function showEvent(event: WorkflowEvent): void {
  if (!('task_type' in event)) return;
  const step = event.task_type.replaceAll('_', ' ');
  const line = {
    'workflow.task_started': undefined,
    'workflow.task_completed': `✓ ${step}`,
    'workflow.task_progress':
      'done' in event ? `… ${step}: ${event.done}${event.total ? ` of ${event.total}` : ''}` : undefined,
    'workflow.task_retrying': 'error' in event ? `↻ ${step}: ${event.error}` : undefined,
    'workflow.task_failed': `✗ ${step}`,
  }[event.type];
  if (line) console.error(paint('dim', `  ${printable(line)}`, process.stderr));
}

/** Follows a write until it ends or needs the user, showing its steps on standard error. */
async function follow(client: Client, answer: Answer, quiet: boolean): Promise<Answer> {
  const id = answer.workflow_id;
  const isOpen = ({ status }: Answer) => status === 'pending' || status === 'running';
  if (!id || !isOpen(answer)) return answer;
  if (!quiet) console.error(renderMarkdown(answer.response));
  let shown = () => {};
  const allShown = new Promise<void>((resolve) => {
    shown = resolve;
  });
  const stop = quiet
    ? undefined
    : client.watch(
        id,
        (event) => ('response' in event && event.type !== 'workflow.waiting' ? shown() : showEvent(event)),
        { onError: () => shown() },
      );
  try {
    const latest = await client.settle(answer);
    // The last steps can still be on their way over the socket.
    if (stop && latest.status !== 'waiting')
      await Promise.race([allShown, new Promise((resolve) => setTimeout(resolve, 500))]);
    return latest;
  } finally {
    stop?.();
  }
}

function exitCodeOf({ requires_clarification, status, fallback }: Answer): number {
  if (requires_clarification || status === 'waiting') return EXIT.needsAnswer;
  return status === 'failed' || fallback ? EXIT.failed : EXIT.ok;
}

/** Prints an answer once its work is done, and sets the exit code from it. */
export async function present(client: Client, answer: Answer, { json = false }): Promise<Answer> {
  const final = await follow(client, answer, json);
  console.log(json ? JSON.stringify(final) : renderMarkdown(final.response));
  process.exitCode = exitCodeOf(final);
  return final;
}
