import { Octokit } from '@octokit/rest';
import type { z } from 'zod';
import type { Settings } from '../../../config/settings.js';
import { githubError, toPiperError } from './failure.js';

/** Where a list goes on, as the `Link` header says. github.com adds `after`, without which it stops at page 99. */
export interface Position {
  page?: number;
  after?: string;
}

export type Send = (octokit: Octokit) => Promise<{ data: unknown; headers: { link?: string; date?: string } }>;

const quiet = () => {};

function nextIn(link = ''): Position | undefined {
  const query = /<[^>?]*\?([^>]*)>;\s*rel="next"/.exec(link)?.[1];
  if (!query) return undefined;
  const params = new URLSearchParams(query);
  return { page: Number(params.get('page')) || undefined, after: params.get('after') ?? undefined };
}

/** Sends requests as one user. Each is tried once, and has until `deadline` or else the provider timeout. */
export function githubClient(token: string, settings: Settings, deadline?: AbortSignal) {
  const bounded: typeof fetch = (url, init) =>
    fetch(url, { ...init, signal: deadline ?? AbortSignal.timeout(settings.PIPER_PROVIDER_TIMEOUT_MS) });
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  const baseUrl = settings.GITHUB_API_URL;
  const octokit = new Octokit({ auth: token, baseUrl, userAgent: 'piper', log, request: { fetch: bounded, log } });

  return async function request<T>(subject: string, schema: z.ZodType<T>, send: Send) {
    const { data, headers } = await send(octokit).catch((error) => {
      throw toPiperError(error, subject, token);
    });
    // Octokit reports a reply that was cut short as a success with no data.
    const parsed = schema.safeParse(data);
    if (!parsed.success) throw githubError('unavailable', "GitHub's answer was incomplete. Try again shortly.");
    return {
      data: parsed.data,
      next: nextIn(headers.link),
      answeredAtMs: Date.parse(headers.date ?? '') || Date.now(),
    };
  };
}
