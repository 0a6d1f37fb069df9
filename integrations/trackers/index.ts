import type { Settings } from '../../config/settings.js';
import type { Owner } from '../../domain/context.js';
import { isKind, PiperError } from '../../domain/errors.js';
import { hasName, type IssueAddress, parseIssueKey } from '../../domain/issue.js';
import {
  BUILT_IN,
  isCalled,
  type Project,
  repositoryOf,
  type TrackerConfig,
  type TrackerLocation,
} from '../../domain/project.js';
import type { Connector } from '../connector.js';
import { type AccountDeps, isAnswering, openAccount } from '../credentials.js';
import { noCustomFields } from './checks.js';
import { connectedTracker } from './connected.js';
import { github } from './github/index.js';
import { gitlab } from './gitlab/index.js';
import { jira } from './jira/index.js';
import { linear } from './linear/index.js';
import { builtIn, localTracker, parseLocalAddress } from './local.js';
import type { TrackerProvider } from './provider.js';
import type { Tracker } from './tracker.js';

const LOCAL = builtIn.provider;
const providers: TrackerProvider[] = [github, gitlab, jira, linear];

export const trackerConnectors: Connector[] = providers;

function providerNamed(name: string): TrackerProvider {
  const found = providers.find(({ provider }) => provider === name);
  if (found) return found;
  const known = [LOCAL, ...providers.map(({ provider }) => provider)].join(', ');
  throw new PiperError('invalid', `Piper has no tracker called "${name}". Use one of: ${known}.`);
}

function parseLocation(given: Partial<TrackerLocation>, settings: Settings): TrackerLocation {
  const provider = (given.provider ?? settings.ISSUE_TRACKER).trim().toLowerCase();
  const repository = given.repository?.trim() ?? '';
  if (provider !== LOCAL)
    return { provider, repository: providerNamed(provider).parseRepository(repository, settings) };
  if (!repository) return { provider };
  throw new PiperError('invalid', 'The built-in tracker has no repository. Leave it out, or name another provider.');
}

export type GivenTracker = Partial<Omit<TrackerConfig, 'fallback'>> & { fallback?: Partial<TrackerLocation> | null };

/** Checks a project's tracker as a user gave it, and gives the form to store. None at all means the built-in one. */
export function parseTrackerConfig(given: GivenTracker | undefined, settings: Settings): TrackerConfig {
  if (!given) return { provider: LOCAL, default_labels: [] };
  const default_labels = (given.default_labels ?? [])
    .map((label) => label.trim())
    .filter((label, index, all) => label && !hasName(all.slice(0, index), label));
  const config: TrackerConfig = { ...parseLocation(given, settings), default_labels };
  if (Object.keys(given.default_fields ?? {}).length > 0) {
    const { title, capabilities } = config.provider === LOCAL ? builtIn : providerNamed(config.provider);
    if (!capabilities.custom_fields) throw noCustomFields(title);
    config.default_fields = given.default_fields;
  }
  if (given.fallback) {
    config.fallback = parseLocation(given.fallback, settings);
    if (isCalled(config, repositoryOf(config.fallback))) {
      throw new PiperError('invalid', 'The fallback needs another repository than the tracker it stands in for.');
    }
  }
  return config;
}

/** What a repository's name means in a project: its tracker, its fallback, or another of the same or usual provider. */
export function trackerAt(config: TrackerConfig, name: string | undefined, settings: Settings): TrackerLocation {
  const own = [config, config.fallback].find((location) => name === undefined || isCalled(location, name));
  if (own) return { provider: own.provider, repository: own.repository };
  if (name?.toLowerCase() === BUILT_IN) return { provider: LOCAL };
  try {
    return parseLocation({ provider: config.provider, repository: name }, settings);
  } catch (error) {
    if (!isKind(error, 'invalid') || (config.provider !== LOCAL && !name?.includes('/'))) throw error;
    return parseLocation({ repository: name }, settings);
  }
}

/** Reads a number, or any tracker's key or address. Undefined for other text, such as words from a title. */
export function parseIssueName(name: string, settings: Settings): IssueAddress | undefined {
  const digits = /^(?:(?:issue|ticket|bug) )?#?(\d{1,15})$/i.exec(name)?.[1];
  if (digits) return { number: Number(digits) };
  const local = parseLocalAddress(name);
  if (local) return local;
  for (const { provider, parseIssue } of providers) {
    const found = parseIssue(name, settings);
    if (found) return { provider, ...found };
  }
  return parseIssueKey(name);
}

/** The project's tracker, with this user's own credentials. It sends nothing to the provider. */
export async function openTracker(deps: AccountDeps, owner: Owner, project: Project): Promise<Tracker> {
  const { db, settings } = deps;
  const { provider, repository = '' } = project.tracker;
  if (provider === LOCAL) return localTracker(db, settings, owner, project);
  const remote = providerNamed(provider);
  const account = await openAccount(deps, owner, remote);
  const name = remote.parseRepository(repository, settings);
  // A request only reads, since every write is a workflow's.
  const options = { guarded: isAnswering(owner), settings };
  return connectedTracker(account, (connection) => remote.open(connection, name, settings), options);
}
