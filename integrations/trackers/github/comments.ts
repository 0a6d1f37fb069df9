import { z } from 'zod';
import type { Issue } from '../../../domain/issue.js';
import { keyIn, withMarker } from '../marker.js';
import { type RawComment, rawComment } from './records.js';
import { PAGE_SIZE, type Repository } from './repository.js';

export function postComment(repo: Repository, number: number, text: string, key: string): Promise<RawComment> {
  const params = { ...repo.at, issue_number: number, body: withMarker(text, key) };
  return repo.call(rawComment, ({ rest }) => rest.issues.createComment(params), number);
}

export async function commentsWithKey(repo: Repository, number: number, key: string, since?: string) {
  const params = { ...repo.at, issue_number: number, since };
  const all = await repo.all(rawComment, ({ rest }, page) => rest.issues.listComments({ ...params, ...page }), number);
  return all.filter(({ body }) => keyIn(body) === key);
}

/** GitHub lists an issue's comments oldest first only, so this starts at the page that their count points to. */
export async function latestComments(repo: Repository, { number, comment_count }: Issue, limit: number) {
  const params = { ...repo.at, issue_number: number };
  const found: RawComment[] = [];
  const first = Math.floor(Math.max(0, comment_count - limit) / PAGE_SIZE) + 1;
  for (let page = first; page <= Math.ceil(comment_count / PAGE_SIZE); page++) {
    const { data } = await repo.page(
      rawComment,
      ({ rest }, at) => rest.issues.listComments({ ...params, ...at }),
      { page },
      number,
    );
    found.push(...data);
  }
  return found.slice(-limit);
}

/** GitHub finds a comment by its id alone, so this checks that it is on the issue. */
export async function readComment(repo: Repository, number: number, id: string): Promise<RawComment | undefined> {
  if (!/^\d+$/.test(id)) return undefined;
  const params = { ...repo.at, comment_id: Number(id) };
  const found = await repo.orAbsent(repo.call(rawComment, ({ rest }) => rest.issues.getComment(params), number));
  return found?.issue_url.endsWith(`/issues/${number}`) ? found : undefined;
}

export async function removeComment(repo: Repository, { id }: RawComment): Promise<void> {
  await repo.orAbsent(repo.call(z.unknown(), ({ rest }) => rest.issues.deleteComment({ ...repo.at, comment_id: id })));
}
