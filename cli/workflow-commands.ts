import { type Command, InvalidArgumentError } from 'commander';
import type { Decision } from '../client/client.js';
import { connect, present } from './remote.js';
import { renderMarkdown } from './terminal.js';

const TAKE_UP_SECONDS = 60;

function positionsIn(list: string): number[] {
  if (!/^\d+( *, *\d+)*$/.test(list)) throw new InvalidArgumentError('Give numbers from the preview, such as 2,4.');
  return list.split(',').map(Number);
}

async function decide(id: string, decision: Decision, options: { json?: boolean }): Promise<void> {
  const client = connect();
  const answer = await client.decide(id, decision);
  // A busy worker may not have taken the decision up yet. Repeating it is harmless, and waits.
  const taken =
    answer.status === 'waiting' ? await client.decide(id, decision, { waitSeconds: TAKE_UP_SECONDS }) : answer;
  await present(client, taken, options);
}

async function cancel(id: string, { json }: { json?: boolean }): Promise<void> {
  const workflow = await connect().cancel(id);
  const ended = ['cancelled', 'completed', 'failed'].includes(workflow.status);
  const text = ended ? workflow.response : 'Asked it to stop. It will, once its current step has ended.';
  console.log(json ? JSON.stringify(workflow) : renderMarkdown(text));
}

export function addWorkflowCommands(program: Command): void {
  const subcommand = (name: string, description: string) =>
    program.command(name).argument('<id>', "the workflow's id").description(description).option('--json', 'print JSON');
  subcommand('approve', 'Go ahead with a preview')
    .option('--except <numbers>', 'the changes to leave out, such as 2,4', positionsIn)
    .action((id, options) => decide(id, { decision: 'approve', drop: options.except }, options));
  subcommand('reject', 'Drop a preview').action((id, options) => decide(id, { decision: 'reject' }, options));
  subcommand('cancel', 'Stop a workflow').action(cancel);
}
