export const LLM_ATTEMPTS = 3;
const AT_ONCE = 4;

export function groupsOf<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** A few at a time, and in order. A failure is thrown once its neighbours have ended, so that none is left running. */
export async function fewAtOnce<Item, Result>(items: Item[], work: (item: Item) => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  for (const group of groupsOf(items, AT_ONCE)) {
    const running = group.map(work);
    await Promise.allSettled(running);
    results.push(...(await Promise.all(running)));
  }
  return results;
}
