import { count } from '../../domain/words.js';
import type { Run } from '../run.js';

/** The todos or reminders that a request is about. */
export interface Picked {
  items: { id: string; title: string; state: string }[];
  /** Whether to show them and wait for a yes. */
  preview: boolean;
}

export async function approvedIds(run: Run, { items, preview }: Picked, [verb, noun, after]: [string, string, string]) {
  const ids = items.map(({ id }) => id);
  if (!preview) return ids;
  const changes = items.map(({ title, state }) => ({ item: title, before: state, after }));
  const kept = await run.approve({ summary: `${verb} ${count(items.length, noun)}?`, changes });
  return ids.filter((_id, index) => kept.includes(index));
}
