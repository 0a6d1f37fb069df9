import type { Settings } from '../../config/settings.js';
import type { Service } from '../http/failures.js';

/** All that the OAuth flow needs to know about a provider. */
export interface OAuthApp {
  clientId: string | undefined;
  clientSecret: string | undefined;
  authorizeUrl: string;
  tokenUrl: string;
  /** Added to the authorization address: the scopes, and whatever else the provider wants. */
  params: Record<string, string>;
  pkce: boolean;
  /** The field of a token reply that holds the user's tokens, where they are not at its top. */
  tokensIn?: string;
}

export type OAuthClient = OAuthApp & Service & { clientId: string; clientSecret: string };

/** Undefined when the provider has no OAuth, or the operator has not registered Piper with it. */
export function oauthClient(
  { provider, title, oauth }: Service & { oauth?(settings: Settings): OAuthApp },
  settings: Settings,
): OAuthClient | undefined {
  const app = oauth?.(settings);
  if (!app?.clientId || !app.clientSecret) return undefined;
  return { ...app, provider, title, clientId: app.clientId, clientSecret: app.clientSecret };
}

/** For messages: "GITHUB_CLIENT_ID and GITHUB_CLIENT_SECRET". */
export const clientSettings = (provider: string): string =>
  `${provider.toUpperCase()}_CLIENT_ID and ${provider.toUpperCase()}_CLIENT_SECRET`;

export const startPath = (provider: string): string => `/api/v1/oauth/${provider}/start`;
