import { z } from 'zod';
import { PiperError } from '../../../domain/errors.js';
import type { TrackerProvider } from '../provider.js';
import { ask, LINEAR, linearApi } from './client.js';
import { person } from './records.js';
import { linearTeam } from './team.js';
import { linearTracker } from './tracker.js';

const ISSUE_ADDRESS = /^https?:\/\/linear\.app\/([^/\s]+)\/issue\/([a-z\d]+)-(\d{1,15})(?:[/?#]\S*)?$/i;
const viewer = person.extend({ organization: z.object({ urlKey: z.string() }) });

export const linear: TrackerProvider = {
  ...LINEAR,
  kind: 'tracker',
  fields: ['token'],
  instructions: 'Make a personal API key in Linear, under Settings, Security & access.',
  capabilities: {
    statuses: true,
    close_reasons: true,
    assignees: 'One, by user name, name or email',
    custom_fields: false,
    links: true,
    uploads: true,
    milestones: 'Projects',
    pull_requests: false,
    releases: false,
    once: 'An id that Piper chooses',
  },
  tested:
    "The contract suite, against Piper's own fake, whose GraphQL schema comes from the types of `@linear/sdk`; never against the live service.",

  /** The account is `workspace/name`, since two workspaces can each have a team with the same key. */
  async check({ token = '' }, settings) {
    const me = await ask(
      linearApi(token, settings),
      viewer,
      '{ result: viewer { displayName organization { urlKey } } }',
    );
    return `${me.organization.urlKey.toLowerCase()}/${me.displayName}`;
  },

  parseRepository(given) {
    if (/^[a-z][a-z\d]{0,9}$/i.test(given)) return given.toUpperCase();
    throw new PiperError('invalid', "Give the Linear team's key: ENG, if its issues are ENG-1, ENG-2 and so on.");
  },

  parseIssue(given) {
    const [, site, key, digits] = ISSUE_ADDRESS.exec(given) ?? [];
    return key ? { site, repository: key.toUpperCase(), number: Number(digits) } : undefined;
  },

  open: ({ token = '', account }, key, settings) =>
    linearTracker(linearTeam(linearApi(token, settings), key), account, settings),
};
