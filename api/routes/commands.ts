import { z } from 'zod';
import { coerceArgs, validate } from '../../commands/arguments.js';
import { describeCommand, findCommands } from '../../commands/catalog.js';
import { GROUPS } from '../../commands/command.js';
import { commandNamed, commandsFor, registry } from '../../commands/registry.js';
import { SURFACES } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import type { Args } from '../../domain/reply.js';
import * as records from '../openapi/records.js';
import { answerReply, replyOf, total_count } from '../openapi/replies.js';
import { type Incoming, type Route, route, STARTS_WORK, sessionId } from '../route.js';
import { countMessage, deliveryOf, withStatus } from '../turns.js';

const anyArgs = z.record(z.string(), z.unknown());

async function run(incoming: Incoming, name: string, given: Args) {
  const { assistant, ctx, request } = incoming;
  const command = commandNamed(commandsFor(ctx), name);
  if (request.method !== 'POST' && command.effect !== 'read') {
    throw new PiperError('malformed', `${command.name} makes a change, so it takes POST.`);
  }
  // Who is asking comes from the key alone.
  const { user_id, workspace_id, session_id, ...args } = request.method === 'POST' ? given : coerceArgs(command, given);
  const session = validate(z.object({ session_id: sessionId.nullish() }), { session_id }).session_id ?? undefined;
  await countMessage(incoming, session);
  return withStatus(incoming, await assistant.run(ctx, { command: command.name, args }, session, deliveryOf(request)));
}

function runRoutes(path: string, summary: string, nameOf: (incoming: Incoming) => string): Route[] {
  return [
    route({
      method: 'post',
      path,
      summary,
      reply: answerReply,
      ...STARTS_WORK,
      body: anyArgs,
      handle: (incoming) => run(incoming, nameOf(incoming), incoming.body),
    }),
    route({
      method: 'get',
      path,
      summary,
      reply: answerReply,
      query: anyArgs,
      handle: (incoming) => run(incoming, nameOf(incoming), incoming.query),
    }),
  ];
}

export const commandRoutes = [
  route({
    method: 'get',
    path: '/commands',
    summary: 'List the commands',
    reply: replyOf('CommandList', { commands: z.array(records.command), total_count }),
    query: z.object({
      q: z.string().max(200).optional(),
      group: z.enum(GROUPS).optional(),
      interface: z.enum(SURFACES).optional(),
    }),
    handle({ ctx, query }) {
      const all = commandsFor({ ...ctx, source: query.interface ?? ctx.source });
      const commands = (query.q ? findCommands(all, query.q) : all).filter(
        ({ group }) => (query.group ?? group) === group,
      );
      return { commands: commands.map(describeCommand), total_count: commands.length };
    },
  }),
  ...runRoutes('/commands/:name', 'Run a command', ({ param }) => param('name')),
  ...registry.flatMap(({ path, title, name }) => (path ? runRoutes(path, title, () => name) : [])),
];
