import { EventEmitter, once } from 'node:events';
import { type Answer, type Client, PiperClientError, type WorkflowEvent } from '../client/client.js';
import { paint, printable, renderMarkdown } from './terminal.js';

const STRAGGLERS_MS = 500;

/** Events that were shown, since a workflow that is followed again after its preview replays them. */
const shown = new Set<string>();

const isUnderWay = ({ status }: Answer): boolean => status === 'pending' || status === 'running';

function stepLine(event: WorkflowEvent): string | undefined {
  if (!('task_type' in event)) return undefined;
  const step = event.task_type.replaceAll('_', ' ');
  if (event.type === 'workflow.task_completed') return `✓ ${step}`;
  if (event.type === 'workflow.task_failed') return `✗ ${step}`;
  if (event.type === 'workflow.task_retrying') return `↻ ${step}: ${event.error}`;
  if (event.type === 'workflow.task_progress')
    return `… ${step}: ${event.done}${event.total ? ` of ${event.total}` : ''}`;
  return undefined;
}

/** Follows a write until it ends or needs the user, showing its steps on standard error. */
export async function follow(
  client: Client,
  answer: Answer,
  { quiet = false, signal }: { quiet?: boolean; signal?: AbortSignal },
): Promise<Answer> {
  const id = answer.workflow_id;
  if (!id || !isUnderWay(answer)) return answer;
  const settling = () =>
    client.settle(answer, { signal }).catch((error) => {
      if (!(error instanceof PiperClientError)) throw error;
      const message = `${error.message} Your request was accepted and will go on, so do not repeat it. Its workflow is ${id}.`;
      throw new PiperClientError(error.status, error.code, message);
    });
  if (quiet) return settling();

  const showOnce = (key: string, line: string) => shown.size < shown.add(key).size && console.error(line);
  showOnce(id, renderMarkdown(answer.response, process.stderr));
  const events = new EventEmitter();
  let lastType = '';
  function onEvent(event: WorkflowEvent) {
    const line = stepLine(event);
    if (line) showOnce(JSON.stringify(event), paint('dim', `  ${printable(line)}`, process.stderr));
    lastType = event.type;
    events.emit(event.type);
  }
  // The steps are a nicety: the outcome comes from `settle`, which reports any refusal.
  const stop = client.watch(id, onEvent, { onError() {} });
  try {
    const settled = await settling();
    const last = `workflow.${settled.status}`;
    // The last steps can still be on their way over the socket.
    if (lastType !== last) await once(events, last, { signal: AbortSignal.timeout(STRAGGLERS_MS) }).catch(() => {});
    return settled;
  } finally {
    stop();
  }
}
