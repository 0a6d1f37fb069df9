import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import { directoryOf } from '../people.js';
import { naming, remembered } from '../remote.js';
import { JIRA, type jiraClient } from './client.js';
import { entry, type RawIssue, rawIssue, user } from './records.js';

const details = z.object({
  issueTypes: z.array(entry.extend({ subtask: z.boolean(), hierarchyLevel: z.number().default(0) })),
  versions: z.array(entry).default([]),
});

/** One Jira project as one user: what the parts of the adapter share. */
export function jiraProject(client: ReturnType<typeof jiraClient>, key: string, account: string) {
  const { api } = client;
  const keyOf = (number: number) => `${key}-${number}`;
  const myself = remembered(() => api.json(user, '/myself'));

  async function searchPeople(query: string) {
    const found =
      query === account
        ? [await myself()]
        : await api.json(z.array(user), '/user/assignable/search', { query: { project: key, query, maxResults: 100 } });
    return found.map(({ accountId, displayName, emailAddress }) => ({
      id: accountId,
      name: displayName,
      email: emailAddress,
    }));
  }

  return {
    ...client,
    key,
    keyOf,
    myself,
    people: directoryOf(searchPeople),
    details: remembered(() => naming(`Jira project ${key}`, api.json(details, `/project/${key}`))),

    async issue(number: number): Promise<RawIssue> {
      const request = api.json(rawIssue, `/issue/${keyOf(number)}`, { query: { expand: 'names,schema' } });
      const raw = await naming(`issue ${keyOf(number)} in Jira`, request);
      // Jira answers for an old key with the issue where it is now.
      if (raw.key === keyOf(number)) return raw;
      throw new PiperError('not_found', `${keyOf(number)} has moved, and is now ${raw.key}. Use that key.`, JIRA);
    },
  };
}

export type JiraProject = ReturnType<typeof jiraProject>;
