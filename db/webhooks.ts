import { randomBytes } from 'node:crypto';
import { type Generated, sql } from 'kysely';
import { type Owner, ownerKey } from '../domain/context.js';
import type { Period } from '../domain/dates/days.js';
import { PiperError } from '../domain/errors.js';
import type { TrackerEvent, Webhook } from '../domain/webhook.js';
import {
  type Database,
  isUuid,
  json,
  type NullableJson,
  type OwnerColumns,
  ownedBy,
  ownerColumns,
  type Timestamp,
} from './schema.js';
import type { Secrets } from './secrets.js';

declare module './schema.js' {
  interface Tables {
    webhooks: OwnerColumns & Omit<Webhook, 'id'> & { id: Generated<string>; sealed: string; created_at: Timestamp };
    webhook_deliveries: OwnerColumns & {
      id: Generated<number>;
      webhook_id: string;
      delivery_id: string;
      body_hash: string;
      /** Null for a delivery that tells of nothing Piper follows, such as a ping. */
      event: NullableJson<TrackerEvent>;
      happened_at: Timestamp;
      pending: boolean;
      received_at: Timestamp;
    };
  }
}

const KEPT_DAYS = 90;
const COLUMNS = ['id', 'provider', 'repository', 'created_at'] as const;

const boundTo = (owner: Owner) => `${ownerKey(owner)}:webhook`;

export function webhookStore(db: Database, secrets: Secrets, owner: Owner) {
  const mine = db.selectFrom('webhooks').select(COLUMNS).where(ownedBy(owner));
  const lastDelivery = sql<string | null>`(
    select max(received_at) from webhook_deliveries where webhook_id = webhooks.id)`;

  return {
    list: () => mine.select(lastDelivery.as('last_delivery_at')).orderBy('created_at').execute(),

    /** A repository has one for each owner, so asking again gives the same address and secret. */
    async ensure(provider: string, repository: string) {
      const fresh = secrets.seal(randomBytes(32).toString('hex'), boundTo(owner));
      await db
        .insertInto('webhooks')
        .values({ ...ownerColumns(owner), provider, repository, sealed: fresh })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      const { sealed, ...webhook } = await mine
        .select('sealed')
        .where('provider', '=', provider)
        .where(sql<boolean>`lower(repository) = lower(${repository})`)
        .executeTakeFirstOrThrow();
      const secret = secrets.open(sealed, boundTo(owner));
      if (secret) return { ...webhook, secret };
      const advice = `Restore the earlier PIPER_SECRET_KEY, or DELETE /api/v1/webhooks/${webhook.id} and ask again.`;
      throw new PiperError('conflict', `That webhook's secret cannot be read. ${advice}`);
    },

    async remove(id: string): Promise<boolean> {
      const query = db.deleteFrom('webhooks').where(ownedBy(owner)).where('id', '=', id);
      return isUuid(id) && (await query.executeTakeFirstOrThrow()).numDeletedRows > 0;
    },
  };
}

/** Whose webhook an address names. A delivery has no other owner. */
export async function findWebhook(db: Database, secrets: Secrets, provider: string, id: string) {
  if (!isUuid(id)) return undefined;
  const found = await db
    .selectFrom('webhooks')
    .innerJoin('users', 'users.id', 'webhooks.user_id')
    .select(['user_id as userId', 'workspace_id as workspaceId', 'timezone', 'webhooks.id', 'repository', 'sealed'])
    .where('webhooks.id', '=', id)
    .where('provider', '=', provider)
    .executeTakeFirst();
  const secret = found && secrets.open(found.sealed, boundTo(found));
  if (!found || !secret) return undefined;
  const { userId, workspaceId, timezone, repository } = found;
  return { holder: { userId, workspaceId, timezone }, webhook: { id: found.id, provider, repository }, secret };
}

export function deliveryStore(db: Database, owner: Owner) {
  return {
    /** False for a repeat. */
    async add(delivery: { webhook_id: string; delivery_id: string; body_hash: string }, event?: TrackerEvent) {
      const about = { event: event && json(event), happened_at: event?.at ?? new Date().toISOString() };
      const added = await db
        .insertInto('webhook_deliveries')
        .values({ ...ownerColumns(owner), ...delivery, ...about, pending: event?.item.kind === 'issue' })
        .onConflict((conflict) => conflict.doNothing())
        .returning('id')
        .executeTakeFirst();
      return added !== undefined;
    },

    /** Oldest first. */
    pending: (webhookId: string, limit: number) =>
      db
        .selectFrom('webhook_deliveries')
        .select(['id', 'event'])
        .where(ownedBy(owner))
        .where('webhook_id', '=', webhookId)
        .where(sql<boolean>`pending`)
        .orderBy('id')
        .limit(limit)
        .$narrowType<{ event: TrackerEvent }>()
        .execute(),

    /** Also forgets the webhook's old deliveries. */
    async settle(webhookId: string, ids: number[]): Promise<void> {
      const its = sql<boolean>`${ownedBy(owner)} and webhook_id = ${webhookId}`;
      await db.updateTable('webhook_deliveries').set({ pending: false }).where(its).where('id', 'in', ids).execute();
      const old = sql<boolean>`received_at < now() - ${KEPT_DAYS} * interval '1 day'`;
      await db.deleteFrom('webhook_deliveries').where(its).where(old).execute();
    },

    /** Latest first. */
    during: ({ from, to }: Period, limit: number) =>
      db
        .selectFrom('webhook_deliveries')
        .innerJoin('webhooks', 'webhooks.id', 'webhook_id')
        .select(['provider', 'repository', 'event'])
        .where(ownedBy(owner, 'webhook_deliveries'))
        .where('event', 'is not', null)
        .where('happened_at', '>=', from)
        .where('happened_at', '<', to)
        .orderBy('happened_at', 'desc')
        .orderBy('webhook_deliveries.id', 'desc')
        .limit(limit)
        .$narrowType<{ event: TrackerEvent }>()
        .execute(),
  };
}
