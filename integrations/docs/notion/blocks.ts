import type { BlockObjectRequest } from '@notionhq/client';
import type { Token } from 'markdown-it';
import { z } from 'zod';
import { paragraphs } from '../../../domain/markdown.js';
import { blockQuote, codeBlock, heading, listItem, markdownParser, table, textRun } from '../markup.js';

const MAX_RUN_LENGTH = 2000;

export const richText = z.array(z.object({ plain_text: z.string(), href: z.string().nullish() }));

const content = z.object({
  rich_text: richText.default([]),
  caption: richText.default([]),
  cells: z.array(richText).default([]),
  checked: z.boolean().optional(),
  title: z.string().optional().catch(undefined),
  expression: z.string().optional(),
  url: z.string().nullish(),
});

/** A block keeps its content under the name of its type. */
export const block = z
  .looseObject({ id: z.string(), type: z.string(), has_children: z.boolean() })
  .transform(({ id, type, has_children, ...rest }) => ({ id, type, has_children, ...content.parse(rest[type] ?? {}) }));

export type Block = z.infer<typeof block>;
export type Tree = Block & { children: Tree[] };

export const plain = (runs: z.infer<typeof richText>): string => runs.map(({ plain_text }) => plain_text).join('');
const inline = (runs: z.infer<typeof richText>) =>
  runs.map(({ plain_text, href }) => textRun(plain_text, href)).join('');

function blockToMarkdown(one: Tree): string {
  const { type, rich_text, caption, children, url } = one;
  if (type === 'table') return table(children.map(({ cells }) => cells.map(inline)));
  if (type === 'code') return paragraphs(codeBlock(plain(rich_text)), inline(caption));
  const own = inline([...rich_text, ...caption]) || textRun(one.title ?? one.expression ?? url ?? '');
  const below = toMarkdown(children);
  if (type.startsWith('heading_')) return paragraphs(heading(Number(type.at(-1)) + 1, own), below);
  const all = paragraphs(own, below);
  if (type === 'to_do') return listItem('-', `[${one.checked ? 'x' : ' '}] ${all}`);
  if (type === 'bulleted_list_item') return listItem('-', all);
  if (type === 'numbered_list_item') return listItem('1.', all);
  return type === 'quote' || type === 'callout' ? blockQuote(all) : all;
}

export const toMarkdown = (blocks: Tree[]): string => paragraphs(...blocks.map(blockToMarkdown));

/** Notion takes 2,000 UTF-16 units a run. No character is cut in two. */
export function runsOf(text: string, { bold = false, url = '' } = {}) {
  const pieces = [''];
  for (const character of text) {
    const last = pieces.pop() ?? '';
    pieces.push(...(last.length + character.length > MAX_RUN_LENGTH ? [last, character] : [last + character]));
  }
  const link = url && url.length <= MAX_RUN_LENGTH ? { url } : null;
  return pieces.filter(Boolean).map((content) => ({ text: { content, link }, annotations: { bold } }));
}

function inlineRuns(tokens: Token[]) {
  const style = { bold: false, url: '' };
  return tokens.flatMap((token) => {
    if (token.tag === 'strong') style.bold = token.nesting === 1;
    if (token.tag === 'a') style.url = String(token.attrGet('href') ?? '');
    return runsOf(token.type.endsWith('break') ? '\n' : token.content, style);
  });
}

export function toBlocks(markdown: string): BlockObjectRequest[] {
  const tokens = markdownParser.parse(markdown, {});
  return tokens.flatMap((token, at): BlockObjectRequest | [] => {
    if (!token.content) return [];
    const rich_text = inlineRuns(token.children ?? [token]);
    const item = tokens[at - 2];
    if (item?.type !== 'list_item_open') return { paragraph: { rich_text } };
    return item.info ? { numbered_list_item: { rich_text } } : { bulleted_list_item: { rich_text } };
  });
}
