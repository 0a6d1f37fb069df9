import { z } from 'zod';
import { argumentsOf } from '../commands/arguments.js';
import type { Command } from '../commands/command.js';
import { commandNamed } from '../commands/registry.js';
import { md } from '../domain/markdown.js';
import { type Action, type Args, Question } from '../domain/reply.js';
import type { Classification } from './classify/reading.js';
import { askForMissing } from './dispatch.js';
import type { Resolver } from './references.js';
import { referringArguments, resolveTargets } from './targets.js';

export const PLAN = 'run_plan';

const stepsOf = z.array(z.object({ command: z.string(), args: z.record(z.string(), z.unknown()) }));

/** Several writes in one sentence are one request: a plan. */
export function asPlan(commands: Command[], classification: Classification): Classification {
  const { steps, ...single } = classification;
  if (!steps || classification.verdict !== 'sure') return classification;
  const args = { steps: steps.map((step) => ({ command: step.command.name, args: step.args })) };
  const confidence = Math.min(...steps.map((step) => step.confidence));
  return { ...single, readings: [{ command: commandNamed(commands, PLAN), args, confidence }] };
}

const yieldsIssue = ({ command, args }: Action) => command === 'create_issue' || 'issue' in args;

/** Within a sentence, "it" means what an earlier step acts on or makes, never something from an earlier turn. */
function chained(command: Command, given: Args, earlier: Action[]): Args {
  if (earlier.length === 0) return given;
  const followsIssue = earlier.some(yieldsIssue);
  const target = argumentsOf(command).find(({ name, required }) => name === 'issue' && required);
  const args: Args =
    followsIssue && target && given.issue === undefined ? { ...given, issue: 'previous' } : { ...given };
  for (const { argument, phrase } of referringArguments(command, given)) {
    if (phrase.pick || phrase.words.length > 0 || argument.refers === 'project') continue;
    if (argument.refers === 'issue' && followsIssue) args[argument.name] = 'previous';
    else if (!phrase.kind) throw new Question(md`I cannot tell what "${phrase.text}" is.`, {});
  }
  return args;
}

/** A plan's arguments with every step's references resolved. The project that any step names is the plan's. */
export async function resolveSteps(resolver: Resolver, commands: Command[], plan: Args): Promise<Args> {
  const given = stepsOf.parse(plan.steps);
  const steps: Action[] = [];
  for (const [index, step] of given.entries()) {
    const command = commandNamed(commands, step.command);
    try {
      const args = await resolveTargets(resolver, command, chained(command, step.args, steps));
      askForMissing(command, args);
      steps.push({ command: command.name, args });
    } catch (error) {
      if (!(error instanceof Question)) throw error;
      const withStep = (args: Args) => [...steps, { command: command.name, args }, ...given.slice(index + 1)];
      const options = (error.asks.options ?? []).map((option) => ({
        ...option,
        args: { steps: withStep(option.args) },
      }));
      const advice = options.length > 0 ? '' : ' Nothing was done: say it all again with that filled in.';
      throw new Question(`${md`Step ${index + 1}, ${command.title.toLowerCase()}:`} ${error.message}${advice}`, {
        options,
      });
    }
  }
  const named = steps.map(({ args }) => args).find(({ project, project_id }) => project ?? project_id);
  return { project: named?.project, project_id: named?.project_id, ...plan, steps };
}
