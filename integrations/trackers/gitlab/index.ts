import { PiperError } from '../../../domain/errors.js';
import type { TrackerProvider } from '../provider.js';
import { GITLAB, gitlabClient } from './client.js';
import { gitlabProject } from './project.js';
import { user } from './records.js';
import { gitlabTracker } from './tracker.js';

const PATH = /^\w[\w.-]*(?:\/\w[\w.-]*)+$/;
const ISSUE_ADDRESS = /^https?:\/\/([^/\s]+)\/(\S+?)\/-\/(?:issues|work_items)\/(\d{1,15})(?:[/?#]\S*)?$/i;

export const gitlab: TrackerProvider = {
  ...GITLAB,
  kind: 'tracker',
  fields: ['token'],
  instructions:
    'Make a personal access token with the scope api. For a self-managed GitLab, also give its address as url.',
  ownHost: true,
  capabilities: {
    statuses: false,
    close_reasons: false,
    assignees: 'By login, name or public email; one on the free tier',
    custom_fields: false,
    links: 'Related, duplicate as a comment, and blocking with Premium',
    uploads: true,
    milestones: true,
    pull_requests: 'Merge requests',
    releases: true,
    once: 'A hidden marker',
  },
  tested: "The contract suite, against Piper's own fake; never against the live service.",

  check: async (credentials, settings) => (await gitlabClient(credentials, settings).api.json(user, '/user')).username,

  // An address is refused: its host might not be the one connected, where the same path could be a stranger's project.
  parseRepository(given) {
    if (PATH.test(given)) return given;
    throw new PiperError('invalid', "Give the GitLab project's path, such as group/app, without the host.");
  },

  parseIssue(given) {
    const [, site, repository, digits] = ISSUE_ADDRESS.exec(given) ?? [];
    return repository ? { site, repository, number: Number(digits) } : undefined;
  },

  open: (connection, path, settings) =>
    gitlabTracker(gitlabProject(gitlabClient(connection, settings), path), connection.account),
};
