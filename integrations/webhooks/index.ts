import { githubWebhooks } from './github.js';
import type { WebhookProvider } from './provider.js';

const providers: WebhookProvider[] = [githubWebhooks];

export const webhookProvider = (name: string): WebhookProvider | undefined =>
  providers.find(({ provider }) => provider === name);
