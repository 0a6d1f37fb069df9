import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { type PlanRule, type PlanStep, withoutUnfiled } from '../../domain/issue-plan.js';
import { paragraphs, plainText } from '../../domain/markdown.js';
import { type Action, Question } from '../../domain/reply.js';
import { text } from '../arguments.js';
import { type Command, writeCommand } from '../command.js';
import { inPlace } from './args.js';
import { type Previous, prepareStep } from './plan-step.js';

const MOST_STEPS = 8;

const step = z.strictObject({ command: text(100), args: z.record(z.string(), z.unknown()).default({}) });

/** A step's question with options that run the whole plan, or its refusal with the step's number. */
function forPlan(error: unknown, steps: Action[], at: number): unknown {
  const refusal = (why: string) => `Step ${at + 1} of ${steps.length}: ${why} Nothing was changed.`;
  if (error instanceof PiperError) {
    const { kind, message, code, provider, retryAfterMs, details } = error;
    return new PiperError(kind, refusal(message), { code, provider, retryAfterMs, details });
  }
  if (!(error instanceof Question)) return error;
  const { options = [], data, entities } = error.asks;
  if (options.length === 0) {
    return new PiperError('invalid', `${refusal(plainText(error.message))} Ask again with that included.`);
  }
  const planned = options.map(({ command, args, ...option }) => {
    const chosen = (own: Action) => (command ? { command, args } : { ...own, args: { ...own.args, ...args } });
    return { ...option, args: { steps: steps.map((own, index) => (index === at ? chosen(own) : own)) } };
  });
  return new Question(error.message, { options: planned, data, entities });
}

/** `commandNamed` is handed in, since the registry that holds the steps' commands holds this one too. */
export const planCommand = (commandNamed: (name: string) => Command) =>
  writeCommand({
    name: 'run_plan',
    title: 'Do several things',
    description: 'Runs several changes as one request, which is checked first and undone as one.',
    group: 'issues',
    args: z.object({
      steps: z
        .array(step)
        .min(1)
        .max(MOST_STEPS)
        .describe('Each is {command, args}. The issue "previous" is that of the step before'),
      allow_duplicate: z.boolean().optional().describe('File without checking for duplicates'),
      ...inPlace,
    }),
    examples: [],
    workflow: 'runPlan',
    async prepare(call, { steps: actions, ...shared }) {
      const steps: PlanStep[] = [];
      const rules = new Map<string, PlanRule>();
      let previous: Previous | undefined;
      for (const [index, action] of actions.entries()) {
        const prepared = await prepareStep(call, action, index, shared, previous).catch((error) => {
          throw forPlan(error, actions, index);
        });
        steps.push(prepared.step);
        for (const rule of prepared.rules) rules.set(JSON.stringify(rule), rule);
        previous = prepared.next;
      }
      return {
        input: { steps, rules: [...rules.values()] },
        hold: steps.some(({ hold }) => hold),
        text: withoutUnfiled(steps.map(({ text }) => text).join(' ')),
      };
    },
    done({ steps }, job) {
      const replies = steps.map(({ command: name, result }) => {
        const command = commandNamed(name);
        if (command.effect === 'read') throw new Error(`${name} starts no workflow`);
        return { name, ...command.done(result, job) };
      });
      const entities = replies.flatMap((reply) => reply.entities ?? []);
      const key = ({ kind, id, project_id }: (typeof entities)[number]) => `${kind} ${project_id} ${id}`;
      return {
        text: paragraphs(...replies.map((reply) => reply.text)),
        data: { steps: replies.map(({ name, data = {} }) => ({ command: name, data })) },
        entities: entities.filter((one, index) => entities.findIndex((other) => key(other) === key(one)) === index),
        warnings: replies.flatMap((reply) => reply.warnings ?? []),
      };
    },
  });
