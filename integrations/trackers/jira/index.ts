import { PiperError } from '../../../domain/errors.js';
import type { TrackerProvider } from '../provider.js';
import { JIRA, jiraClient } from './client.js';
import { jiraProject } from './project.js';
import { user } from './records.js';
import { jiraTracker } from './tracker.js';

const ISSUE_ADDRESS = /^https?:\/\/([^/\s]+)\/(?:browse\/|\S*[?&]selectedIssue=)([a-z]\w*)-(\d{1,15})(?:[/?&#]\S*)?$/i;

export const jira: TrackerProvider = {
  ...JIRA,
  kind: 'tracker',
  fields: ['url', 'email', 'token'],
  instructions:
    "Give your site's address, your Atlassian email address, and a token without scopes from https://id.atlassian.com/manage-profile/security/api-tokens.",
  ownHost: true,
  capabilities: {
    statuses: true,
    close_reasons: 'Where the workflow has them',
    assignees: 'One, by name or email',
    custom_fields: true,
    links: true,
    uploads: true,
    milestones: 'Fix versions',
    pull_requests: false,
    releases: false,
    once: 'A hidden property',
  },
  tested:
    "The contract suite, against Piper's own fake, which checks rich text against Atlassian's schema; never against the live service.",

  check: async (credentials, settings) =>
    (await jiraClient(credentials, settings).api.json(user, '/myself')).displayName,

  parseRepository(given) {
    if (/^[a-z]\w{1,49}$/i.test(given)) return given.toUpperCase();
    throw new PiperError('invalid', "Give the Jira project's key: PM, if its issues are PM-1, PM-2 and so on.");
  },

  parseIssue(given) {
    const [, site, key, digits] = ISSUE_ADDRESS.exec(given) ?? [];
    return key ? { site, repository: key.toUpperCase(), number: Number(digits) } : undefined;
  },

  open: (connection, key, settings) =>
    jiraTracker(jiraProject(jiraClient(connection, settings), key, connection.account), connection.account),
};
