import type { Command } from 'commander';
import type { Database } from '../db/schema.js';
import { PiperError } from '../domain/errors.js';
import { timeZoneNamed } from '../domain/time-zone.js';
import { localSettings } from './local.js';
import { addOperations } from './operations/index.js';
import { connect } from './remote.js';

interface Options {
  admin?: boolean;
  timezone?: string;
  workspace?: string;
  name?: string;
  json?: boolean;
}

type Accounts = typeof import('../db/accounts.js');

/** These go straight to the database, so they work for an operator who has no key. */
async function withAccounts(
  json: boolean | undefined,
  work: (db: Database, accounts: Accounts) => Promise<{ data: object; text: string }>,
) {
  const [{ withDatabase }, accounts] = await Promise.all([import('./database.js'), import('../db/accounts.js')]);
  const { data, text } = await withDatabase((db) => db.transaction().execute((trx) => work(trx, accounts)));
  console.log(json ? JSON.stringify(data) : text);
}

function checkName(kind: string, name: string): string {
  if (/^[^\p{Cc}\s](?:[^\p{Cc}]{0,98}[^\p{Cc}\s])?$/u.test(name)) return name;
  throw new PiperError('invalid', `A ${kind}'s name is one line of 1 to 100 characters, with no space at either end.`);
}

export function addUserCommands(program: Command): void {
  program
    .command('login')
    .description('Print a link that signs a browser in as you, once')
    .action(async () => console.log((await connect().request<{ url: string }>('POST', '/sign-in-links')).url));

  program
    .command('slack')
    .description('Set up the Slack app')
    .command('manifest')
    .description("Print the app's manifest, for Socket Mode unless --url is given")
    .option('--url <address>', "Piper's public https address, to take events over HTTP")
    .action(async ({ url }: { url?: string }) => {
      process.stdout.write((await import('./chat-manifest.js')).manifestText(url));
    });

  program
    .command('discord')
    .description('Set up the Discord app')
    .command('register')
    .description("Tell Discord of Piper's commands")
    .option('--print', 'print them as JSON, and send nothing')
    .action(async ({ print }: { print?: boolean }) => {
      const entries = (await import('./chat-manifest.js')).slashEntries();
      const { discordCommands, registerCommands } = await import('../integrations/chat/discord/commands.js');
      if (print) return console.log(JSON.stringify(discordCommands(entries), null, 2));
      const names = await registerCommands(localSettings(), entries);
      console.log(`Registered ${names.join(', ')}.`);
    });

  const user = program.command('user').description('Manage users and their API keys');
  addOperations(program, user);
  const subcommand = (usage: string, description: string) =>
    user.command(usage).description(description).option('--json', 'print JSON');
  const inWorkspace = (command: Command) =>
    command.option('--workspace <name>', 'the workspace; a new name creates it', (name) =>
      checkName('workspace', name),
    );

  inWorkspace(subcommand('add <name>', 'Add a user and print their API key'))
    .option('--admin', 'make them an admin')
    .option('--timezone <zone>', 'their time zone, such as Europe/Berlin', timeZoneNamed)
    .action((name: string, { admin = false, timezone = 'UTC', workspace, json }: Options) =>
      withAccounts(json, async (db, { directory, accountStore }) => {
        const owner = await directory(db).addUser(
          { name: checkName('user', name), is_admin: admin, timezone },
          workspace,
        );
        if (!owner)
          throw new PiperError(
            'conflict',
            `There is already a user called ${name}. For another key, or one in another workspace, use \`piper user key\`.`,
          );
        const { api_key } = await accountStore(db, owner).createKey('first key');
        return {
          data: { user_id: owner.userId, workspace_id: owner.workspaceId, api_key },
          text: `Added ${name}. Their API key, shown only now:\n${api_key}`,
        };
      }),
    );

  subcommand('list', 'List the users').action(({ json }: Options) =>
    withAccounts(json, async (db, { directory }) => {
      const users = await directory(db).listUsers();
      return {
        data: { users },
        text: users.map(({ id, name, is_admin }) => `${id}  ${name}${is_admin ? ' (admin)' : ''}`).join('\n'),
      };
    }),
  );

  inWorkspace(subcommand('key <name>', 'Create another API key for a user'))
    .option('--name <label>', 'what the key is for', 'key')
    .action((name: string, { workspace, name: label = 'key', json }: Options) =>
      withAccounts(json, async (db, { directory, accountStore }) => {
        const owner = await directory(db).ownerOf(name, workspace);
        const { key, api_key } = await accountStore(db, owner).createKey(label);
        return {
          data: { user_id: owner.userId, workspace_id: owner.workspaceId, key_id: key.id, api_key },
          text: api_key,
        };
      }),
    );

  inWorkspace(subcommand('login <name>', 'Print a link that signs a browser in as a user, once')).action(
    (name: string, { workspace, json }: Options) =>
      withAccounts(json, async (db, { directory }) => {
        const { createSignInLink } = await import('../db/sign-ins.js');
        const link = await createSignInLink(
          db,
          await directory(db).ownerOf(name, workspace),
          localSettings().PIPER_PUBLIC_URL ?? '',
        );
        return { data: link, text: link.url };
      }),
  );

  inWorkspace(subcommand('link <name> <platform> <team-id> <user-id>', 'Make a chat account act as a user')).action(
    (name: string, platform: string, teamId: string, personId: string, { workspace, json }: Options) =>
      withAccounts(json, async (db, { directory }) => {
        const { linkChatAccount } = await import('./chat-link.js');
        const link = await linkChatAccount(
          db,
          await directory(db).ownerOf(name, workspace),
          platform,
          teamId,
          personId,
        );
        return { data: { link }, text: `${personId} on ${link.provider} now acts as ${name}.` };
      }),
  );

  inWorkspace(subcommand('keys <name>', "List a user's API keys")).action(
    (name: string, { workspace, json }: Options) =>
      withAccounts(json, async (db, { directory, accountStore }) => {
        const keys = await accountStore(db, await directory(db).ownerOf(name, workspace)).listKeys();
        return {
          data: { keys },
          text: keys
            .map((key) => `${key.id}  ${key.prefix}...  ${key.name}${key.revoked_at ? ' (revoked)' : ''}`)
            .join('\n'),
        };
      }),
  );

  inWorkspace(subcommand('revoke <name> <key-id>', "Revoke one of a user's API keys")).action(
    (name: string, id: string, { workspace, json }: Options) =>
      withAccounts(json, async (db, { directory, accountStore }) => {
        const key = await accountStore(db, await directory(db).ownerOf(name, workspace)).revokeKey(id);
        return { data: { key }, text: `Revoked ${key.prefix}...` };
      }),
  );
}
