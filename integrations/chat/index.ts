import type { Settings } from '../../config/settings.js';
import type { ChatProvider } from '../../domain/chat.js';
import { PiperError } from '../../domain/errors.js';
import type { Chat } from './chat.js';
import { discord } from './discord/platform.js';
import type { ChatNeeds, Platform } from './platform.js';
import { slack } from './slack/platform.js';
import { teams } from './teams/platform.js';

export const chatPlatforms: Platform[] = [slack, teams, discord];

export const CHAT_PROVIDERS = chatPlatforms.map(({ provider }) => provider);

export const isConfigured = (platform: Platform, settings: Settings): boolean =>
  platform.settings.every((name) => settings[name] !== undefined);

/** The platforms that this installation is set up for. */
export const chatProviders = (settings: Settings): ChatProvider[] =>
  chatPlatforms.filter((platform) => isConfigured(platform, settings)).map(({ provider }) => provider);

export async function chatFor(needs: ChatNeeds, provider: ChatProvider): Promise<Chat> {
  const platform = chatPlatforms.find((candidate) => candidate.provider === provider);
  if (platform && isConfigured(platform, needs.settings)) return platform.open(needs);
  const message = `This Piper is not set up for ${platform?.title ?? provider}. Ask an admin to set it up.`;
  throw new PiperError('not_connected', message, { provider });
}
