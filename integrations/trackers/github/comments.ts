import { z } from 'zod';
import { keyIn, withMarker } from '../marker.js';
import { type RawComment, rawComment } from './records.js';
import type { Repository } from './repository.js';

export function postComment(repo: Repository, number: number, text: string, key: string): Promise<RawComment> {
  const params = { ...repo.at, issue_number: number, body: withMarker(text, key) };
  return repo.call(rawComment, ({ rest }) => rest.issues.createComment(params), number);
}

export async function commentsWithKey(repo: Repository, number: number, key: string, since?: string) {
  const params = { ...repo.at, issue_number: number, since };
  const all = await repo.all(rawComment, ({ rest }, page) => rest.issues.listComments({ ...params, ...page }), number);
  return all.filter(({ body }) => keyIn(body) === key);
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
