import { Help, Option, type Command as Program } from 'commander';
import { type Argument, argumentsOf, coerceArgs } from '../commands/arguments.js';
import { isOn } from '../commands/catalog.js';
import { type Command, exampleOf, GROUPS } from '../commands/command.js';
import { registry } from '../commands/registry.js';
import { EXIT_HELP } from './exit-codes.js';
import { connect, present, todaysSession } from './remote.js';

function optionFor({ name, type, description, options }: Argument): Option {
  const value = { boolean: '[true|false]', array: '<a,b>', object: '<json>', number: '<number>', string: '<text>' }[
    type
  ];
  const option = new Option(`--${name.replaceAll('_', '-')} ${value}`, description);
  return options ? option.choices(options) : option;
}

function addCommand(program: Program, command: Command, taken: Set<string>): void {
  const all = argumentsOf(command);
  const main = all.find(({ required }) => required) ?? all.find(({ type, options }) => type === 'string' && !options);
  const options = all.map((argument) => ({ name: argument.name, option: optionFor(argument) }));
  const aliases = new Set([command.name.replaceAll('_', '-'), ...(command.aliases ?? [])]);
  const subcommand = program
    .command(command.name)
    .aliases([...aliases].filter((alias) => !taken.has(alias)))
    .description(command.description)
    .addHelpText('after', `\nOr in words: piper ask "${exampleOf(command)}"`);
  if (main) subcommand.argument(`[${main.name}...]`, `the same as --${main.name.replaceAll('_', '-')}`);
  for (const { option } of options) subcommand.addOption(option);
  subcommand
    .option('--idempotency-key <key>', 'repeat the call with the same key and it happens once')
    .option('--json', 'print JSON')
    .action(async () => {
      const flags = subcommand.opts();
      const words =
        main && subcommand.args.length > 0
          ? { [main.name]: subcommand.args.join(main.type === 'array' ? ',' : ' ') }
          : {};
      const given = options
        .map(({ name, option }) => [name, flags[option.attributeName()]])
        .filter(([, value]) => value !== undefined);
      const args = { ...coerceArgs(command, { ...words, ...Object.fromEntries(given) }), session_id: todaysSession() };
      const client = connect();
      await present(client, await client.run(command.name, args, { idempotencyKey: flags.idempotencyKey }), flags);
    });
}

/** The registry's commands are too many for a line each, so they are listed by name under their groups. */
function formatHelp(program: Program, help: Help, commands: Command[]): string {
  const own = help.visibleCommands(program).filter((one) => !commands.some(({ name }) => name === one.name()));
  help.visibleCommands = () => own;
  const width = help.padWidth(program, help);
  const groups = GROUPS.map((group) => {
    const names = commands.filter((command) => command.group === group).map(({ name }) => name);
    return help.formatItem(group, width, names.join(', '), help);
  });
  return [
    Help.prototype.formatHelp.call(help, program, help),
    'Commands, by group (piper COMMAND --help explains one):',
    ...groups,
    `\n${help.boxWrap(EXIT_HELP, help.helpWidth ?? 80)}\n`,
  ].join('\n');
}

export function addRegistryCommands(program: Program): void {
  const commands = registry.filter((command) => isOn(command, 'cli'));
  const taken = new Set([...program.commands.map((own) => own.name()), ...commands.map(({ name }) => name)]);
  for (const command of commands) addCommand(program, command, taken);
  program.configureHelp({
    subcommandTerm: (command) => [command.name(), ...command.usage().split(' ').slice(1)].join(' '),
    formatHelp: (_program, help) => formatHelp(program, help, commands),
  });
}
