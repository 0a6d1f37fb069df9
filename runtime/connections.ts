import { type Credentials, connectionStore } from '../db/connections.js';
import type { Owner } from '../domain/context.js';
import { isKind, PiperError } from '../domain/errors.js';
import { listOf } from '../domain/words.js';
import { calendarConnectors } from '../integrations/calendars/index.js';
import type { Connector } from '../integrations/connector.js';
import { trackerConnectors } from '../integrations/trackers/index.js';
import type { Services } from './services.js';

const connectors: Connector[] = [...trackerConnectors, ...calendarConnectors];

function connectorOf(provider: string): Connector {
  const connector = connectors.find((candidate) => candidate.provider === provider);
  if (connector) return connector;
  const known = listOf(
    connectors.map((candidate) => candidate.provider),
    'or',
  );
  throw new PiperError('not_found', `Piper has no integration called ${provider}. Use ${known}.`);
}

/** A user's connections to providers. Credentials go in and are never given back. */
export function connections({ db, secrets, settings }: Services, owner: Owner) {
  const store = connectionStore(db, secrets, owner);

  async function list() {
    const saved = await store.list();
    return connectors.map(({ provider, title, kind, fields, instructions }) => {
      const { account = null, updated_at = null } = saved.find((row) => row.provider === provider) ?? {};
      return { provider, title, kind, fields, instructions, connected: account !== null, account, updated_at };
    });
  }

  return {
    list,

    async save(provider: string, credentials: Credentials) {
      const { title, fields, instructions, check } = connectorOf(provider);
      const missing = fields.filter((field) => !credentials[field]);
      if (missing.length > 0) throw new PiperError('invalid', `${title} needs ${listOf(missing)}. ${instructions}`);
      const account = await check(credentials, settings).catch((error) => {
        throw isKind(error, 'not_connected') ? new PiperError('invalid', error.message, { provider }) : error;
      });
      await store.save(provider, account, credentials);
      return (await list()).find((integration) => integration.provider === provider);
    },

    async remove(provider: string): Promise<void> {
      const { title } = connectorOf(provider);
      if (!(await store.remove(provider))) throw new PiperError('not_found', `${title} is not connected.`);
    },
  };
}
