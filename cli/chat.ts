import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import { type Answer, type Client, type Notification, PiperClientError } from '../client/client.js';
import { openPrompt, type Prompt } from './chat-prompt.js';
import { EXIT, exitCodeOf, exitCodeOfError, isExpected } from './exit-codes.js';
import { follow } from './follow.js';
import { connect } from './remote.js';
import { paint, printable, printError, renderMarkdown } from './terminal.js';

interface Chat {
  client: Client;
  session: string;
  json: boolean;
}

const note = (text: string) => console.error(paint('dim', text, process.stderr));

const print = ({ json }: Chat, answer: Answer) =>
  console.log(json ? JSON.stringify(answer) : renderMarkdown(answer.response));

function watchInbox({ client, json }: Chat, show: (text: string) => void): () => void {
  const textOf = (notification: Notification) =>
    json
      ? JSON.stringify(notification)
      : `${paint('magenta', '●', process.stderr)} ${renderMarkdown(notification.text, process.stderr)}`;
  return client.watchNotifications((notification) => show(textOf(notification)), {
    onError: ({ message }) => show(printable(`Notifications have stopped. ${message}`)),
  });
}

/** A message a line. A later line may be a "yes" to an earlier one, so the first failure ends it. */
async function runScript(chat: Chat): Promise<void> {
  const { client, session, json } = chat;
  const stop = watchInbox(chat, console.error);
  try {
    for await (const line of createInterface({ input: process.stdin })) {
      if (!line.trim()) continue;
      const answer = await follow(client, await client.say(line, { session_id: session }), { quiet: json });
      print(chat, answer);
      process.exitCode = exitCodeOf(answer);
      if (process.exitCode === EXIT.failed) return;
    }
  } finally {
    stop();
  }
}

/** Follows a write, and offers to cancel it at each Ctrl-C. */
async function attend(chat: Chat, prompt: Prompt, answer: Answer, signal: AbortSignal): Promise<Answer> {
  const { client, json } = chat;
  try {
    return await follow(client, answer, { quiet: json, signal });
  } catch (error) {
    if (!signal.aborted || !answer.workflow_id) throw error;
    if (await prompt.confirm('Cancel it? Ctrl-C again leaves it running.')) {
      note('Cancelling.');
      await client.cancel(answer.workflow_id).catch((refusal) => {
        if (!(refusal instanceof PiperClientError && refusal.status === 409)) throw refusal;
        note('It had already ended.');
      });
    }
    return attend(chat, prompt, answer, prompt.interruption());
  }
}

function labelAfter(answer: Answer | undefined): string {
  if (answer?.status === 'waiting') return 'Approve? [y/n] ';
  const options = answer?.requires_clarification ? answer.choices.length : 0;
  return options > 1 ? `[1-${options}] ` : '';
}

async function converse(chat: Chat): Promise<void> {
  const { client, session, json } = chat;
  const { name } = await client.me();
  note(printable(`Hello ${name}. Say "help" to see what Piper does. Ctrl-D leaves.`));
  let answer: Answer | undefined;
  /** A message that may or may not have arrived. Sent again, it keeps its key, and so happens once. */
  let unsure: { line: string; key: string } | undefined;
  const prompt = openPrompt(
    () => answer?.workflow_id && note(`It goes on. To stop it: piper cancel ${answer.workflow_id}`),
  );
  const stop = watchInbox(chat, prompt.interject);

  try {
    for (;;) {
      const line = (await prompt.read(labelAfter(answer)))?.trim();
      if (line === undefined || /^\/?(exit|quit)$/i.test(line)) break;
      if (!line) continue;
      const signal = prompt.interruption();
      const key = unsure?.line === line ? unsure.key : randomUUID();
      answer = unsure = undefined;
      try {
        answer = await client.say(line, { session_id: session }, { idempotencyKey: key });
        answer = await attend(chat, prompt, answer, signal);
        print(chat, answer);
      } catch (error) {
        if (!isExpected(error)) throw error;
        if (exitCodeOfError(error) === EXIT.unreachable) unsure = { line, key };
        printError(error, { json });
      }
    }
    note(`To continue: piper chat --session ${session}`);
  } finally {
    stop();
    prompt.close();
  }
}

export function chat({ session = `chat-${randomUUID().slice(0, 8)}`, json = false }): Promise<void> {
  const started = { client: connect(), session, json };
  return process.stdin.isTTY && process.stderr.isTTY ? converse(started) : runScript(started);
}
