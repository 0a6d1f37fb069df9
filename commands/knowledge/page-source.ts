import { PiperError } from '../../domain/errors.js';
import { link } from '../../domain/markdown.js';
import { withTimeout } from '../../integrations/breakers.js';
import { isNotGranted, searchWiki, wikisOf } from './page-args.js';
import type { Source } from './sources.js';

/** Pages in the user's wikis. For someone with none it neither answers nor falls short. */
export const pages: Source = {
  name: 'pages',
  title: 'Wiki pages',
  fallback: 'Wiki pages could not be searched in time.',
  async find(call, { query, limit, deadlineMs }) {
    const shortfalls: string[] = [];
    const lists = await Promise.all(
      (await wikisOf(call)).map(({ provider, title }) =>
        withTimeout(title, deadlineMs, () => searchWiki(call, provider, query, limit)).catch((error): undefined => {
          if (!(error instanceof PiperError)) throw error;
          if (!isNotGranted(error)) shortfalls.push(`${title} was not searched. ${error.message}`);
        }),
      ),
    );
    // Providers' scores cannot be compared, so each one's best comes first, then each one's second.
    const ranked = lists.flatMap((list) => list?.map((page, rank) => ({ page, rank })) ?? []);
    const results = ranked
      .sort((a, b) => a.rank - b.rank)
      .slice(0, limit)
      .map(({ page: { place, ...page } }) => ({ line: `${link(page.title, page.url)} in ${place}`, data: page }));
    return { results, shortfalls, failed: !lists.some(Boolean) };
  },
};
