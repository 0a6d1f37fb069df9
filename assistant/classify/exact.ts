import { argumentsOf, coerceArgs } from '../../commands/arguments.js';
import { type Command, plainExample } from '../../commands/command.js';
import { requestIn } from '../../domain/language/request.js';
import { unquoted } from '../../domain/language/tokens.js';
import type { Args } from '../../domain/reply.js';

const PAIR = /(?<=^|\s)(\w+)=("[^"]*"|“[^”]*”|'[^']*'|\S*)/g;

/** A phrase without what two people saying it would differ in: case, spacing, courtesies and punctuation. */
export function exactForm(phrase: string): string {
  const text = requestIn(phrase).text.toLowerCase().replace(/['’]/g, '');
  return text.match(/[\p{L}\p{N}\p{M}#@\p{Extended_Pictographic}]+/gu)?.join(' ') ?? text;
}

/** The command that each name, alias and example stands for. An example that two commands share stands for neither. */
export function exactForms(commands: Command[]): Map<string, string | undefined> {
  const forms = new Map<string, string | undefined>();
  for (const { name, examples } of commands) {
    for (const form of examples.map((example) => exactForm(plainExample(example)))) {
      forms.set(form, forms.has(form) && forms.get(form) !== name ? undefined : name);
    }
  }
  for (const { name, aliases = [] } of commands) for (const one of [name, ...aliases]) forms.set(exactForm(one), name);
  return forms;
}

/** A command called by name, as `/create_issue login fails labels=ui` or "list projects status=archived". */
export function callIn(
  text: string,
  commands: Command[],
): { command: Command; given: Args; name: string; rest: string } | undefined {
  const opening = text.slice(0, 80).toLowerCase();
  // "Help standup" names a topic, however much it sounds like that command.
  const topical = /^help (?!me$|us$)[a-z_]+$/.test(opening);
  if (!topical && !/^\/|^[a-z]+_|=/.test(opening)) return undefined;
  const calls = commands.flatMap((command) =>
    [command.name, ...(command.aliases ?? [])].flatMap((name) => {
      const written = new RegExp(`^/?${name.replaceAll('_', '[ _-]')}(?=$|[\\s:])`).exec(opening)?.[0];
      return written ? { command, name: written } : [];
    }),
  );
  const [call] = calls.sort((a, b) => b.name.length - a.name.length);
  if (!call) return undefined;
  const after = text.slice(call.name.length);
  const known = new Set(argumentsOf(call.command).map(({ name }) => name));
  const onlyPairs = after.replace(PAIR, '').trim() === '';
  // Plain words that happen to open with a name are a sentence: "close issue 12", "help me find x=1".
  if (!/[/_]/.test(call.name) && !onlyPairs && !topical) return undefined;
  const given = new Map<string, string>();
  // A misspelt argument is passed on, to be refused by name. Among other words, `width=0` is part of the subject.
  const rest = after.replace(PAIR, (pair, key: string, value: string) => {
    if (!onlyPairs && !known.has(key)) return pair;
    given.set(key, unquoted(value));
    return '';
  });
  return { ...call, given: coerceArgs(call.command, Object.fromEntries(given)), rest: rest.trimEnd() };
}
