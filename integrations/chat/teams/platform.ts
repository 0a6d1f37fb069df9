import type { Platform } from '../platform.js';

export const teams: Platform = {
  provider: 'teams',
  title: 'Microsoft Teams',
  capabilities: {
    Mentions: true,
    'Direct messages': true,
    'Slash commands': false,
    'Approve, choose and undo by button': true,
    'Private replies in a channel': 'In the personal chat',
    'Reminders and standups': true,
    'Post in a channel': 'Standard channels, at most once',
    'File a message as an issue': false,
    'Follow channel activity': false,
    'Home page': false,
    'Works with no public address': false,
    'Replies exactly once': 'At least once',
  },
  tested: 'Against a fake Bot Connector written for Piper, with real signed tokens. Not against the live service.',
  settings: ['TEAMS_APP_ID', 'TEAMS_APP_SECRET', 'TEAMS_TENANT_ID'],
  path: '/teams/messages',
  open: async (needs) => (await import('./chat.js')).teamsChat(needs),
  receiver: async () => (await import('./receive.js')).receiveActivity,
};
