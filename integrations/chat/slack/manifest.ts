import { shorten } from '../../../domain/words.js';
import type { SlashEntry } from '../platform.js';

export const FILE_SHORTCUT = 'file_issue';

const SCOPES = [
  'app_mentions:read',
  'channels:history',
  'channels:read',
  'chat:write',
  'commands',
  'groups:history',
  'groups:read',
  'im:history',
  'im:read',
  'im:write',
  'mpim:history',
  'mpim:read',
  'reactions:read',
  'users:read',
];

const EVENTS = [
  'app_home_opened',
  'app_mention',
  'member_joined_channel',
  'member_left_channel',
  'message.channels',
  'message.groups',
  'message.im',
  'message.mpim',
  'reaction_added',
  'reaction_removed',
];

/** The app's manifest: for HTTP events when Piper has a public address, and else for Socket Mode. */
export function slackManifest(slashCommands: SlashEntry[], publicUrl?: string) {
  const url = publicUrl && `${publicUrl}/slack/events`;
  return {
    display_information: { name: 'Piper', description: 'An assistant for product managers' },
    features: {
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: 'Piper', always_online: true },
      shortcuts: [
        {
          name: 'File an issue',
          type: 'message',
          callback_id: FILE_SHORTCUT,
          description: 'Files this message and its thread',
        },
      ],
      slash_commands: slashCommands.map(({ name, description, usage }) => ({
        command: `/${name}`,
        url,
        description: shorten(description, 100),
        usage_hint: usage,
        should_escape: true,
      })),
    },
    oauth_config: {
      redirect_urls: publicUrl && [`${publicUrl}/api/v1/oauth/slack/callback`],
      scopes: { bot: SCOPES, user: ['users:read'] },
    },
    settings: {
      event_subscriptions: { request_url: url, bot_events: EVENTS },
      interactivity: { is_enabled: true, request_url: url },
      socket_mode_enabled: !url,
      org_deploy_enabled: false,
      token_rotation_enabled: false,
    },
  };
}
