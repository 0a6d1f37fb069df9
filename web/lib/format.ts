import { session } from './api.js';

const isPlainDate = (time: string) => time.length === 10;

/** A time is shown in the user's zone, which need not be the browser's. A plain date is the same in every zone. */
function format(time: string, options: Intl.DateTimeFormatOptions, locale?: string): string {
  const timeZone = isPlainDate(time) ? 'UTC' : session.get()?.timezone;
  return new Date(time).toLocaleString(locale, { ...options, timeZone });
}

/** As `2026-03-09`. */
export const dateOf = (time = new Date().toISOString()): string => format(time, { dateStyle: 'short' }, 'sv');

export const clockTime = (time: string): string => format(time, { hour: 'numeric', minute: '2-digit' });

export const longDay = (time: string): string => format(time, { weekday: 'long', month: 'long', day: 'numeric' });

export const shortDay = (time: string): string =>
  format(time, {
    month: 'short',
    day: 'numeric',
    year: dateOf(time).slice(0, 4) === dateOf().slice(0, 4) ? undefined : 'numeric',
  });

export function nearDay(time: string): string {
  const days = (Date.parse(dateOf(time)) - Date.parse(dateOf())) / 86_400_000;
  return ['Yesterday', 'Today', 'Tomorrow'][days + 1] ?? shortDay(time);
}

export const dayAndTime = (time: string): string => `${nearDay(time)}, ${clockTime(time)}`;

export function ago(time: string): string {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes}m ago`;
  return minutes < 24 * 60 ? `${Math.floor(minutes / 60)}h ago` : shortDay(time);
}

export function fileSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${Math.round(bytes / 1024)} KB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

/** `create_issue` reads "Create issue". */
export function humanize(name: string): string {
  const words = name.replaceAll('_', ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}
