import { createRemoteJWKSet, errors, jwtVerify } from 'jose';
import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import { oncePerPiper } from '../memory.js';
import type { ChatNeeds } from '../platform.js';

const ISSUER = 'https://api.botframework.com';
const CLOCK_SKEW_SECONDS = 300;
const KEYS_MAX_AGE_MS = 60 * 60_000;
const endorsed = z.object({ kid: z.string(), endorsements: z.array(z.string()) });

const keysOf = oncePerPiper(({ settings }) =>
  createRemoteJWKSet(new URL(settings.TEAMS_KEYS_URL), { cacheMaxAge: KEYS_MAX_AGE_MS }),
);

const refused = () =>
  new PiperError('unauthenticated', "The token is wrong or too old. Check TEAMS_APP_ID and this machine's clock.");

/** Keys that cannot be fetched say nothing about the token, and the activity should come again. */
function failure(error: unknown): PiperError {
  const aboutToken = error instanceof errors.JOSEError && !/GENERIC|JWKS_(TIMEOUT|INVALID)/.test(error.code);
  return aboutToken ? refused() : new PiperError('unavailable', "Piper could not fetch Microsoft's signing keys.");
}

/** Checks that Microsoft signed a token for this bot, from Teams, naming the address that the activity names. */
export async function verifyToken(needs: ChatNeeds, authorization: string | undefined, serviceUrl: string | undefined) {
  const keys = keysOf(needs);
  const { payload, protectedHeader } = await jwtVerify(authorization?.replace(/^Bearer /i, '') ?? '', keys, {
    algorithms: ['RS256'],
    issuer: ISSUER,
    audience: needs.settings.TEAMS_APP_ID,
    requiredClaims: ['exp'],
    clockTolerance: CLOCK_SKEW_SECONDS,
  }).catch((error) => Promise.reject(failure(error)));

  // The same keys sign for other channels, in some of which a sender chooses their own id.
  const key = endorsed.safeParse(keys.jwks()?.keys.find(({ kid }) => kid === protectedHeader.kid)).data;
  const claimed = payload.serviceurl ?? payload.serviceUrl;
  if (!key?.endorsements.includes('msteams') || !serviceUrl || claimed !== serviceUrl) throw refused();
}
