import { DateTime } from 'luxon';
import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { link, md } from '../../domain/markdown.js';
import { fullText, Question } from '../../domain/reply.js';
import { docsProviderOf, openDocs } from '../../integrations/docs/index.js';
import { text } from '../arguments.js';
import { type Call, writeCommand } from '../command.js';
import { projectOf } from '../project-args.js';
import { statusReport } from '../standup/changes.js';
import { addressIn, pageNamed, unquoted, wikiIn, wikiName, wikisMeant, wikiTitles } from './page-args.js';

const TITLE = /\b(?:titled|with the title) (.+?)(?= under |$)/i;
const PARENT = /\b(?:under|below) (.+?)(?= (?:in|on|to|for) | *$)/i;

async function destination(call: Call, provider: string | undefined, parent: string | undefined) {
  if (parent) {
    const page = await pageNamed(call, 'parent', parent, provider);
    const wiki = docsProviderOf(page.provider);
    if (wiki.capabilities.publishes_under_page) return { wiki, parent_id: page.id };
    throw new PiperError('unsupported', `${wiki.title} cannot put a page under another. Ask again without one.`);
  }
  const wikis = await wikisMeant(call, provider);
  const [wiki, second] = wikis;
  if (!wiki || second) {
    const options = wikis.map(({ provider, title, names }) => ({ label: title, words: names, args: { provider } }));
    throw new Question('Where should I publish it?', { options });
  }
  // Better to hear that it is not connected before being asked for a page in it.
  await openDocs(call.services, call.ctx, wiki.provider);
  if (!wiki.capabilities.publishes_under_page) return { wiki, parent_id: undefined };
  throw new Question(`Under which page in ${wiki.title}? Give its address or title.`, { argument: 'parent' });
}

export const publishStatusReport = writeCommand({
  name: 'publish_status_report',
  title: 'Publish a status report',
  description: "Publishes a project's status report as a new page in your wiki.",
  group: 'knowledge',
  needs: 'tracker',
  keywords: ['wiki', 'page'],
  args: z.object({
    ...statusReport.args.shape,
    provider: wikiName.describe('The wiki; needed only when you have several'),
    parent: text(2000).optional().describe('The address or title of the page to put it under'),
    title: text(200).optional().describe("The page's title; the project and the time unless you say"),
  }),
  examples: [
    'publish the status report',
    'publish a status report for Mobile App to the wiki',
    'put the weekly update on the wiki',
    'publish the stakeholder update as a page',
    "make a wiki page out of this week's status report",
    'publish the status report under [Team updates]',
    'publish that report',
    ...wikiTitles.flatMap((wiki) => [
      `publish the status report to ${wiki}`,
      `post the weekly update in ${wiki} under [Reports]`,
      `save the progress report as a ${wiki} page`,
      `export the project update to ${wiki}`,
    ]),
  ],
  parse(said) {
    const title = unquoted(said.take(TITLE));
    const parent = addressIn(said) ?? unquoted(said.take(PARENT));
    return { title, parent, provider: wikiIn(said), ...statusReport.parse?.(said) };
  },
  workflow: 'publishPage',
  async prepare(call, { provider, parent, title, ...reportArgs }) {
    const project = await projectOf(call, reportArgs);
    const { wiki, parent_id } = await destination(call, provider, parent);
    const report = await statusReport.read(call, reportArgs);
    // Others will take the page for the whole truth.
    if (report.fallback) throw new PiperError('unavailable', `Nothing was published. ${report.fallback.error}`);
    if (report.data?.next_step)
      throw new PiperError('invalid', `${project.name} has no work to report on, so nothing was published.`);
    const now = DateTime.now().setZone(call.ctx.timezone).setLocale('en-GB').toFormat('d LLL yyyy HH:mm');
    const page = { title: title ?? `${project.name} status, ${now}`, markdown: fullText(report), parent_id };
    return {
      input: { provider: wiki.provider, page },
      text: md`Publishing the status of ${project.name} in ${wiki.title}.`,
    };
  },
  done: ({ page, place }) => ({ text: `Published ${link(page.title, page.url)} in ${place}.`, data: { page } }),
});
