import { z } from 'zod';
import { type CloseReason, hasName } from '../../../domain/issue.js';
import { checkComment, checkIssue, searchWords } from '../checks.js';
import { keyIn, MARKER_LENGTH, withMarker, withoutMarker } from '../marker.js';
import type { Tracker, TrackerLimits } from '../tracker.js';
import type { Send } from './client.js';
import { commentsWithKey, latestComments, postComment, readComment, removeComment } from './comments.js';
import { githubError } from './failure.js';
import { readLink } from './links.js';
import { list } from './list.js';
import { milestoneNumber, milestones, pullRequests, releases } from './planning.js';
import { keyOf, label, rawIssue, toComment, toIssue } from './records.js';
import type { Repository } from './repository.js';
import { findCreated, lookBackFrom, scan } from './scan.js';
import { isLogin, search } from './search.js';

const limits: TrackerLimits = { titleLength: 256, bodyLength: 65_536 - MARKER_LENGTH, writesPerMinute: 80 };

interface Patch {
  title?: string;
  body?: string;
  milestone?: number | null;
  state?: 'open' | 'closed';
  state_reason?: CloseReason | 'reopened';
}

export function githubTracker(repo: Repository, login: string): Tracker {
  const at = (number: number) => ({ ...repo.at, issue_number: number });
  const get = async (number: number) => toIssue(await repo.issue(number));
  const write = async (send: Send, number?: number) => toIssue(await repo.call(rawIssue, send, number));
  const patch = (number: number, fields: Patch) =>
    write(({ rest }) => rest.issues.update({ ...at(number), ...fields }), number);

  return {
    provider: 'github',
    title: 'GitHub',
    limits,
    dedupes: false,
    me: async () => login,
    keyOf,
    get,
    list: (query) => list(repo, query),
    search: async (text, query) => search(repo, searchWords(text), query),
    scan: ({ since, cursor }) => scan(repo, since, cursor),

    async create({ title, body, labels, assignees }, key) {
      checkIssue(limits, { title, body });
      const params = { ...repo.at, title, body: withMarker(body, key), labels, assignees };
      return write(({ rest }) => rest.issues.create(params));
    },
    findCreated: (key, since) => findCreated(repo, key, since),

    async update(number, { title, body, milestone }) {
      checkIssue(limits, { title, body });
      const key = keyIn((await repo.issue(number)).body);
      const fields: Patch = { title };
      if (body !== undefined) fields.body = key ? withMarker(body, key) : withoutMarker(body);
      if (milestone !== undefined)
        fields.milestone = milestone === null ? null : await milestoneNumber(repo, milestone);
      return patch(number, fields);
    },

    async addLabels(number, names) {
      const issue = await get(number);
      const labels = names.filter((name) => !hasName(issue.labels, name));
      if (labels.length === 0) return issue;
      await repo.call(z.unknown(), ({ rest }) => rest.issues.addLabels({ ...at(number), labels }), number);
      return get(number);
    },

    async removeLabels(number, names) {
      const issue = await get(number);
      const labels = issue.labels.filter((name) => hasName(names, name));
      if (labels.length === 0) return issue;
      // In an address these mean a folder, and the address of the folder removes every label.
      if (labels.includes('.') || labels.includes('..')) {
        throw githubError('unsupported', 'A label named "." or ".." can only be removed on GitHub itself.');
      }
      for (const name of labels) {
        await repo.orAbsent(
          repo.call(z.unknown(), ({ rest }) => rest.issues.removeLabel({ ...at(number), name }), number),
        );
      }
      return get(number);
    },

    async assigneeCalled(assignee) {
      if (!isLogin(assignee)) return undefined;
      const check = repo.call(z.unknown(), ({ rest }) => rest.issues.checkUserCanBeAssigned({ ...repo.at, assignee }));
      return repo.orAbsent(check.then(() => assignee));
    },

    async assign(number, names) {
      const issue = await get(number);
      const assignees = names.filter((name) => !hasName(issue.assignees, name));
      if (assignees.length === 0) return issue;
      return write(({ rest }) => rest.issues.addAssignees({ ...at(number), assignees }), number);
    },

    async unassign(number, names) {
      const issue = await get(number);
      const assignees = issue.assignees.filter((name) => hasName(names, name));
      if (assignees.length === 0) return issue;
      return write(({ rest }) => rest.issues.removeAssignees({ ...at(number), assignees }), number);
    },

    async close(number, reason) {
      const issue = await get(number);
      return issue.close_reason === reason ? issue : patch(number, { state: 'closed', state_reason: reason });
    },

    async reopen(number) {
      const issue = await get(number);
      return issue.state === 'open' ? issue : patch(number, { state: 'open', state_reason: 'reopened' });
    },

    async comment(number, body, key) {
      checkComment(limits, body);
      const timed = repo.withDeadline();
      await timed.issue(number);
      return toComment(await postComment(timed, number, body, key));
    },
    latestComments: async (issue, limit) => (await latestComments(repo, issue, limit)).map(toComment),
    async findComment(number, key, since) {
      const [found] = await commentsWithKey(repo, number, key, lookBackFrom(since));
      return found && toComment(found);
    },
    getComment: (number, id) => readComment(repo, number, id).then((found) => found && toComment(found)),
    async deleteComment(number, id) {
      const found = await readComment(repo, number, id);
      if (found) await removeComment(repo, found);
    },

    async link(number, link) {
      const { exists, add } = await readLink(repo.withDeadline(), number, link);
      if (!exists) await add();
    },
    async unlink(number, link) {
      const { exists, remove } = await readLink(repo, number, link);
      if (exists) await remove();
    },
    isLinked: async (number, link) => (await readLink(repo, number, link)).exists,

    labels: () => repo.all(label, ({ rest }, page) => rest.issues.listLabelsForRepo({ ...repo.at, ...page })),
    milestones: () => milestones(repo),
    checkMilestone: async (title) => void (await milestoneNumber(repo, title)),
    releases: () => releases(repo),
    pullRequests: (query) => pullRequests(repo, query),
  };
}
