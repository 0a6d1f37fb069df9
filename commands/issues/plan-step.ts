import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { type PlanRule, type PlanStep, UNFILED } from '../../domain/issue-plan.js';
import { personIn } from '../../domain/issue-sentences.js';
import type { Target } from '../../domain/project.js';
import type { Action, Args } from '../../domain/reply.js';
import { argumentsOf, coerceArgs, validateArgs } from '../arguments.js';
import { answersTo } from '../catalog.js';
import type { Call, WriteCommand } from '../command.js';
import { worksInProject } from '../project-args.js';
import { inPlace, locateIssue, type PlaceArgs, placeOf } from './args.js';

const PREVIOUS = 'previous';
const FILES_AN_ISSUE = 'create_issue';
/** These note how an issue stands as they are prepared, and would take an earlier step's change for news. */
const WATCH_AN_ISSUE = ['follow_up'];

/** The issue that "previous" means. One that is yet to be filed has the number UNFILED, and says by which step. */
export interface Previous {
  target: Target;
  number: number;
  filed_by?: number;
}

/** What a plan gives all its steps. */
export type Shared = PlaceArgs & { allow_duplicate?: boolean };

/** The arguments that rules are drawn from, in any command that has them. */
const checkable = z.object({
  ...inPlace,
  assignees: z.array(z.string()).optional(),
  unassign: z.boolean().optional(),
  milestone: z.string().optional(),
});

/** The place that `prepare` chose, which for a draft is the draft's own. */
const chosen = z
  .object({ project_id: z.string(), repository: z.string().optional() })
  .transform((target) => ({ project: undefined, ...target }));

const refuse = (why: string) =>
  new PiperError('invalid', `${why}, so it cannot be one of several steps. Ask for it by itself.`);

function commandOf({ commands }: Call, name: string): WriteCommand {
  const command = commands.find((candidate) => answersTo(candidate, name));
  if (!command) throw new PiperError('not_found', `There is no command "${name}".`, { code: 'COMMAND_NOT_FOUND' });
  if (command.effect === 'read') throw refuse(`"${command.title}" changes nothing`);
  if (['undo', 'run_plan'].includes(command.name)) throw refuse(`"${command.title}" acts on a whole request`);
  return command;
}

const issueArguments = (command: WriteCommand) =>
  argumentsOf(command).flatMap(({ name, refers }) => (refers === 'issue' ? name : []));

/** A step's own arguments, with the plan's where it has none, and the issue before in place of "previous". */
function argsOf(command: WriteCommand, given: Args, { allow_duplicate, ...place }: Shared, previous?: Previous) {
  const args = coerceArgs(command, given);
  // In "file a bug and assign to me" the second step names no issue at all.
  if (previous && 'filter' in command.args.shape && 'issue' in command.args.shape && !args.filter)
    args.issue ??= PREVIOUS;
  const pointing = issueArguments(command).filter((name) => [args[name]].flat().includes(PREVIOUS));
  if (pointing.length > 0 && !previous)
    throw new PiperError('invalid', 'No earlier step has one issue for it to mean. Name the issue.');
  const named = (value: unknown) => (value === PREVIOUS ? `#${previous?.number}` : value);
  for (const name of pointing) {
    const value = args[name];
    args[name] = Array.isArray(value) ? value.map(named) : named(value);
  }
  const inherited = worksInProject(command) && !(args.project ?? args.project_id ?? args.repository) ? place : {};
  const its = pointing.length > 0 ? { project: undefined, repository: undefined, ...previous?.target } : {};
  const extras = Object.entries({ allow_duplicate: args.allow_duplicate ?? allow_duplicate, ...inherited, ...its });
  const taken = Object.fromEntries(extras.filter(([name]) => name in command.args.shape));
  return {
    args: validateArgs(command, { ...args, ...taken }),
    filed_by: pointing.length > 0 ? previous?.filed_by : undefined,
  };
}

/** What must hold for a step to succeed, and the issues in its `issue` argument. */
async function needsOf(call: Call, command: WriteCommand, args: Args) {
  const rules: PlanRule[] = [];
  const issues: Previous[] = [];
  const { assignees = [], unassign, milestone, ...where } = checkable.safeParse(args).data ?? {};
  for (const name of issueArguments(command)) {
    for (const issue of [args[name] ?? []].flat()) {
      const { place, number } = await locateIssue(
        call,
        { ...(issues[0]?.target ?? where), issue: String(issue) },
        { argument: name, prefer: command.name === 'reopen_issue' && name === 'issue' ? 'closed' : 'open' },
      );
      if (number !== UNFILED) rules.push({ rule: 'issue_exists', target: place.target, number });
      if (name === 'issue') issues.push({ target: place.target, number });
    }
  }
  if (command.needs !== 'tracker') return { rules, issues };
  const target = issues[0]?.target ?? (await placeOf(call, where)).target;
  for (const name of unassign ? [] : assignees) rules.push({ rule: 'assignee_exists', target, name: personIn(name) });
  if (milestone) rules.push({ rule: 'milestone_exists', target, name: milestone });
  return { rules: [{ rule: 'access', target } as const, ...rules], issues, target };
}

async function startOf(call: Call, command: WriteCommand, args: Args) {
  try {
    return await command.prepare(call, args);
  } catch (error) {
    const readsIt = error instanceof PiperError && error.message.includes(String(UNFILED));
    throw readsIt ? refuse(`"${command.title}" needs an issue that is already filed`) : error;
  }
}

/** Prepares one step through its command's own `prepare`, and says what "previous" means after it. */
export async function prepareStep(call: Call, action: Action, index: number, shared: Shared, previous?: Previous) {
  const command = commandOf(call, action.command);
  const { args, filed_by } = argsOf(command, action.args, shared, previous);
  if (previous && WATCH_AN_ISSUE.includes(command.name))
    throw refuse(`"${command.title}" must see the issue as the other steps leave it`);
  const { input, text, hold = command.effect === 'destructive', previews = hold } = await startOf(call, command, args);
  if (previews) throw refuse(`"${command.title}" shows a preview first`);

  const { rules, issues, target } = await needsOf(call, command, { ...args, ...chosen.safeParse(input.target).data });
  const step: PlanStep = { command: command.name, workflow: command.workflow, input, text, hold, filed_by };
  const [only, second] = issues;
  if (command.name === FILES_AN_ISSUE && target)
    return { step, rules, next: { target, number: UNFILED, filed_by: index } };
  if (!only) return { step, rules, next: previous };
  return {
    step,
    rules,
    next: second ? undefined : { ...only, filed_by: only.number === UNFILED ? filed_by : undefined },
  };
}
