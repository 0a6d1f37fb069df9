import { z } from 'zod';
import type { Milestone, PullRequest } from '../../../domain/issue.js';
import type { Tracker } from '../tracker.js';
import type { GitLabProject } from './project.js';
import { time, user } from './records.js';

const MOST_MERGE_REQUESTS = 1000;
const COUNTED_AT_ONCE = 5;

const statistics = z.object({ statistics: z.object({ counts: z.object({ opened: z.number(), closed: z.number() }) }) });
const mergeRequest = z.object({
  iid: z.number(),
  title: z.string(),
  draft: z.boolean().default(false),
  author: user,
  reviewers: z.array(user).nullish(),
  web_url: z.string(),
  created_at: time,
  updated_at: time,
  merged_at: time.nullish(),
});
const release = z.object({
  name: z.string().nullish(),
  tag_name: z.string(),
  released_at: time.nullish(),
  upcoming_release: z.boolean().default(false),
  _links: z.object({ self: z.string() }),
});

export function planningVerbs(project: GitLabProject) {
  return {
    async milestones() {
      const all = await project.milestones();
      const counted: Milestone[] = [];
      while (counted.length < all.length) {
        const some = all
          .slice(counted.length, counted.length + COUNTED_AT_ONCE)
          .map(async ({ title, state, due_date, web_url }) => {
            const found = await project.api.json(statistics, `${project.at}/issues_statistics`, {
              query: { milestone: title },
            });
            const { opened: open_items, closed: closed_items } = found.statistics.counts;
            const due_on = due_date ?? null;
            return {
              title,
              state: state === 'closed' ? 'closed' : 'open',
              due_on,
              open_items,
              closed_items,
              url: web_url,
            } as const;
          });
        counted.push(...(await Promise.all(some)));
      }
      return counted;
    },

    async releases() {
      const { items, more, total } = await project.page(release, '/releases');
      const releases = items.map(({ name, tag_name, released_at, upcoming_release, _links }) => ({
        name: name || tag_name,
        tag: tag_name,
        draft: upcoming_release,
        prerelease: false,
        url: _links.self,
        published_at: upcoming_release ? null : (released_at ?? null),
      }));
      return { releases, total_count: total ?? releases.length, total_capped: more };
    },

    async pullRequests(query) {
      const since = query.state === 'merged' ? query.since : undefined;
      const params = { state: since ? 'merged' : 'opened', updated_after: since, order_by: 'updated_at', sort: 'desc' };
      const { items, more } = await project.all(
        mergeRequest,
        '/merge_requests',
        params,
        ({ length }) => length >= MOST_MERGE_REQUESTS,
      );
      const pull_requests = items
        .filter(({ merged_at }) => !since || Date.parse(merged_at ?? '') >= Date.parse(since))
        .map(
          ({ iid, author, reviewers, web_url, merged_at, ...rest }): PullRequest => ({
            ...rest,
            number: iid,
            key: `!${iid}`,
            state: query.state,
            author: author.username,
            requested_reviewers: (reviewers ?? []).map(({ username }) => username),
            url: web_url,
            merged_at: merged_at ?? null,
          }),
        );
      return { pull_requests, total_count: pull_requests.length, total_capped: more };
    },
  } satisfies Partial<Tracker>;
}
