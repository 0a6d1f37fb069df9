import { z } from 'zod';
import { text } from '../../commands/arguments.js';
import { overviewStore } from '../../db/overview.js';
import { createSignInLink } from '../../db/sign-ins.js';
import { PiperError } from '../../domain/errors.js';
import { timeZoneNamed } from '../../domain/time-zone.js';
import { addUserWithProject } from '../../runtime/new-user.js';
import { readiness } from '../../runtime/readiness.js';
import { publicUrl } from '../cookies.js';
import { route } from '../route.js';

const INVITATION_MS = 7 * 24 * 3600 * 1000;

const name = text(100).regex(/^\P{Cc}+$/u, 'must be one line');

export const adminRoutes = [
  route({
    method: 'get',
    path: '/admin/overview',
    summary:
      'Health, workflows, providers, classifier arms and LLM tokens. Providers and arms count since this process started',
    query: z.object({ days: z.coerce.number().int().min(1).max(90).default(14) }),
    async handle({ services, assistant, query: { days } }) {
      const store = overviewStore(services.db);
      const [{ dependencies }, by_day, by_type, tokens, by_user, providers, arms] = await Promise.all([
        readiness(services),
        store.workflowsByDay(days),
        store.workflowsByType(days),
        store.tokensByDay(days),
        store.tokensByUser(days),
        services.metrics.callsByService(),
        assistant.arms(),
      ]);
      return {
        days,
        dependencies,
        breakers: services.breakers.states(),
        workflows: { by_day, by_type },
        providers,
        arms,
        llm_tokens: { by_day: tokens, by_user },
      };
    },
  }),

  route({
    method: 'get',
    path: '/admin/users',
    summary: 'List the users. One who is `invited` has not signed in yet',
    handle: async ({ services }) => ({ users: await overviewStore(services.db).users() }),
  }),

  route({
    method: 'post',
    path: '/admin/invitations',
    summary: 'Add a user and get their one-time sign-in link, good for a week. A new workspace name creates it',
    body: z.object({
      name,
      admin: z.boolean().default(false),
      timezone: text(100).default('UTC'),
      workspace: name.optional(),
    }),
    handle: ({ services: { db, settings }, body, response }) =>
      db.transaction().execute(async (trx) => {
        const earlier = (await overviewStore(trx).users()).find(
          (user) => user.name.toLowerCase() === body.name.toLowerCase(),
        );
        const user = { name: body.name, is_admin: body.admin, timezone: timeZoneNamed(body.timezone) };
        // Nothing is lost by starting over with someone who has never been here, and their earlier link ends.
        if (earlier?.invited) await trx.deleteFrom('users').where('id', '=', earlier.id).execute();
        // A link for someone who has been here would let an admin read their work.
        const owner = await addUserWithProject(trx, user, body.workspace);
        if (!owner) throw new PiperError('conflict', `There is already a user called ${body.name}. Pick another name.`);
        response.status(201);
        return {
          user_id: owner.userId,
          ...(await createSignInLink(trx, owner, publicUrl(settings), { lifeMs: INVITATION_MS })),
        };
      }),
  }),

  route({
    method: 'get',
    path: '/admin/workspaces',
    summary: 'List the workspaces',
    handle: async ({ services }) => ({ workspaces: await overviewStore(services.db).workspaces() }),
  }),
].map((one) => ({ ...one, admin: true }));
