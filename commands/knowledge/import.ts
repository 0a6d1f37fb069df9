import { z } from 'zod';
import { link } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { docsProviderOf } from '../../integrations/docs/index.js';
import { text } from '../arguments.js';
import { writeCommand } from '../command.js';
import { maybeProject, namedProject } from '../project-args.js';
import { fileEntity } from './file-args.js';
import { pageIn, pageNamed, wikiIn, wikiName, wikiTitles } from './page-args.js';

export const importDocument = writeCommand({
  name: 'import_document',
  title: 'Import a page',
  description: 'Copies a wiki page into your files, and keeps the copy in step with it.',
  group: 'knowledge',
  keywords: ['wiki', 'sync'],
  args: z.object({
    page: text(2000).meta({
      description: "The page's address or title",
      ask: 'Which page? Give its address or title.',
    }),
    provider: wikiName.describe('The wiki to look for a title in; all of yours unless you say'),
    ...maybeProject,
  }),
  examples: [
    'import [the launch plan] from the wiki',
    'import [https://wiki.example.com/Roadmap-1a2b3c]',
    'ingest [https://example.com/spec]',
    'load that wiki page into the knowledge base',
    'import a document',
    'fetch [the roadmap] from the shared drive',
    'import [Pricing principles]',
    'index this page: [https://wiki.example.com/x/123]',
    'save this link to my files',
    'copy our [runbook] over from the wiki',
    ...wikiTitles.flatMap((wiki) => [
      `import [the onboarding guide] from ${wiki}`,
      `pull in the ${wiki} page [Release process]`,
      `sync the ${wiki} page about [pricing]`,
      `grab the [roadmap] doc from ${wiki}`,
      `bring in [the PRD] from ${wiki}`,
      `fetch [the spec] from ${wiki}`,
      `add this ${wiki} page to my documents`,
    ]),
  ],
  parse: (said) => ({ page: pageIn(said), provider: wikiIn(said) }),
  workflow: 'importDocument',
  async prepare(call, { page, provider: named, ...where }) {
    const project_id = (await namedProject(call, where))?.id ?? null;
    const { provider, id } = await pageNamed(call, 'page', page, named);
    return {
      input: { provider, page_id: id, project_id },
      text: `Importing the page from ${docsProviderOf(provider).title}.`,
    };
  },
  done({ outcome, file, passage_count = 0, delayed_by, from }) {
    const name = `**${link(file.name, file.url)}**`;
    const stored = `${name} from ${from} (${count(passage_count, 'passage')}).`;
    const current = `${name} is already up to date with ${from}.`;
    const said = { added: `Imported ${stored}`, replaced: `Updated ${stored}`, duplicate: current, outdated: current };
    return {
      text: file.url
        ? `${said[outcome]} I will keep it in step until you delete the file.`
        : `You have uploaded this very text as ${name}. Delete that and import again to keep it in step.`,
      data: { file, outcome, passage_count, vectors_pending: delayed_by !== null },
      entities: [fileEntity(file)],
      warnings: [
        ...file.warnings,
        ...(delayed_by ? [`${delayed_by} For now the page is found only by its words.`] : []),
      ],
    };
  },
});
