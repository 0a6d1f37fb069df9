import { count } from '../../domain/words.js';
import type { Run } from '../run.js';

/** The todos or reminders that a request is about. */
export interface Picked {
  items: { id: string; title: string; state: string }[];
  /** Whether to show them and wait for a yes. */
  preview: boolean;
  /** How many more were meant than one request can hold. */
  beyond?: number;
}

export async function approvedIds(
  run: Run,
  { items, preview, beyond }: Picked,
  [verb, noun, after]: [string, string, string],
) {
  const ids = items.map(({ id }) => id);
  if (!preview) return ids;
  const changes = items.map(({ title, state }) => ({ item: title, before: state, after }));
  const rest = beyond ? ` That is the most at once, so ask again for the other ${beyond}.` : '';
  const kept = await run.approve({ summary: `${verb} ${count(items.length, noun)}?${rest}`, changes });
  return ids.filter((_id, index) => kept.includes(index));
}
