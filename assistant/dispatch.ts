import { argumentsOf, validateArgs } from '../commands/arguments.js';
import { type Call, type Command, categoryOf, type ReadCommand } from '../commands/command.js';
import type { WorkflowRecord } from '../db/workflows.js';
import type { OpenQuestion } from '../domain/conversation.js';
import { isKind } from '../domain/errors.js';
import type { Intent } from '../domain/intent.js';
import { escapeMarkdown } from '../domain/markdown.js';
import { type Args, Question, type Reply } from '../domain/reply.js';
import { type Answer, answerFor, answerWith, questionWith } from './answer.js';
import { type RequestKey, startOnce } from './once.js';

/** A command to run, and how it came to be chosen. */
export interface Order {
  command: Command;
  args: Args;
  confidence: number;
  method: string;
}

export interface Outcome {
  answer: Answer;
  /** What the next message may pick or fill in. */
  open?: OpenQuestion;
  workflow?: WorkflowRecord;
  /** An earlier delivery of this request has its turn already. */
  repeated?: boolean;
}

export function intentOf({ command, args, confidence, method }: Order): Intent {
  return {
    category: categoryOf(command),
    action: command.name,
    confidence: Math.round(confidence * 1000) / 1000,
    context: args,
    method,
  };
}

async function read(call: Call, command: ReadCommand, args: Args): Promise<Reply> {
  try {
    return await command.read(call, args);
  } catch (error) {
    if (!isKind(error, 'unavailable', 'rate_limited', 'not_connected')) throw error;
    const suggestion = error.retryable
      ? 'Try again in a moment.'
      : 'Check your connections with "list my integrations".';
    return {
      text: escapeMarkdown(`I could not get that. ${error.message}`),
      fallback: { error: error.message, suggestion },
    };
  }
}

export function askForMissing(command: Command, args: Args): void {
  const missing = argumentsOf(command).find(({ name, required }) => required && String(args[name] ?? '') === '');
  if (missing)
    throw new Question(missing.ask ?? `What is the ${missing.name.replaceAll('_', ' ')}?`, { argument: missing.name });
}

/** Turns a command's question into an answer, with options that are whole actions. */
export function asking(order: Order, { message: text, asks }: Question, message?: string): Outcome {
  const { command, args } = order;
  const choices = (asks.options ?? []).map((option) =>
    option.command
      ? { ...option, command: option.command }
      : { ...option, command: command.name, args: { ...args, ...option.args } },
  );
  const incomplete = asks.argument ? { command: command.name, args, argument: asks.argument } : undefined;
  const answer = questionWith(intentOf(order), { text, choices, data: asks.data, entities: asks.entities });
  return { answer, open: { choices, incomplete, message } };
}

/** A read runs here. A write is handed to Temporal. */
export async function dispatch(call: Call, order: Order, key: RequestKey): Promise<Outcome> {
  const { command } = order;
  const args = validateArgs(command, order.args);
  try {
    if (command.effect === 'read') {
      call.onRead?.();
      const answer = answerWith(intentOf(order), await read(call, command, args));
      return { answer, open: answer.choices.length > 0 ? { choices: answer.choices, offered: true } : undefined };
    }
    const { record, repeated } = await startOnce(call, command, args, intentOf(order), key);
    return { answer: answerFor(record), workflow: record, repeated };
  } catch (error) {
    if (error instanceof Question) return asking(order, error, call.message);
    throw error;
  }
}
