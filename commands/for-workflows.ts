import { accountStore } from '../db/accounts.js';
import type { JobContext } from '../domain/context.js';
import type { Action, Reply } from '../domain/reply.js';
import type { Services } from '../runtime/services.js';
import { validateArgs } from './arguments.js';
import { commandNamed, commandsFor, registry } from './registry.js';

/** The commands' part in a workflow. Activities cannot import the registry, so they are handed these. */
export function forWorkflows(services: Services) {
  return {
    wordResult(name: string, result: unknown, job: JobContext): Reply {
      const command = commandNamed(registry, name);
      if (command.effect === 'read') throw new Error(`${name} starts no workflow`);
      return command.done(result, job);
    },

    async runRead(job: JobContext, action: Action): Promise<Reply> {
      const { timezone, is_admin } = await accountStore(services.db, job).profile();
      const ctx = { ...job, timezone, isAdmin: is_admin };
      const commands = commandsFor(ctx);
      const command = commandNamed(commands, action.command);
      if (command.effect !== 'read') throw new Error(`${command.name} is not a read`);
      return command.read({ ctx, services, commands }, validateArgs(command, action.args));
    },
  };
}
