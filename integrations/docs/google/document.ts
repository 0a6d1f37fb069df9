import { z } from 'zod';
import { paragraphs } from '../../../domain/markdown.js';
import { heading, listItem, table, textRun } from '../markup.js';

const text = z.string().optional();

const piece = z.object({
  textRun: z
    .object({ content: z.string(), textStyle: z.object({ link: z.object({ url: text }).optional() }).optional() })
    .optional(),
  person: z.object({ personProperties: z.object({ name: text, email: text }) }).optional(),
  richLink: z.object({ richLinkProperties: z.object({ title: text, uri: text }) }).optional(),
  dateElement: z.object({ dateElementProperties: z.object({ displayText: text }) }).optional(),
});

const element = z.object({
  paragraph: z
    .object({
      elements: z.array(piece).default([]),
      paragraphStyle: z.object({ namedStyleType: text }).optional(),
      bullet: z.object({ nestingLevel: z.number().default(0) }).optional(),
    })
    .optional(),
  get table() {
    const cell = z.object({ content: z.array(element) });
    return z.object({ tableRows: z.array(z.object({ tableCells: z.array(cell) })) }).optional();
  },
});

const body = z.object({ content: z.array(element) });

const tab = z.object({
  tabProperties: z.object({ title: z.string().default('') }),
  documentTab: z.object({ body, footnotes: z.record(z.string(), body).default({}) }),
  get childTabs() {
    return z.array(tab).optional();
  },
});

export const googleDocument = z.object({ tabs: z.array(tab).min(1) });

type Tab = z.infer<typeof tab>;

function pieceText({ textRun: run, person, richLink, dateElement }: z.infer<typeof piece>): string {
  if (run) return textRun(run.content, run.textStyle?.link?.url);
  if (richLink) return textRun(richLink.richLinkProperties.title ?? '', richLink.richLinkProperties.uri);
  const { name, email } = person?.personProperties ?? {};
  return textRun(name ?? email ?? dateElement?.dateElementProperties.displayText ?? '');
}

/** `above` is the level of the heading that these elements stand under. */
function contentText(content: z.infer<typeof element>[], above: number): string {
  let deepest = 0;
  const blocks = content.map(({ paragraph, table: grid }): string => {
    // Markdown reads an item that skips a level as code.
    const depth = paragraph?.bullet ? Math.min(paragraph.bullet.nestingLevel, deepest) : -1;
    deepest = depth + 1;
    if (grid) return table(grid.tableRows.map((row) => row.tableCells.map((cell) => contentText(cell.content, above))));
    const line = paragraph?.elements.map(pieceText).join('').trim() ?? '';
    const level = /^HEADING_(\d)$/.exec(paragraph?.paragraphStyle?.namedStyleType ?? '')?.[1];
    if (level) return heading(above + Number(level), line);
    return depth < 0 ? line : '  '.repeat(depth) + listItem('-', line);
  });
  return paragraphs(...blocks);
}

const withChildren = (one: Tab): Tab[] => [one, ...(one.childTabs ?? []).flatMap(withChildren)];

/** Every tab, nested ones too. With several, each stands under its title. */
export function documentToMarkdown({ tabs }: z.infer<typeof googleDocument>): string {
  const all = tabs.flatMap(withChildren);
  const titled = all.length > 1;
  return paragraphs(
    ...all.flatMap(({ tabProperties, documentTab }) => [
      titled && heading(2, textRun(tabProperties.title)),
      ...[documentTab.body, ...Object.values(documentTab.footnotes)].map(({ content }) =>
        contentText(content, titled ? 2 : 1),
      ),
    ]),
  );
}
