import { createHash } from 'node:crypto';
import { z } from 'zod';
import { directed, type IssueLink } from '../../../domain/issue.js';
import { secondParent } from '../checks.js';
import type { Send } from './client.js';
import { commentsWithKey, postComment, removeComment } from './comments.js';
import { keyOf, type RawIssue } from './records.js';
import type { Repository } from './repository.js';

interface LinkState {
  exists: boolean;
  add(): Promise<unknown>;
  remove(): Promise<unknown>;
}

const identified = z.object({ id: z.number() });

async function subIssue(repo: Repository, parent: RawIssue, child: RawIssue): Promise<LinkState> {
  const ofChild = { ...repo.at, issue_number: child.number };
  const current = await repo.orAbsent(
    repo.call(identified, ({ rest }) => rest.issues.getParent(ofChild), child.number),
  );
  const params = { ...repo.at, issue_number: parent.number, sub_issue_id: child.id };
  const write = (send: Send) => repo.call(z.unknown(), send, parent.number);
  return {
    exists: current?.id === parent.id,
    add: () =>
      current
        ? Promise.reject(secondParent(keyOf(child.number)))
        : write(({ rest }) => rest.issues.addSubIssue(params)),
    remove: () => write(({ rest }) => rest.issues.removeSubIssue(params)),
  };
}

async function dependency(repo: Repository, blocker: RawIssue, blocked: RawIssue): Promise<LinkState> {
  const ofBlocked = { ...repo.at, issue_number: blocked.number };
  const blockers = await repo.all(
    identified,
    ({ rest }, page) => rest.issues.listDependenciesBlockedBy({ ...ofBlocked, ...page }),
    blocked.number,
  );
  const params = { ...ofBlocked, issue_id: blocker.id };
  const write = (send: Send) => repo.call(z.unknown(), send, blocked.number);
  return {
    exists: blockers.some(({ id }) => id === blocker.id),
    add: () => write(({ rest }) => rest.issues.addBlockedByDependency(params)),
    remove: () => write(({ rest }) => rest.issues.removeDependencyBlockedBy(params)),
  };
}

/** GitHub has no field for these. A comment that names the other issue shows on both, and is how people do it there. */
async function mention(repo: Repository, number: number, link: IssueLink): Promise<LinkState> {
  const { source, type, target } = directed(number, link);
  const key = createHash('sha256').update(`${source} ${type} ${target}`).digest('hex').slice(0, 32);
  const ends = type === 'relates' ? [source, target] : [source];
  const comments = (await Promise.all(ends.map((end) => commentsWithKey(repo, end, key)))).flat();
  const text = `${type === 'relates' ? 'Related to' : 'Duplicate of'} ${keyOf(link.other)}`;
  return {
    exists: comments.length > 0,
    add: () => postComment(repo, number, text, key),
    remove: () => Promise.all(comments.map((comment) => removeComment(repo, comment))),
  };
}

export async function readLink(repo: Repository, number: number, link: IssueLink): Promise<LinkState> {
  const { type, ...ends } = directed(number, link);
  const [source, target] = await Promise.all([repo.issue(ends.source), repo.issue(ends.target)]);
  if (type === 'parent_of') return subIssue(repo, source, target);
  if (type === 'blocks') return dependency(repo, source, target);
  return mention(repo, number, link);
}
