import type { Settings } from '../../config/settings.js';
import type { OAuthApp } from './app.js';

export function githubOAuth(settings: Settings): OAuthApp {
  // The API is at api.HOST on github.com and ghe.com, and at HOST/api/v3 on an Enterprise Server.
  const api = settings.GITHUB_API_URL;
  const site = api.endsWith('/api/v3') ? api.slice(0, -'/api/v3'.length) : api.replace('://api.', '://');
  return {
    clientId: settings.GITHUB_CLIENT_ID,
    clientSecret: settings.GITHUB_CLIENT_SECRET,
    authorizeUrl: `${site}/login/oauth/authorize`,
    tokenUrl: `${site}/login/oauth/access_token`,
    params: { scope: 'repo' },
    pkce: true,
  };
}
