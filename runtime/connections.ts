import type { Settings } from '../config/settings.js';
import { chatLinkStore } from '../db/chat-links.js';
import { type Credentials, connectionStore } from '../db/connections.js';
import type { Owner } from '../domain/context.js';
import { isKind, PiperError } from '../domain/errors.js';
import { listOf } from '../domain/words.js';
import { calendarConnectors } from '../integrations/calendars/index.js';
import type { Connector } from '../integrations/connector.js';
import { howToConnect, openAccount } from '../integrations/credentials.js';
import { docsConnectors } from '../integrations/docs/index.js';
import { clientSettings, type OAuthClient, oauthClient, startPath } from '../integrations/oauth/app.js';
import { slackConnector } from '../integrations/oauth/slack.js';
import { trackerConnectors } from '../integrations/trackers/index.js';
import type { Services } from './services.js';

const connectors: Connector[] = [...trackerConnectors, ...calendarConnectors, ...docsConnectors, slackConnector];

function connectorOf(provider: string): Connector {
  const connector = connectors.find((candidate) => candidate.provider === provider);
  if (connector) return connector;
  const known = listOf(
    connectors.map((candidate) => candidate.provider),
    'or',
  );
  throw new PiperError('not_found', `Piper has no integration called ${provider}. Use ${known}.`);
}

export function oauthClientOf(provider: string, settings: Settings): OAuthClient {
  const connector = connectorOf(provider);
  const client = oauthClient(connector, settings);
  if (client) return client;
  const why = connector.oauth ? ` until an admin sets ${clientSettings(provider)}` : '';
  const message = `${connector.title} cannot be connected in the browser${why}. ${howToConnect(connector, settings)}`;
  throw new PiperError('unsupported', message);
}

/** A user's connections to providers. Credentials go in and are never given back. */
export function connections(services: Services, owner: Owner) {
  const { db, secrets, settings } = services;
  const store = connectionStore(db, secrets, owner);

  async function describer() {
    const [saved, links] = await Promise.all([store.list(), chatLinkStore(db, owner).list()]);
    return (connector: Connector) => {
      const { provider, title, kind, fields, instructions } = connector;
      const { account: name = null, updated_at = null, refused } = saved.find((row) => row.provider === provider) ?? {};
      // A chat is connected by its link, which can also be made there without a token, or pass to another user.
      const link = links.find((row) => row.provider === provider);
      const account = connector.person ? (link ? (name ?? link.person_id) : null) : name;
      const status = account === null ? 'not_connected' : refused ? 'reconnect' : 'connected';
      const oauth = oauthClient(connector, settings) !== undefined;
      const oauth_url = oauth ? `${settings.PIPER_PUBLIC_URL ?? ''}${startPath(provider)}` : null;
      const state = { status, connected: status === 'connected', account, updated_at } as const;
      return { provider, title, kind, fields, instructions, oauth, oauth_url, ...state };
    };
  }

  async function checkAndSave(connector: Connector, credentials: Credentials) {
    const { provider } = connector;
    const account = await connector.check(credentials, settings).catch((error) => {
      throw isKind(error, 'not_connected') ? new PiperError('invalid', error.message, { provider }) : error;
    });
    const person = await connector.person?.(credentials, settings);
    await db.transaction().execute(async (trx) => {
      await connectionStore(trx, secrets, owner).save(provider, account, credentials);
      if (person) await chatLinkStore(trx, owner).link(person);
    });
    return (await describer())(connector);
  }

  return {
    list: async () => connectors.map(await describer()),

    async save(provider: string, credentials: Credentials) {
      const connector = connectorOf(provider);
      const { title, fields, instructions } = connector;
      const missing = fields.filter((field) => !credentials[field]);
      if (missing.length > 0) throw new PiperError('invalid', `${title} needs ${listOf(missing)}. ${instructions}`);
      return checkAndSave(connector, credentials);
    },

    /** What OAuth gave, which need not have the fields that a user would type. */
    saveGranted: (provider: string, credentials: Credentials) => checkAndSave(connectorOf(provider), credentials),

    /** Asks the provider now, past any breaker. A provider's failure is the answer, not an error. */
    async check(provider: string) {
      const connector = connectorOf(provider);
      const { connected, updated_at } = (await describer())(connector);
      if (connected && !updated_at) {
        throw new PiperError('unsupported', `${connector.title} is linked without a token, so there is none to check.`);
      }
      let error: string | null = null;
      try {
        const account = await openAccount(services, owner, connector);
        await account.use((connection) => connector.check(connection, settings));
      } catch (failure) {
        if (!(failure instanceof PiperError)) throw failure;
        error = failure.message;
      }
      return { ok: error === null, error, integration: (await describer())(connector) };
    },

    async remove(provider: string): Promise<void> {
      const { title } = connectorOf(provider);
      const removed = await db.transaction().execute(async (trx) => {
        const links = chatLinkStore(trx, owner);
        const link = (await links.list()).find((row) => row.provider === provider);
        if (link) await links.unlink(link.provider);
        return (await connectionStore(trx, secrets, owner).remove(provider)) || link !== undefined;
      });
      if (!removed) throw new PiperError('not_found', `${title} is not connected.`);
    },
  };
}
