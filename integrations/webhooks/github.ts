import { createHmac, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import type { TrackerEvent } from '../../domain/webhook.js';
import { account, keyOf } from '../trackers/github/records.js';
import type { Delivery, WebhookProvider } from './provider.js';

const FOLLOWED = ['issues', 'issue_comment', 'pull_request', 'pull_request_review'];

const time = z.iso.datetime({ offset: true }).transform((text) => new Date(text).toISOString());
const subject = z.object({
  number: z.number().int().positive(),
  title: z.string(),
  html_url: z.string(),
  state: z.string(),
  state_reason: z.string().nullish(),
  created_at: time,
  updated_at: time,
  closed_at: time.nullish(),
  merged_at: time.nullish(),
  // A comment on a pull request comes as one on an issue that has this.
  pull_request: z.object({ merged_at: time.nullish() }).nullish(),
});
const payload = z.object({
  action: z.string(),
  repository: z.object({ full_name: z.string() }),
  sender: account.nullish(),
  issue: subject.optional(),
  pull_request: subject.optional(),
  assignee: account.nullish(),
  label: z.object({ name: z.string() }).nullish(),
  review: z.object({ state: z.string() }).nullish(),
});
type Payload = z.infer<typeof payload>;

function wordsFor(name: string, { action, assignee, label, review, pull_request }: Payload): string {
  if (name === 'issue_comment') return action === 'created' ? 'commented on' : `comment ${action}`;
  if (name === 'pull_request_review') return review?.state === 'approved' ? 'approved' : 'reviewed';
  if (action === 'closed' && pull_request?.merged_at) return 'merged';
  if (action === 'assigned' && assignee) return `assigned to ${assignee}`;
  if (action === 'labeled' && label) return `labelled ${label.name}`;
  return /^(opened|closed|reopened|edited|unassigned|deleted|transferred)$/.test(action) ? action : 'updated';
}

function toEvent(name: string, given: Payload, about: z.infer<typeof subject>): TrackerEvent {
  const { number, title, html_url: url, created_at } = about;
  const gone = name === 'issues' && (given.action === 'deleted' || given.action === 'transferred');
  const now = new Date().toISOString();
  // The tracker's own time, so that a delivery which is sent again days later keeps its day.
  const at = gone || about.updated_at > now ? now : about.updated_at;
  const kind = given.pull_request || about.pull_request ? 'pull_request' : 'issue';
  const done =
    kind === 'issue'
      ? (about.state_reason ?? 'completed') === 'completed'
      : (about.merged_at ?? about.pull_request?.merged_at);
  const state = gone ? 'dropped' : about.state === 'open' ? 'open' : done ? 'done' : 'dropped';
  const closed_at = gone ? at : (about.closed_at ?? null);
  const item = { kind, key: keyOf(number), title, url, state, created_at, closed_at } as const;
  return { number, item, did: wordsFor(name, given), actor: given.sender ?? 'ghost', at, gone };
}

/** GitHub sends a form unless the webhook is set to JSON. */
function jsonIn({ body }: Delivery): unknown {
  const text = body.toString();
  try {
    return JSON.parse(text.startsWith('payload=') ? (new URLSearchParams(text).get('payload') ?? '') : text);
  } catch {
    return undefined;
  }
}

export const githubWebhooks: WebhookProvider = {
  provider: 'github',
  title: 'GitHub',
  instructions:
    "Under the repository's Settings, Webhooks, add this address and secret, and choose these events: Issues, Issue comments, Pull requests and Pull request reviews.",

  isSigned({ headers, body }, secret) {
    const expected = Buffer.from(`sha256=${createHmac('sha256', secret).update(body).digest('hex')}`);
    const given = Buffer.from(String(headers['x-hub-signature-256']));
    return given.length === expected.length && timingSafeEqual(given, expected);
  },

  read(delivery) {
    const { 'x-github-delivery': id, 'x-github-event': name } = delivery.headers;
    if (typeof id !== 'string' || !/^[!-~]{1,200}$/.test(id) || typeof name !== 'string') {
      throw new PiperError('malformed', 'Send the X-GitHub-Delivery and X-GitHub-Event headers.');
    }
    if (!FOLLOWED.includes(name)) return { id };
    const given = payload.safeParse(jsonIn(delivery)).data;
    const about = given?.issue ?? given?.pull_request;
    if (!given || !about) throw new PiperError('malformed', `The body is not GitHub's ${name} event.`);
    return { id, repository: given.repository.full_name, event: toEvent(name, given, about) };
  },
};
