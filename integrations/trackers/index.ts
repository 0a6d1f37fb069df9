import type { Settings } from '../../config/settings.js';
import { connectionStore } from '../../db/connections.js';
import type { Database } from '../../db/schema.js';
import type { Secrets } from '../../db/secrets.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { hasName, type IssueAddress } from '../../domain/issue.js';
import type { Project, TrackerConfig } from '../../domain/project.js';
import type { Connector } from '../connector.js';
import { github } from './github/index.js';
import { localTracker, parseLocalAddress } from './local.js';
import type { TrackerProvider } from './provider.js';
import type { Tracker } from './tracker.js';

const LOCAL = 'local';
const providers: TrackerProvider[] = [github];

export const trackerConnectors: Connector[] = providers;

function providerNamed(name: string): TrackerProvider {
  const found = providers.find(({ provider }) => provider === name);
  if (found) return found;
  const known = [LOCAL, ...providers.map(({ provider }) => provider)].join(', ');
  throw new PiperError('invalid', `Piper has no tracker called "${name}". Use one of: ${known}.`);
}

/** Checks a project's tracker as a user gave it, and gives the form to store. None at all means the built-in one. */
export function parseTrackerConfig(given: Partial<TrackerConfig> | undefined, settings: Settings): TrackerConfig {
  if (!given) return { provider: LOCAL, default_labels: [] };
  const provider = (given.provider ?? settings.ISSUE_TRACKER).trim().toLowerCase();
  const repository = given.repository?.trim() ?? '';
  const default_labels = (given.default_labels ?? [])
    .map((label) => label.trim())
    .filter((label, index, all) => label && !hasName(all.slice(0, index), label));
  if (provider !== LOCAL) {
    return { provider, repository: providerNamed(provider).parseRepository(repository, settings), default_labels };
  }
  if (!repository) return { provider, default_labels };
  throw new PiperError('invalid', 'The built-in tracker has no repository. Leave it out, or name another provider.');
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
  return undefined;
}

/** The project's tracker, with this user's own credentials. It sends nothing to the provider. */
export async function openTracker(
  { db, secrets, settings }: { db: Database; secrets: Secrets; settings: Settings },
  owner: Owner,
  project: Project,
): Promise<Tracker> {
  const { provider, repository = '' } = project.tracker;
  if (provider === LOCAL) return localTracker(db, settings, owner, project);
  const { title, open, parseRepository } = providerNamed(provider);
  const connection = await connectionStore(db, secrets, owner).load(provider);
  if (connection) return open(connection, parseRepository(repository, settings), settings);
  const advice = `Run \`piper connect ${provider}\`, or PUT your token to /api/v1/integrations/${provider}.`;
  throw new PiperError('not_connected', `You have not connected ${title}. ${advice}`, { provider });
}
