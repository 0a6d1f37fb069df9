import type { IssueLink } from '../../domain/issue.js';
import type { Calls, RemoteApi } from './remote.js';
import type { Tracker } from './tracker.js';

/** A link as it stands, and the way to its other state. */
export type LinkState = { add(calls: Calls): Promise<unknown> } | { remove(): Promise<unknown> };

/** The three verbs for links, each safe to repeat, from one function that reads how a link stands. */
export function linkVerbs(api: RemoteApi, read: (number: number, link: IssueLink) => Promise<LinkState>) {
  return {
    async link(number, link) {
      const [state, timed] = await api.beforeSending(() => read(number, link));
      if ('add' in state) await state.add(timed);
    },
    async unlink(number, link) {
      const state = await read(number, link);
      if ('remove' in state) await state.remove();
    },
    isLinked: async (number, link) => 'remove' in (await read(number, link)),
  } satisfies Partial<Tracker>;
}
