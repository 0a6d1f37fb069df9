import { commandNamed, registry } from '../../commands/registry.js';
import { md } from '../../domain/markdown.js';
import type { HomeRequest } from '../../integrations/chat/chat.js';
import { chatFor } from '../../integrations/chat/index.js';
import { toPiperError } from '../errors.js';
import type { Backend } from '../route.js';
import { invitationFor } from './link.js';
import { contextOf } from './visit.js';

const THE_DAY = ['needs_attention', 'calendar_today', 'list_todos', 'list_reminders'];

/** A person's day, on a page that only they see. */
export async function showHome({ services, assistant }: Backend, home: HomeRequest): Promise<void> {
  const ctx = await contextOf(services, home);
  if (!ctx) return home.show([await invitationFor(services, await chatFor(services, home.provider), home)]);
  const sections = THE_DAY.map(async (command) => {
    const text = await assistant.run(ctx, { command, args: {} }, undefined).then(
      ({ response }) => response,
      (error) => md`${toPiperError(error).message}`,
    );
    return `${md`**${commandNamed(registry, command).title}**`}\n${text}`;
  });
  await home.show(await Promise.all(sections));
}
