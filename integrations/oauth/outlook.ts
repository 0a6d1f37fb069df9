import type { Settings } from '../../config/settings.js';
import type { OAuthApp } from './app.js';

export function outlookOAuth(settings: Settings): OAuthApp {
  return {
    clientId: settings.OUTLOOK_CLIENT_ID,
    clientSecret: settings.OUTLOOK_CLIENT_SECRET,
    authorizeUrl: `${settings.OUTLOOK_LOGIN_URL}/oauth2/v2.0/authorize`,
    tokenUrl: `${settings.OUTLOOK_LOGIN_URL}/oauth2/v2.0/token`,
    params: { scope: 'offline_access Calendars.ReadWrite' },
    pkce: true,
  };
}
