import { Option, type Command as Program } from 'commander';
import { type Argument, argumentsOf, coerceArgs } from '../commands/arguments.js';
import { isOn } from '../commands/catalog.js';
import { type Command, exampleOf } from '../commands/command.js';
import { registry } from '../commands/registry.js';
import { connect, present, todaysSession } from './remote.js';

function optionFor({ name, type, description, options }: Argument): Option {
  const value = { boolean: '[true|false]', array: '<a,b>', object: '<json>', number: '<number>', string: '<text>' }[
    type
  ];
  const option = new Option(`--${name.replaceAll('_', '-')} ${value}`, description);
  return options ? option.choices(options) : option;
}

function addCommand(program: Program, command: Command): void {
  const all = argumentsOf(command);
  const main = all.find(({ required }) => required) ?? all.find(({ type, options }) => type === 'string' && !options);
  const options = all.map((argument) => ({ name: argument.name, option: optionFor(argument) }));
  const subcommand = program
    .command(command.name)
    .aliases([command.name.replaceAll('_', '-'), ...(command.aliases ?? [])].filter((alias) => alias !== command.name))
    .description(command.description)
    .helpGroup(`Commands for ${command.group}:`)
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

export function addRegistryCommands(program: Program): void {
  for (const command of registry) if (isOn(command, 'cli')) addCommand(program, command);
}
