import type { Settings } from '../../config/settings.js';
import type { ChatProvider } from '../../domain/chat.js';
import { PiperError } from '../../domain/errors.js';
import type { Breakers } from '../breakers.js';
import type { Chat } from './chat.js';

export interface ChatNeeds {
  settings: Settings;
  breakers: Breakers;
}

interface Platform {
  provider: ChatProvider;
  isConfigured(settings: Settings): boolean;
  /** Imports its SDK, so that an installation without the platform never loads it. */
  open(needs: ChatNeeds): Promise<Chat>;
}

const platforms: Platform[] = [
  {
    provider: 'slack',
    isConfigured: (settings) => settings.SLACK_BOT_TOKEN !== undefined,
    open: async (needs) => (await import('./slack/chat.js')).slackChat(needs),
  },
];

export const CHAT_PROVIDERS = platforms.map(({ provider }) => provider);

/** The platforms that this installation is set up for. */
export const chatProviders = (settings: Settings): ChatProvider[] =>
  platforms.filter((platform) => platform.isConfigured(settings)).map(({ provider }) => provider);

export async function chatFor(needs: ChatNeeds, provider: ChatProvider): Promise<Chat> {
  const platform = platforms.find((candidate) => candidate.provider === provider);
  if (platform?.isConfigured(needs.settings)) return platform.open(needs);
  throw new PiperError('not_connected', `This Piper is not set up for ${provider}. Ask an admin to set it up.`, {
    provider,
  });
}
