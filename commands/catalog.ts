import { SURFACES, type Surface } from '../domain/context.js';
import { wordsOf } from '../domain/words.js';
import { jsonSchemaOf } from './arguments.js';
import { type Command, categoryOf, plainExample } from './command.js';

export const isOn = (command: Command, surface: Surface): boolean => command.interfaces?.[surface] !== false;

export const answersTo = (command: Command, name: string): boolean =>
  command.name === name || (command.aliases?.includes(name) ?? false);

/** The group of that name; else the command of that name; else the commands that have every word. */
export function findCommands(commands: Command[], query: string): Command[] {
  const stems = wordsOf(query).map((word) => (word.length > 3 ? word.replace(/(ing|s)$/, '') : word));
  const hasEveryWord = ({ name, title, description, group, keywords = [], aliases = [] }: Command) => {
    const words = wordsOf([name, title, description, group, ...keywords, ...aliases].join(' '));
    return stems.length > 0 && stems.every((stem) => words.some((word) => word.startsWith(stem)));
  };
  const name = wordsOf(query).join('_');
  const tests = [
    ({ group }: Command) => group === name || group === `${name}s`,
    (command: Command) => answersTo(command, name),
    hasEveryWord,
  ];
  return tests.map((test) => commands.filter(test)).find((found) => found.length > 0) ?? [];
}

/** A command as programs see it. */
export function describeCommand(command: Command) {
  const { name, title, description, group, effect, aliases = [], keywords = [], admin = false, needs = null } = command;
  return {
    name,
    title,
    description,
    group,
    effect,
    category: categoryOf(command),
    aliases,
    keywords,
    admin,
    needs,
    interfaces: SURFACES.filter((surface) => isOn(command, surface)),
    path: command.path ?? null,
    examples: command.examples.slice(0, 3).map(plainExample),
    arguments: jsonSchemaOf(command),
  };
}
