import type { Platform } from '../platform.js';

export const discord: Platform = {
  provider: 'discord',
  title: 'Discord',
  capabilities: {
    Mentions: false,
    'Direct messages': 'By slash command',
    'Slash commands': true,
    'Approve, choose and undo by button': true,
    'Private replies in a channel': true,
    'Reminders and standups': true,
    'Post in a channel': true,
    'File a message as an issue': 'Without its thread',
    'Follow channel activity': false,
    'Home page': false,
    'Works with no public address': false,
    'Replies exactly once': true,
  },
  tested:
    'Against a fake written for Piper, with real signatures and requests typed by discord-api-types. Not against the live service.',
  settings: ['DISCORD_BOT_TOKEN', 'DISCORD_APP_ID', 'DISCORD_PUBLIC_KEY', 'DISCORD_SERVER_ID'],
  path: '/discord/interactions',
  open: async (needs) => (await import('./chat.js')).discordChat(needs),
  receiver: async () => (await import('./receive.js')).receiveInteraction,
};
