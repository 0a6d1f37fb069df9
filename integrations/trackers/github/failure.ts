import { z } from 'zod';
import { type ErrorKind, PiperError } from '../../../domain/errors.js';

const DEFAULT_WAIT_MS = 60_000;
const RECONNECT = 'run `piper connect github` or PUT it to /api/v1/integrations/github';

const refusal = z.object({
  response: z.object({ status: z.number(), headers: z.record(z.string(), z.string()), data: z.unknown() }),
});
const detail = z.object({ field: z.string(), code: z.string(), message: z.string(), value: z.unknown() }).partial();
const explanation = z.object({ message: z.string(), errors: z.array(z.union([z.string(), detail])).catch([]) });

export function githubError(
  kind: ErrorKind,
  message: string,
  more: { retryAfterMs?: number; neverSent?: boolean } = {},
) {
  return new PiperError(kind, message, { provider: 'github', ...more });
}

function reasonIn(data: unknown, token: string): string {
  const parsed = explanation.safeParse(data).data;
  const details = parsed?.errors.map((error) =>
    typeof error === 'string'
      ? error
      : (error.message ?? [error.field, error.value, error.code].filter(Boolean).join(' ')),
  );
  const reason = details?.join('; ') || parsed?.message || 'no reason given';
  return reason.replaceAll(token, '[token]').slice(0, 300).replace(/\.$/, '');
}

function waitMs(headers: Record<string, string>): number | undefined {
  const { 'retry-after': retryAfter, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset } = headers;
  // Measured on GitHub's own clock, which ours may differ from.
  const now = Date.parse(headers.date ?? '') || Date.now();
  let wait = Number.NaN;
  if (retryAfter) wait = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
  else if (remaining === '0') wait = Number(reset) * 1000 - now;
  return Number.isNaN(wait) ? undefined : Math.max(Math.ceil(wait), 1000);
}

/** Only the error's code is repeated: its message can quote the request's headers. */
function noAnswer(error: unknown): PiperError {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause.name === 'TimeoutError')
      return githubError('unavailable', 'GitHub did not answer in time. Try again shortly.');
    const code = 'code' in cause ? String(cause.code) : '';
    const connecting = 'syscall' in cause && (cause.syscall === 'connect' || cause.syscall === 'getaddrinfo');
    if (connecting || /ECONNREFUSED|CONNECT_TIMEOUT|CERT|UNABLE_TO_VERIFY/.test(code)) {
      const message = `GitHub cannot be reached (${code}). Check the network and GITHUB_API_URL.`;
      return githubError('unavailable', message, { neverSent: true });
    }
  }
  return githubError('unavailable', 'The connection to GitHub broke before it answered. Try again shortly.');
}

/** Turns whatever Octokit threw into a PiperError. `subject` names what was asked for, such as "issue #12 in a/b". */
export function toPiperError(error: unknown, subject: string, token: string): PiperError {
  const response = refusal.safeParse(error).data?.response;
  if (!response) return noAnswer(error);
  const { status, headers } = response;
  const reason = reasonIn(response.data, token);
  const retryAfterMs = waitMs(headers);

  const saysLimit = /rate limit|abuse detection|submitted too quickly/i.test(reason);
  if (status === 429 || (status === 403 && retryAfterMs) || ((status === 403 || status === 422) && saysLimit)) {
    const wait = retryAfterMs ?? DEFAULT_WAIT_MS;
    const message = `GitHub's rate limit is reached. Try again in ${Math.ceil(wait / 1000)} s.`;
    return githubError('rate_limited', message, { retryAfterMs: wait });
  }
  if (status >= 500 || status === 408 || status < 400) {
    return githubError('unavailable', `GitHub failed with status ${status}. Try again shortly.`, { retryAfterMs });
  }
  if (status === 401) {
    return githubError(
      'not_connected',
      `GitHub refused your token; it may have expired. Make a new one, then ${RECONNECT}.`,
    );
  }
  if (status === 403) {
    const advice = 'Check your role there, and that your token may read and write its issues.';
    return githubError('forbidden', `GitHub denied access to ${subject}: ${reason}. ${advice}`);
  }
  if (status === 410 && /deleted/i.test(reason)) {
    return githubError('not_found', `On GitHub, ${subject} has been deleted. Name another issue.`);
  }
  if (status === 410) {
    const advice = "Turn them on under the repository's Settings, Features, or give the project another repository.";
    return githubError('unsupported', `GitHub cannot give ${subject}, because issues are turned off there. ${advice}`);
  }
  if (status === 404 || /cannot be searched/.test(reason)) {
    const advice = 'Check that it exists, and that your token has access to the repository.';
    return githubError('not_found', `GitHub cannot find ${subject}. ${advice}`);
  }
  return githubError('invalid', `GitHub refused the request about ${subject}: ${reason}. Correct that and ask again.`);
}
