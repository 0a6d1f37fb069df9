import { connectionStore } from '../../db/connections.js';
import type { Owner } from '../../domain/context.js';
import { PiperError } from '../../domain/errors.js';
import { calendarConnectors } from '../calendars/index.js';
import type { Connector } from '../connector.js';
import { type AccountDeps, isAnswering, openAccount } from '../credentials.js';
import type { Docs, DocsAdapter } from './docs.js';

export interface DocsProvider extends Connector {
  capabilities: { searches: string; publishes_under_page: boolean; publishes_once: string };
  tested: string;
  /** What people call it in a sentence. */
  names: string[];
  load(): Promise<DocsAdapter>;
}

const notion = () => import('./notion/index.js');
const confluence = () => import('./confluence/index.js');

/** Those with a connection of their own. */
export const docsConnectors: DocsProvider[] = [
  {
    provider: 'notion',
    title: 'Notion',
    kind: 'docs',
    names: ['notion'],
    fields: ['token'],
    instructions: 'Give the token of an integration from notion.so/my-integrations, and share your pages with it.',
    capabilities: { searches: 'titles', publishes_under_page: true, publishes_once: 'looks before it tries again' },
    tested: "A fake of our own with Notion's documented limits; requests are typed by @notionhq/client",
    load: async () => (await notion()).notion,
    check: async (credentials, settings) => (await notion()).checkNotion(credentials, settings),
  },
  {
    provider: 'confluence',
    title: 'Confluence',
    kind: 'docs',
    names: ['confluence'],
    fields: ['url', 'email', 'token'],
    instructions: 'Give the address of your Confluence Cloud site, your e-mail address and an Atlassian API token.',
    ownHost: true,
    capabilities: { searches: 'titles and text', publishes_under_page: true, publishes_once: 'titles are unique' },
    tested: 'A fake of our own that parses CQL and refuses malformed XHTML',
    load: async () => (await confluence()).confluence,
    check: async (credentials, settings) => (await confluence()).checkConfluence(credentials, settings),
  },
];

/** Google Docs uses the calendar's connection. */
const googleDocs = calendarConnectors
  .filter(({ provider }) => provider === 'google')
  .map(
    (connector): DocsProvider => ({
      ...connector,
      title: 'Google Docs',
      kind: 'docs',
      names: ['google', 'drive', 'gdoc', 'gdocs'],
      capabilities: {
        searches: 'titles and text',
        publishes_under_page: false,
        publishes_once: 'looks before it tries again',
      },
      tested: "A fake of our own that parses Drive's queries and checks scopes",
      load: async () => (await import('./google/index.js')).googleDocs,
    }),
  );

export const docsProviders: DocsProvider[] = [...docsConnectors, ...googleDocs];

export function docsProviderOf(provider: string): DocsProvider {
  const found = docsProviders.find((candidate) => candidate.provider === provider);
  if (found) return found;
  throw new PiperError('unsupported', `This version of Piper cannot read pages from ${provider}.`);
}

/** The providers that a user has connected, each with the state of its connection. */
export async function connectedDocs({ db, secrets }: AccountDeps, owner: Owner) {
  const saved = await connectionStore(db, secrets, owner).list();
  return docsProviders.flatMap((entry) =>
    saved.filter(({ provider }) => provider === entry.provider).map((row) => ({ ...entry, ...row })),
  );
}

/** A user's wiki at one provider, for one request or activity. Throws `not_connected` if they have none. */
export async function openDocs(deps: AccountDeps, owner: Owner, provider: string) {
  const entry = docsProviderOf(provider);
  const [adapter, account] = await Promise.all([entry.load(), openAccount(deps, owner, entry)]);
  // A breaker goes by the connection, and an outage of the documents must not shut out a calendar that shares it.
  const guarded = isAnswering(owner) && docsConnectors.includes(entry);
  return {
    title: entry.title,
    idIn: (address: string) => (URL.canParse(address) ? adapter.idIn(new URL(address), account.connection) : undefined),
    use: <T>(call: (docs: Docs) => Promise<T>): Promise<T> =>
      account.use((connection) => call(adapter.open(connection, deps.settings)), { guarded }),
  };
}
