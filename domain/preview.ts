import { escapeMarkdown, link, numbered, paragraphs } from './markdown.js';
import { count, shorten } from './words.js';
import type { Change, Preview } from './workflow.js';

const MOST_LISTED = 50;

/** A change's `before` or `after`, as plain text. */
export function describeValue(value: unknown): string {
  if (value === null || value === undefined || value === '') return 'none';
  if (Array.isArray(value)) return value.map(describeValue).join(', ') || 'none';
  if (typeof value !== 'object') return String(value);
  return Object.entries(value)
    .map(([field, item]) => `${field.replaceAll('_', ' ')}: ${describeValue(item)}`)
    .join('; ');
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function changeLine({ item, url, before, after }: Change): string {
  const show = (value: unknown) => escapeMarkdown(shorten(describeValue(value), 300));
  if (!isRecord(before) || !isRecord(after))
    return `${link(item, url)}: ${before === null ? '' : `${show(before)} → `}${show(after)}`;
  const fields = Object.keys({ ...before, ...after }).map(
    (field) =>
      `${field.replaceAll('_', ' ')} ${field in before ? `${show(before[field])} → ` : ''}${show(after[field])}`,
  );
  return `${link(item, url)}: ${fields.join('; ')}`;
}

export function previewText({ summary, changes }: Preview): string {
  const more = changes.length - MOST_LISTED;
  return paragraphs(
    escapeMarkdown(summary),
    numbered(changes.slice(0, MOST_LISTED).map(changeLine)),
    more > 0 && `And ${count(more, 'more change')}, listed in this workflow's approval.`,
    `Nothing has changed yet. Say "yes" to go ahead${changes.length > 1 ? ', "yes except 2" to leave some out,' : ''} or "no" to drop it.`,
  );
}
