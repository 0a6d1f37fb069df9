import type { RESTPutAPIApplicationCommandsJSONBody } from 'discord-api-types/v10';
import { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import { PiperError } from '../../../domain/errors.js';
import { shorten } from '../../../domain/words.js';
import type { SlashEntry } from '../platform.js';
import { discordClient } from './api.js';

const [TYPED, ON_A_MESSAGE] = [1, 3];
const STRING_OPTION = 3;
const [IN_A_SERVER, IN_DIRECT_MESSAGES] = [0, 1];
const DESCRIPTION_LENGTH = 100;

export function discordCommands(entries: SlashEntry[]): RESTPutAPIApplicationCommandsJSONBody {
  return [
    ...entries.map(({ name, description, usage }) => ({
      type: TYPED,
      name,
      description: shorten(description, DESCRIPTION_LENGTH),
      contexts: [IN_A_SERVER, IN_DIRECT_MESSAGES],
      options: [{ type: STRING_OPTION, name: 'text', description: shorten(usage, DESCRIPTION_LENGTH) }],
    })),
    { type: ON_A_MESSAGE, name: 'File an issue', contexts: [IN_A_SERVER] },
  ];
}

/** Replaces all of the app's commands, so it can run any number of times. Gives their names. */
export async function registerCommands(settings: Settings, entries: SlashEntry[]): Promise<string[]> {
  const { DISCORD_API_URL, DISCORD_APP_ID, DISCORD_BOT_TOKEN } = settings;
  if (!DISCORD_APP_ID || !DISCORD_BOT_TOKEN)
    throw new PiperError('invalid', 'Set DISCORD_APP_ID and DISCORD_BOT_TOKEN, or use --print to see the commands.');
  const registered = await discordClient(settings).json(
    z.array(z.object({ name: z.string() })),
    `${DISCORD_API_URL}applications/${DISCORD_APP_ID}/commands`,
    { method: 'PUT', json: discordCommands(entries) },
  );
  return registered.map(({ name }) => name);
}
