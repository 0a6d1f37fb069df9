import { z } from 'zod';
import { jsonOf } from '../../http/client.js';
import { providerError } from '../../http/failures.js';
import { directoryOf } from '../people.js';
import { naming, type Request, remembered } from '../remote.js';
import { GITLAB, type gitlabClient } from './client.js';
import { keyOf, rawIssue, user } from './records.js';

export const PAGE_SIZE = 100;
export type Query = NonNullable<Request>['query'];

const member = user.extend({
  name: z.string(),
  state: z.string(),
  email: z.string().nullish(),
  public_email: z.string().nullish(),
});
const label = z.object({ name: z.string(), description: z.string().nullish() });
const milestone = z.object({
  id: z.number(),
  title: z.string(),
  state: z.string(),
  due_date: z.string().nullish(),
  web_url: z.string(),
});

/** One GitLab project as one user: what the parts of the adapter share. */
export function gitlabProject(client: ReturnType<typeof gitlabClient>, name: string) {
  const { api } = client;
  const at = `/projects/${encodeURIComponent(name)}`;

  /** `total` is missing above 10,000. */
  async function page<T>(item: z.ZodType<T>, path: string, query: Query = {}, number = 1) {
    const request = api.send(at + path, { query: { ...query, per_page: PAGE_SIZE, page: number } });
    const reply = await naming(`GitLab project ${name}, or that part of it`, request);
    const items = jsonOf(z.array(item), reply);
    if (!items)
      throw providerError(GITLAB, { kind: 'unavailable', reason: 'Its reply was empty or not in the expected form.' });
    const total = reply.headers.get('x-total');
    return { items, more: Boolean(reply.headers.get('x-next-page')), total: total ? Number(total) : undefined };
  }

  /** Reads to the end, or until there are `enough`. */
  async function all<T>(item: z.ZodType<T>, path: string, query?: Query, enough = (_found: T[]) => false) {
    const items: T[] = [];
    for (let number = 1; ; number++) {
      const { items: some, more } = await page(item, path, query, number);
      items.push(...some);
      if (!more || enough(items)) return { items, more };
    }
  }

  async function searchPeople(query: string) {
    const { items } = await page(member, '/members/all', { query });
    return items
      .filter(({ state }) => state === 'active')
      .map(({ id, username, name, email, public_email }) => ({
        id,
        name: username,
        fullName: name,
        email: email || public_email,
      }));
  }

  return {
    ...client,
    name,
    at,
    page,
    all,
    people: directoryOf(searchPeople),
    labels: async () => (await all(label, '/labels')).items,
    milestones: remembered(async () => (await all(milestone, '/milestones', { include_ancestors: true })).items),
    issue: (number: number) =>
      naming(
        `issue ${keyOf(number)} in ${name}`,
        api.json(rawIssue, `${at}/issues/${Number.isSafeInteger(number) ? number : 0}`),
      ),
  };
}

export type GitLabProject = ReturnType<typeof gitlabProject>;
