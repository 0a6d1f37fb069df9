import { sql } from 'kysely';
import { type BacklogMetrics, type IssueFacts, STALE_DAYS, TREND_WEEKS, type TrendWeek } from '../domain/backlog.js';
import type { Owner } from '../domain/context.js';
import { type Database, ownedBy } from './schema.js';

const AGES = [
  { age: 'under a week', from: 0, to: 7 },
  { age: '1 to 4 weeks', from: 7, to: 28 },
  { age: '1 to 3 months', from: 28, to: 91 },
  { age: '3 to 12 months', from: 91, to: 365 },
  { age: 'over a year', from: 365, to: Infinity },
];

const daysAgo = (days: number) => sql`now() - ${days} * interval '1 day'`;
const open = sql<boolean>`state = 'open'`;
const stale = sql<boolean>`${open} and updated_at < ${daysAgo(STALE_DAYS)}`;
const unassigned = sql<boolean>`${open} and assignees = '{}'`;
const ageDays = sql<number>`greatest(extract(epoch from now() - created_at) / 86400, 0)::float`;
const howMany = (condition: unknown) => sql<number>`count(*) filter (where ${condition})`;

/** Counts over an index, which ask nothing of the tracker. */
export function figureStore(db: Database, owner: Owner, indexId: string) {
  const inIndex = sql<boolean>`${ownedBy(owner)} and index_id = ${indexId} and state <> 'gone'`;
  const issues = db.selectFrom('indexed_issues').where(inIndex);

  async function trend(timezone: string): Promise<TrendWeek[]> {
    const weekOf = (time: string) => sql`date_trunc('week', ${sql.raw(time)} at time zone ${timezone})::date`;
    const perWeek = (time: string) => sql`(
      select ${weekOf(time)} as week, count(*) as amount from indexed_issues
      where ${inIndex} and ${sql.raw(time)} > ${daysAgo(TREND_WEEKS * 7 + 1)} group by 1)`;
    const { rows } = await sql<TrendWeek>`
      select week, coalesce(opened.amount, 0) as opened, coalesce(closed.amount, 0) as closed
      from (select ${weekOf('now()')} - 7 * back as week from generate_series(0, ${TREND_WEEKS - 1}::int) back) weeks
      left join ${perWeek('created_at')} opened using (week)
      left join ${perWeek('closed_at')} closed using (week)
      order by week`.execute(db);
    return rows;
  }

  const counts = () =>
    issues
      .select([
        howMany(open).as('open_issues'),
        howMany(sql`state = 'closed'`).as('closed_issues'),
        howMany(unassigned).as('unassigned_issues'),
        howMany(stale).as('stale_issues'),
        howMany(sql`${open} and labels = '{}'`).as('unlabelled_issues'),
        sql<number | null>`round(percentile_cont(0.5) within group (order by ${ageDays}) filter (where ${open}))`.as(
          'median_open_age_days',
        ),
        howMany(sql`created_at > ${daysAgo(7)}`).as('opened_last_7_days'),
        howMany(sql`closed_at > ${daysAgo(7)}`).as('closed_last_7_days'),
        sql<string | null>`max(updated_at)`.as('last_activity'),
      ])
      .executeTakeFirstOrThrow();

  return {
    async metrics(timezone: string): Promise<{ metrics: BacklogMetrics; last_activity: string | null }> {
      const [{ last_activity, ...counted }, weeks] = await Promise.all([counts(), trend(timezone)]);
      return { metrics: { ...counted, trend: weeks }, last_activity };
    },

    /** How many open issues there are of each age. */
    async ages(): Promise<{ age: string; open_issues: number }[]> {
      const rows = await issues.select(ageDays.as('days')).where(open).execute();
      return AGES.map(({ age, from, to }) => ({
        age,
        open_issues: rows.filter(({ days }) => days >= from && days < to).length,
      }));
    },

    /** The longest untouched first. */
    neglected: (how: 'stale' | 'unassigned', limit: number) =>
      issues
        .select(['number', 'key', 'url', 'title', 'close_reason', 'labels', 'created_at', 'updated_at'])
        .select(sql<IssueFacts['state']>`state`.as('state'))
        .where(how === 'stale' ? stale : unassigned)
        .orderBy('updated_at')
        .orderBy('number')
        .limit(limit)
        .execute(),
  };
}
