import type { Settings } from '../../config/settings.js';
import type { OAuthApp } from './app.js';

// Google lets the user leave out the last two, which only Google Docs needs.
const SCOPES = ['calendar.events', 'drive.readonly', 'drive.file'].map(
  (name) => `https://www.googleapis.com/auth/${name}`,
);

export function googleOAuth(settings: Settings): OAuthApp {
  const api = settings.GOOGLE_API_URL;
  const isGoogle = new URL(api).hostname === 'www.googleapis.com';
  return {
    clientId: settings.GOOGLE_CLIENT_ID,
    clientSecret: settings.GOOGLE_CLIENT_SECRET,
    authorizeUrl: `${isGoogle ? 'https://accounts.google.com' : api}/o/oauth2/v2/auth`,
    tokenUrl: isGoogle ? 'https://oauth2.googleapis.com/token' : `${api}/oauth2/token`,
    // Google gives a refresh token only for offline access, and only when it has just asked for consent.
    params: { scope: SCOPES.join(' '), access_type: 'offline', prompt: 'consent' },
    pkce: true,
  };
}
