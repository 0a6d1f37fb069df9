import { webApi } from '@slack/bolt';
import { type ErrorKind, PiperError } from '../../../domain/errors.js';

const provider = 'slack';
const BAD_TOKEN = "Slack refuses Piper's token. Ask an admin to check SLACK_BOT_TOKEN.";
const NOT_THERE = 'Piper is not in that Slack channel. Invite it there with /invite @Piper.';

const refusals: [codes: RegExp, kind: ErrorKind, message: string][] = [
  [/^(channel_not_found|not_in_channel)$/, 'not_found', NOT_THERE],
  [/^is_archived$/, 'not_found', 'That Slack channel is archived. Pick another.'],
  [/^restricted_action/, 'not_found', 'Piper is not allowed to post in that Slack channel. Pick another.'],
  [/^(message|thread)_not_found$/, 'not_found', 'That Slack message is gone.'],
  [/^user_not_(found|in_channel)$/, 'not_found', 'Slack does not know that person there.'],
  [/^(not_authed|invalid_auth|account_inactive|token_(revoked|expired))$/, 'not_connected', BAD_TOKEN],
  [/^missing_scope$/, 'not_connected', 'The Slack app lacks a permission. Ask an admin to update its manifest.'],
  [/^rate_?limited$/, 'rate_limited', 'Slack asked Piper to slow down.'],
  [/^(fatal_error|internal_error|service_unavailable|request_timeout)$/, 'unavailable', 'Slack had a fault.'],
];

function neverConnected(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  if ('code' in error && /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN)$/.test(String(error.code))) return true;
  return neverConnected(error instanceof webApi.WebAPIRequestError ? error.original : error.cause);
}

export function slackFailure(error: unknown): PiperError {
  if (error instanceof webApi.WebAPIRateLimitedError) {
    const message = `Slack asked Piper to wait ${error.retryAfter} s.`;
    return new PiperError('rate_limited', message, { provider, retryAfterMs: error.retryAfter * 1000 });
  }
  // The SDK also reports a body that is not JSON this way, with the body as the code.
  if (error instanceof webApi.WebAPIPlatformError && /^\w{1,60}$/.test(error.data.error ?? '')) {
    const code = error.data.error;
    const [, kind, message] = refusals.find(([codes]) => codes.test(code)) ?? [];
    return new PiperError(kind ?? 'invalid', message ?? `Slack refused that (${code}).`, {
      provider,
      details: { refusal: code },
    });
  }
  return new PiperError('unavailable', 'Slack is not answering. Try again shortly.', {
    provider,
    neverSent: neverConnected(error),
  });
}
