import { isKind, PiperError } from '../../domain/errors.js';
import { digest } from '../../domain/ids.js';
import { plainText } from '../../domain/markdown.js';
import { wordsOf } from '../../domain/words.js';
import type { Step } from '../../domain/workflow.js';
import { type NewPage, type PageLink, signed, TRASHED } from '../../integrations/docs/docs.js';
import { openDocs } from '../../integrations/docs/index.js';
import type { Services } from '../../runtime/services.js';
import { defineInverse } from '../inverse.js';
import { sendOnce } from '../once.js';

export interface PageToPublish {
  provider: string;
  page: NewPage;
}

/** A version cannot tell whether someone has edited a page: some are too coarse, and some move by themselves. */
const fingerprint = (markdown: string) => digest(wordsOf(plainText(markdown)).join(''));

const withdrawPage = defineInverse<{ provider: string; id: string; words: string }>(
  'page.published',
  async (services, { job }, { provider, id, words }) => {
    const wiki = await openDocs(services, job, provider);
    try {
      const { title } = await wiki.use((docs) => docs.about(id));
      if (fingerprint(await wiki.use((docs) => docs.read(id))) !== words) {
        throw new PiperError(
          'conflict',
          `"${title}" has been edited since. Delete it in ${wiki.title} if it should go.`,
        );
      }
      await wiki.use((docs) => docs.trash(id));
    } catch (error) {
      if (!isKind(error, 'not_found')) throw error;
      if (error.code === TRASHED) return;
      throw new PiperError(
        'conflict',
        `I can no longer see that page. If it is still in ${wiki.title}, delete it there.`,
      );
    }
  },
);

export function publishActivities(services: Services) {
  return {
    async publishPage(step: Step, { provider, page }: PageToPublish) {
      const wiki = await openDocs(services, step.job, provider);
      const withWords = (made: PageLink, key: string) => ({ made, words: fingerprint(signed(page.markdown, key)) });
      return sendOnce(services, step, {
        what: `publishing "${page.title}" in ${wiki.title}`,
        send: async (key) => withWords(await wiki.use((docs) => docs.publish(page, key)), key),
        async find(key) {
          const made = await wiki.use((docs) => docs.findPublished(page, key));
          return made && withWords(made, key);
        },
        done: ({ made, words }) => ({
          result: { page: { ...made, provider }, place: wiki.title },
          receipt: {
            summary: `Published "${made.title}" in ${wiki.title}`,
            url: made.url,
            inverse: withdrawPage({ provider, id: made.id, words }),
          },
        }),
      });
    },
  };
}
