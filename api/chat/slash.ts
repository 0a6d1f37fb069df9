import { formFor, slashCommands, slashHelp } from '../../commands/chat/slash.js';
import { commandNamed, commandsFor } from '../../commands/registry.js';
import type { SlashRequest } from '../../integrations/chat/chat.js';
import type { Backend } from '../route.js';
import { converse } from './ask.js';
import { visit } from './visit.js';

export function answerSlash(backend: Backend, request: SlashRequest): Promise<void> {
  const { name, text } = request;
  // One that an admin has renamed, to avoid a clash with another app, takes any sentence.
  const slash = slashCommands.find((known) => known.name === name);
  const form = slash && formFor(slash, text);

  return visit(backend, request, async (one) => {
    const { assistant, ctx } = one;
    const commands = commandsFor(ctx);
    if (/^help$/i.test(text) || (!form && !text))
      return one.reply({ text: slashHelp(form ? [slash] : slashCommands, commands) });
    if (!form) return void (await converse(one, { text, unseen: true }));

    const { classifier, asker } = await assistant.sceneOf(ctx);
    const args = classifier.local.argumentsFor(commandNamed(commands, form.command), form.sentence, asker);
    await converse(one, { action: { command: form.command, args }, shared: slash.shared, unseen: true });
  });
}
