import { z } from 'zod';
import { bullets, link, md, paragraphs } from '../domain/markdown.js';
import { connections } from '../runtime/connections.js';
import { readCommand } from './command.js';

export const listIntegrations = readCommand({
  name: 'list_integrations',
  title: 'List integrations',
  description: 'Shows which providers you have connected, and how to connect the others.',
  group: 'settings',
  keywords: ['connect', 'github', 'token', 'accounts'],
  args: z.object({}),
  examples: [
    'what integrations do I have?',
    'is GitHub connected',
    'list my connected accounts',
    'which tools are you hooked up to',
    'show integration status',
    'how do I connect GitHub?',
    'what services can you connect to',
    'is my calendar linked',
    'check my connections',
    'connect my Jira account',
    'am I connected to Slack',
    'which apps have I linked',
    'is my GitHub token still working',
    'integrations',
    'what providers are set up',
    'do you have access to my Google account',
    'hook up Linear',
    'which systems do you integrate with',
    'what are you plugged into',
    'can you see my Jira',
    'which accounts have I hooked up',
    'is the calendar sync working',
    'what third-party tools are wired in',
  ],
  async read({ services, ctx }) {
    const integrations = await connections(services, ctx).list();
    const lines = integrations.map(({ title, account, provider, status, oauth_url }) => {
      const how = `${oauth_url ? `${link('Connect it in your browser', oauth_url)}, or run` : 'Run'} \`piper connect ${provider}\`.`;
      return {
        connected: md`**${title}**: connected as ${account ?? ''}`,
        reconnect: `${md`**${title}**: no longer accepts your connection as ${account ?? ''}.`} ${how}`,
        not_connected: `${md`${title}`}: not connected. ${how}`,
      }[status];
    });
    return {
      text: paragraphs(bullets(lines), 'The built-in tracker needs no connection.'),
      data: { integrations, total_count: integrations.length },
    };
  },
});
