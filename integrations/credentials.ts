import { setTimeout as sleep } from 'node:timers/promises';
import type { CallOutcome, Metrics } from '../config/metrics.js';
import type { Settings } from '../config/settings.js';
import type { Bus } from '../db/bus.js';
import { type Connection, connectionStore, type Refused, type SavedConnection } from '../db/connections.js';
import { INBOX_TOPIC, notificationStore } from '../db/notifications.js';
import type { Database } from '../db/schema.js';
import type { Secrets } from '../db/secrets.js';
import { type Owner, ownerKey } from '../domain/context.js';
import { isKind, PiperError } from '../domain/errors.js';
import { md } from '../domain/markdown.js';
import type { Breakers } from './breakers.js';
import type { Connector } from './connector.js';
import { oauthClient, startPath } from './oauth/app.js';
import { requestTokens } from './oauth/tokens.js';

const REFRESH_AHEAD_MS = 60_000;
const LEASE_MARGIN_MS = 10_000;
const LOOK_AGAIN_MS = 100;
// One call to an adapter is several requests: discovery, pages, a look after a conflict.
const REQUESTS_PER_CALL = 4;

export interface AccountDeps {
  db: Database;
  secrets: Secrets;
  settings: Settings;
  breakers: Breakers;
  /** Without it, an open inbox finds a notice by its own polling. */
  bus?: Bus;
  metrics?: Metrics;
}

type Provider = Pick<Connector, 'provider' | 'title' | 'ownHost' | 'oauth'>;

/** One user's account at one provider, for one request or activity. */
export interface Account {
  /** As it was when opened. Its token may be stale, so send only what `use` gives. */
  connection: Connection;
  /**
   * Runs `call` with working credentials, and once more if it throws `not_connected` and newer ones can be had.
   * The same object is passed until they change. `guarded` puts the call behind the provider's breaker.
   */
  use<T>(call: (connection: Connection) => Promise<T>, options?: { guarded?: boolean }): Promise<T>;
}

/** A person is waiting for this answer. A workflow or a schedule has its own retries, which no breaker should delay. */
export const isAnswering = (owner: Owner): boolean =>
  'isAdmin' in owner && 'source' in owner && owner.source !== 'schedule';

export function howToConnect(connector: Provider, settings: Settings): string {
  const { provider } = connector;
  return oauthClient(connector, settings)
    ? `Open ${settings.PIPER_PUBLIC_URL ?? ''}${startPath(provider)} in your browser, or run \`piper connect ${provider}\`.`
    : `Run \`piper connect ${provider}\`, or PUT your token to /api/v1/integrations/${provider}.`;
}

const expiresWithin = ({ expires_at }: Connection, ms: number) => Date.parse(expires_at ?? '') - Date.now() < ms;

/** The one way to a user's credentials. It sends nothing to the provider, and throws `not_connected` if there are none. */
export async function openAccount(deps: AccountDeps, owner: Owner, connector: Provider): Promise<Account> {
  const { db, secrets, settings, breakers, bus, metrics } = deps;
  const { provider, title } = connector;
  const store = connectionStore(db, secrets, owner);
  const client = oauthClient(connector, settings);
  const advice = () => howToConnect(connector, settings);
  const notConnected = (what: string) => new PiperError('not_connected', `${what} ${advice()}`, { provider });
  const revoked = () => notConnected(`Piper's access to ${title} has expired or been revoked.`);

  async function load(): Promise<SavedConnection> {
    const saved = await store.load(provider);
    if (!saved) throw notConnected(`You have not connected ${title}.`);
    if (saved.refused === 'grant') throw revoked();
    return saved;
  }

  async function markRefused(saved: SavedConnection, refused: Refused): Promise<void> {
    await db.transaction().execute(async (trx) => {
      if (!(await connectionStore(trx, secrets, owner).setRefused(saved, refused)) || saved.refused) return;
      await notificationStore(trx, owner).add({
        // The day is for a token that is refused on and off, which would otherwise be news each time.
        key: `reconnect:${provider}:${saved.updated_at}:${new Date().toISOString().slice(0, 10)}`,
        kind: 'reconnect',
        text: `${md`${title} no longer accepts your connection as ${saved.account}, so connect it again.`} ${advice()}`,
        late: false,
      });
    });
    bus?.publish(owner, INBOX_TOPIC);
  }

  /** Newer credentials than `stale`, whoever got them. Undefined if there is no way to any. */
  async function renew(stale: SavedConnection): Promise<SavedConnection | undefined> {
    const leaseMs = settings.PIPER_PROVIDER_TIMEOUT_MS + LEASE_MARGIN_MS;
    for (const giveUpAtMs = Date.now() + leaseMs; Date.now() < giveUpAtMs; await sleep(LOOK_AGAIN_MS)) {
      const saved = await load();
      if (saved.sealed !== stale.sealed) return saved;
      const { refresh_token } = saved;
      if (!client || !refresh_token) return undefined;
      if (!(await store.claimRefresh(saved, leaseMs))) continue;
      try {
        const tokens = await requestTokens(client, settings, { grant_type: 'refresh_token', refresh_token });
        await store.endRefresh(saved, { ...saved, ...tokens });
      } catch (error) {
        const dead = isKind(error, 'not_connected');
        if (dead) await markRefused(saved, 'grant');
        await store.endRefresh(saved);
        // Whatever became of the refresh, the call that it was for has not been carried out.
        if (isKind(error, 'unavailable')) throw notRenewed(error.message, error.retryAfterMs);
        if (!dead) throw error;
      }
      // Read back, since the user may have disconnected or connected again meanwhile.
      return load();
    }
    throw notRenewed('Try again shortly.');
  }

  function notRenewed(reason: string, retryAfterMs?: number): PiperError {
    const message = `Your ${title} token could not be renewed just now. ${reason}`;
    return new PiperError('unavailable', message, { provider, retryAfterMs, neverSent: true });
  }

  let current = await load();

  async function renewIfExpiring(): Promise<void> {
    if (!expiresWithin(current, REFRESH_AHEAD_MS)) return;
    try {
      current = (await renew(current)) ?? current;
    } catch (error) {
      if (isKind(error, 'not_connected') || expiresWithin(current, 0)) throw error;
    }
  }

  function guard<T>({ updated_at }: SavedConnection, call: () => Promise<T>): Promise<T> {
    // Connecting again starts a fresh breaker, so that a corrected address works at once.
    const name = connector.ownHost ? `${provider}:${ownerKey(owner)}:${updated_at}` : provider;
    return breakers.run(name, call, { timeoutMs: settings.PIPER_PROVIDER_TIMEOUT_MS * REQUESTS_PER_CALL });
  }

  /** A breaker measures its own calls. */
  async function measure<T>(call: () => Promise<T>): Promise<T> {
    const startedAt = performance.now();
    let outcome: CallOutcome = 'ok';
    try {
      return await call();
    } catch (error) {
      outcome = error instanceof PiperError && error.kind !== 'unavailable' ? 'refused' : 'failed';
      throw error;
    } finally {
      metrics?.observeCall(provider, outcome, performance.now() - startedAt);
    }
  }

  return {
    connection: current,
    async use(call, { guarded = false } = {}) {
      await renewIfExpiring();
      for (let attempt = 1; ; attempt++) {
        const used = current;
        try {
          const result = await (guarded ? guard(used, () => call(used)) : measure(() => call(used)));
          // The call has been carried out, so nothing may fail it now.
          if (used.refused && (await store.setRefused(used, null).catch(() => false))) used.refused = null;
          return result;
        } catch (error) {
          if (!isKind(error, 'not_connected')) throw error;
          const renewed = attempt === 1 && (await renew(used));
          if (!renewed) {
            await markRefused(used, 'token');
            throw error;
          }
          current = renewed;
        }
      }
    },
  };
}
