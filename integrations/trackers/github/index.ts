import type { Settings } from '../../../config/settings.js';
import { PiperError } from '../../../domain/errors.js';
import { githubOAuth } from '../../oauth/github.js';
import type { TrackerProvider } from '../provider.js';
import { githubClient } from './client.js';
import { account } from './records.js';
import { Repository } from './repository.js';
import { githubTracker } from './tracker.js';

/** An address, with or without its scheme, or the `git@host:` form. */
const ADDRESS = /^(?:(?:https?|ssh):\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+|localhost)(?::\d+)?[:/]([^/]+\/[^/?#]+)/i;
const NAME = /^\w[\w-]*\/(?!\.\.?$)[\w.-]+$/;
const ISSUE_ADDRESS =
  /^(?:https?:\/\/)?(?<host>[\w.-]+)(?::\d+)?\/(?<repository>[\w.-]+\/[\w.-]+)\/(?:issues|pull)\/(?<number>\d{1,15})(?:[/?#]\S*)?$/i;

const site = (host: string) => host.toLowerCase().replace(/^(api|www)\./, '');
const ourSite = (settings: Settings) => site(new URL(settings.GITHUB_API_URL).hostname);
/** github.com is always taken, since GITHUB_API_URL may be a proxy in front of it. */
const isOurs = (host: string, settings: Settings) => [ourSite(settings), 'github.com'].includes(site(host));

export const github: TrackerProvider = {
  provider: 'github',
  title: 'GitHub',
  kind: 'tracker',
  fields: ['token'],
  instructions:
    'Make a token at https://github.com/settings/personal-access-tokens that can write Issues, and read Pull requests and Contents.',
  oauth: githubOAuth,
  capabilities: {
    statuses: false,
    close_reasons: true,
    assignees: 'Several, by login',
    custom_fields: false,
    links: 'Related and duplicate as comments',
    uploads: false,
    milestones: true,
    pull_requests: true,
    releases: true,
    once: 'A hidden marker',
  },
  tested: 'The contract suite, through Octokit against the `emulate` package; never against the live service.',

  async check({ token = '' }, settings) {
    if (!/^[!-~]+$/.test(token)) {
      throw new PiperError('invalid', 'That is not a GitHub token. Copy it again, without spaces or line breaks.');
    }
    const request = githubClient(token, settings);
    return (await request('your account', account, ({ rest }) => rest.users.getAuthenticated())).data;
  },

  parseRepository(given, settings) {
    const [, host, path = given] = ADDRESS.exec(given) ?? [];
    if (host && !isOurs(host, settings)) {
      const advice = 'Name a repository there, or have GITHUB_API_URL changed.';
      throw new PiperError(
        'invalid',
        `That address is on ${host}, and Piper's GitHub is ${ourSite(settings)}. ${advice}`,
      );
    }
    const name = path.replace(/(\.git)?\/?$/, '');
    if (NAME.test(name)) return name;
    throw new PiperError('invalid', 'Give the GitHub repository as owner/name, or as its address.');
  },

  parseIssue(given, settings) {
    const { host, repository, number } = ISSUE_ADDRESS.exec(given)?.groups ?? {};
    if (!repository) return undefined;
    return { repository, number: Number(number), unknown_host: host && !isOurs(host, settings) ? host : undefined };
  },

  open: ({ token = '', account: login }, repository, settings) =>
    githubTracker(new Repository(repository, token, settings), login),
};
