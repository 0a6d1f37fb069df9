import type { Platform } from '../platform.js';

export const slack: Platform = {
  provider: 'slack',
  title: 'Slack',
  capabilities: {
    Mentions: true,
    'Direct messages': true,
    'Slash commands': true,
    'Approve, choose and undo by button': true,
    'Private replies in a channel': true,
    'Reminders and standups': true,
    'Post in a channel': true,
    'File a message as an issue': true,
    'Follow channel activity': true,
    'Home page': true,
    'Works with no public address': true,
    'Replies exactly once': true,
  },
  tested: "With Slack's own SDK against the emulate package's Slack. Not against the live service.",
  settings: ['SLACK_BOT_TOKEN'],
  path: '/slack/events',
  open: async (needs) => (await import('./chat.js')).slackChat(needs),
  receiver: async () => (await import('./receive.js')).receiveRequest,

  async connect(needs, handle, signal) {
    const { slackApi } = await import('./api.js');
    slackApi(needs)
      .self()
      .catch((err) => needs.log.warn({ err }, 'could not reach Slack'));
    const appToken = needs.settings.SLACK_APP_TOKEN;
    if (appToken) void (await import('./socket.js')).listenOnSocket(needs, appToken, handle, signal);
  },
};
