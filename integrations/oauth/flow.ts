import { createHash, randomBytes } from 'node:crypto';
import type { Settings } from '../../config/settings.js';
import type { Credentials } from '../../db/connections.js';
import { oauthAttemptStore } from '../../db/oauth-attempts.js';
import type { Database } from '../../db/schema.js';
import type { Secrets } from '../../db/secrets.js';
import { type Owner, ownerKey } from '../../domain/context.js';
import { isKind, PiperError } from '../../domain/errors.js';
import type { OAuthClient } from './app.js';
import { requestTokens } from './tokens.js';

/** One signed-in browser. */
interface Browser {
  owner: Owner;
  cookie: string;
}

/** Sealed, so that it can be neither read nor changed, and bound to one provider and one browser's session. */
interface State {
  owner: string;
  nonce: string;
  return_to?: string;
  code_verifier?: string;
}

/** What the provider put in the callback's address. */
type Answer = Partial<Record<'state' | 'code' | 'error', string>>;

/** The authorization code flow. */
export function oauthFlow(
  { db, secrets, settings }: { db: Database; secrets: Secrets; settings: Settings },
  client: OAuthClient,
  { owner, cookie }: Browser,
) {
  const { provider, title } = client;
  const attempts = oauthAttemptStore(db, owner);
  const boundTo = `oauth:${provider}:${cookie}`;
  const redirect_uri = `${settings.PIPER_PUBLIC_URL}/api/v1/oauth/${provider}/callback`;

  async function useState(sealed: string): Promise<State> {
    const state: State | null = JSON.parse(secrets.open(sealed, boundTo) ?? 'null');
    if (state?.owner !== ownerKey(owner)) {
      throw new PiperError('malformed', `This request to connect ${title} did not start in this browser.`);
    }
    if (await attempts.end(state.nonce)) return state;
    throw new PiperError('malformed', `This request to connect ${title} has been used or has expired.`);
  }

  return {
    /** Gives the address to send the browser to. */
    async begin(returnTo: string | undefined): Promise<string> {
      const code_verifier = client.pkce ? randomBytes(32).toString('base64url') : undefined;
      const state: State = {
        owner: ownerKey(owner),
        nonce: await attempts.begin(),
        return_to: returnTo,
        code_verifier,
      };
      const query = new URLSearchParams({
        ...client.params,
        response_type: 'code',
        client_id: client.clientId,
        redirect_uri,
        state: secrets.seal(JSON.stringify(state), boundTo),
        ...(code_verifier && {
          code_challenge: createHash('sha256').update(code_verifier).digest('base64url'),
          code_challenge_method: 'S256',
        }),
      });
      return `${client.authorizeUrl}?${query}`;
    },

    async finish({ state = '', code, error }: Answer): Promise<{ credentials: Credentials; returnTo?: string }> {
      const { return_to, code_verifier } = await useState(state);
      if (error === 'access_denied') throw new PiperError('forbidden', `Access was not granted at ${title}.`);
      if (error || !code) {
        const reason = error && /^\w{1,60}$/.test(error) ? error : 'no reason given';
        throw new PiperError('malformed', `${title} turned the request down (${reason}).`);
      }
      const grant = { grant_type: 'authorization_code', code, redirect_uri, ...(code_verifier && { code_verifier }) };
      const credentials = await requestTokens(client, settings, grant).catch((failure) => {
        if (!isKind(failure, 'not_connected')) throw failure;
        throw new PiperError('malformed', `${title} did not accept the code, which may have expired.`);
      });
      return { credentials, returnTo: return_to };
    },
  };
}
