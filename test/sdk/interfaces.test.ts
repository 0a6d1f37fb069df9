import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProgram } from '../../cli/program.js';
import { argumentsOf } from '../../commands/arguments.js';
import { isOn } from '../../commands/catalog.js';
import { GROUPS } from '../../commands/command.js';
import { registry } from '../../commands/registry.js';
import { SURFACES } from '../../domain/context.js';
import { startPiper } from '../support/piper.js';
import { httpTransport, mcpClient } from './support.js';

let piper;
let admin;
beforeAll(async () => {
  piper = await startPiper({}, { worker: false });
  admin = await piper.addUser({ admin: true, project: null });
});
afterAll(() => piper.stop());

// Only the command itself can refuse an argument that it lacks, so this proves that it was reached, and changes nothing.
const STRAY = { no_such_argument: true };
const refusedBy = (name, message) => message.startsWith(`${name} has no argument no_such_argument`);

async function overHttp(surface) {
  const headers = { 'x-piper-interface': surface };
  const { commands } = (await admin.http('GET', '/commands', undefined, headers)).body;
  return async ({ name }) =>
    commands.some((listed) => listed.name === name) &&
    refusedBy(name, (await admin.http('POST', `/commands/${name}`, STRAY, headers)).body.error.message);
}

// `/piper help GROUP` is this command, asked from a chat.
async function inChat(surface) {
  const reaches = await overHttp(surface);
  const helpOn = (topic) => admin.http('POST', '/commands/help', { topic }, { 'x-piper-interface': surface });
  const helped = (await Promise.all(GROUPS.map(helpOn))).flatMap(({ body }) => body.data.commands);
  return (command) => helped.some(({ name }) => name === command.name) && reaches(command);
}

/** Each gives the question "is this command offered here, and does a call get to it?". */
const interfaces = {
  http: () => overHttp('http'),
  web: () => overHttp('web'),
  async cli() {
    const [program, reaches] = await Promise.all([createProgram(), overHttp('cli')]);
    const help = program.helpInformation();
    expect(help.split('\n').filter((line) => line.length > 80)).toEqual([]);
    return (command) => {
      const flags = program.commands.find((one) => one.name() === command.name)?.options.map(({ long }) => long);
      const takesAll = argumentsOf(command).every(({ name }) => flags?.includes(`--${name.replaceAll('_', '-')}`));
      return Boolean(flags) && takesAll && new RegExp(`\\b${command.name}\\b`).test(help) && reaches(command);
    };
  },
  slack: () => inChat('slack'),
  teams: () => inChat('teams'),
  discord: () => inChat('discord'),
  async mcp() {
    const client = await mcpClient(httpTransport(piper.url, admin.apiKey));
    const { tools } = await client.listTools();
    return async ({ name }) =>
      tools.filter((tool) => tool.name === name).length === 1 &&
      refusedBy(name, (await client.callTool({ name, arguments: STRAY })).content[0].text);
  },
};

test.each(SURFACES)('%s reaches every command that declares it, and no other', async (surface) => {
  const reaches = await interfaces[surface]();
  const reached = [];
  for (const command of registry) if (await reaches(command)) reached.push(command.name);
  expect(reached).toEqual(registry.filter((command) => isOn(command, surface)).map(({ name }) => name));
});
