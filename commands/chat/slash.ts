import { bullets, md, paragraphs } from '../../domain/markdown.js';
import type { Command } from '../command.js';

/** One way to use a slash command. The first whose `opens` matches is meant. */
interface Form {
  usage: string;
  opens?: RegExp;
  command: string;
  /** The sentence that the command's own parser reads its arguments from. `rest` follows what `opens` matched. */
  sentence(rest: string): string;
}

export interface SlashCommand {
  name: string;
  /** None for the one that takes any sentence. */
  forms: Form[];
  /** Its reply is for the room, since that is what it is for. */
  shared?: boolean;
}

const standup: Form[] = [{ usage: '[since Monday]', command: 'standup', sentence: (rest) => `standup ${rest}` }];

export const slashCommands: SlashCommand[] = [
  { name: 'piper', forms: [] },
  { name: 'standup', forms: standup, shared: true },
  { name: 'daily', forms: standup, shared: true },
  {
    name: 'todo',
    forms: [
      { usage: '', opens: /^(list)?$/i, command: 'list_todos', sentence: () => 'list my todos' },
      { usage: 'done 2', opens: /^done\b/i, command: 'complete_todo', sentence: (rest) => `complete todo ${rest}` },
      {
        usage: 'send the recap by Friday',
        opens: /^(add\b)?/i,
        command: 'add_todo',
        sentence: (rest) => `add a todo: ${rest}`,
      },
    ],
  },
  {
    name: 'calendar',
    forms: [
      { usage: '', opens: /^(today)?$/i, command: 'calendar_today', sentence: () => 'my calendar today' },
      { usage: 'next', opens: /^next( meeting)?$/i, command: 'next_meeting', sentence: () => 'my next meeting' },
      {
        usage: 'free tomorrow',
        opens: /^free\b/i,
        command: 'find_free_time',
        sentence: (rest) => `when am I free ${rest}`,
      },
      { usage: 'next week', command: 'calendar_agenda', sentence: (rest) => `what is on my calendar ${rest}` },
    ],
  },
];

export function formFor({ forms }: SlashCommand, text: string): { command: string; sentence: string } | undefined {
  const form = forms.find(({ opens }) => opens?.test(text) ?? true);
  return form && { command: form.command, sentence: form.sentence(text.replace(form.opens ?? '', '').trim()).trim() };
}

/** Each way to use a slash command, in the registry's words. */
export function usesOf({ forms, shared }: SlashCommand, commands: Command[]) {
  if (forms.length === 0)
    return [{ usage: 'file a bug: login fails', title: 'Ask Piper', description: 'Anything, in your own words.' }];
  return forms.flatMap(({ usage, command }) =>
    commands
      .filter(({ name }) => name === command)
      .map(({ title, description }) => ({
        usage,
        title,
        description: shared ? `${description} The channel sees it.` : description,
      })),
  );
}

export function slashHelp(shown: SlashCommand[], commands: Command[]): string {
  const lines = shown.flatMap((slash) =>
    usesOf(slash, commands).map(
      ({ usage, description }) => `\`${`/${slash.name} ${usage}`.trim()}\`: ${md`${description}`}`,
    ),
  );
  return paragraphs(bullets(lines), shown.length > 1 && 'Say `/piper help issues`, or any other topic, for more.');
}
