import { DateTime } from 'luxon';
import { type BacklogMetrics, STALE_DAYS } from '../../domain/backlog.js';
import { count } from '../../domain/words.js';

const RECENT_WEEKS = 4;

const figure = (amount: number) => amount.toLocaleString('en-US');

export const dayOf = (time: string, zone: string): string =>
  DateTime.fromISO(time, { zone, locale: 'en-GB' }).toFormat('d MMM yyyy');

/** A backlog's figures, a sentence for each kind. */
export function figureLines(metrics: BacklogMetrics): string[] {
  const { open_issues, closed_issues, unassigned_issues, stale_issues, median_open_age_days: age, trend } = metrics;
  const lines = [`${count(open_issues, 'open issue')} and ${figure(closed_issues)} closed.`];
  if (open_issues > 0) {
    const usualAge = age ? ` Their median age is ${count(age, 'day')}.` : '';
    lines.push(
      `Of the open ones, ${figure(unassigned_issues)} unassigned and ${figure(stale_issues)} untouched for ${STALE_DAYS} days.${usualAge}`,
    );
  }
  if (trend.length > 0) {
    const total = (field: 'opened' | 'closed') =>
      trend.slice(-RECENT_WEEKS).reduce((sum, week) => sum + week[field], 0);
    const growth = total('opened') - total('closed');
    const change = growth === 0 ? 'held steady' : `${growth > 0 ? 'grew' : 'shrank'} by ${figure(Math.abs(growth))}`;
    lines.push(
      `This week and the ${RECENT_WEEKS - 1} before: ${figure(total('opened'))} opened and ${figure(total('closed'))} closed, so the backlog ${change}.`,
    );
  }
  return lines;
}
