import MarkdownIt, { type Token } from 'markdown-it';
import { type AdfNode, fromAdf } from './adf-read.js';

/** Jira counts the document's JSON, not its text. */
const MOST_JSON = 32_767;
const parser = new MarkdownIt({ linkify: true });

const BLOCKS: Record<string, string> = {
  paragraph: 'paragraph',
  heading: 'heading',
  blockquote: 'blockquote',
  bullet_list: 'bulletList',
  ordered_list: 'orderedList',
  list_item: 'listItem',
  table: 'table',
  tr: 'tableRow',
  th: 'tableHeader',
  td: 'tableCell',
};
const MARKS: Record<string, string> = { strong: 'strong', em: 'em', s: 'strike', link: 'link' };
/** All that a quotation or a list item may hold. */
const NESTABLE = ['paragraph', 'bulletList', 'orderedList', 'codeBlock'];

type Marks = NonNullable<AdfNode['marks']>;

/** Jira refuses an empty text node. */
const text = (value: string, marks: Marks = []): AdfNode[] =>
  value ? [{ type: 'text', text: value, ...(marks.length > 0 && { marks }) }] : [];
const paragraph = (content: AdfNode[] = []): AdfNode => ({ type: 'paragraph', content });
const linkTo = (href: unknown) => ({ type: 'link', attrs: { href: String(href) } });

function inline(tokens: Token[]): AdfNode[] {
  const open: Marks = [];
  const marks = (all = open) => [...new Map(all.map((mark) => [mark.type, mark])).values()];
  return tokens.flatMap((token) => {
    const type = MARKS[token.type.replace(/_(?:open|close)$/, '')];
    if (type) {
      if (token.nesting < 0) open.pop();
      else open.push(type === 'link' ? linkTo(token.attrGet('href')) : { type });
      return [];
    }
    if (token.type.endsWith('break')) return [{ type: 'hardBreak' }];
    if (token.type === 'code_inline')
      return text(token.content, [{ type: 'code' }, ...marks().filter((mark) => mark.type === 'link')]);
    if (token.type !== 'image') return text(token.content, marks());
    const source = String(token.attrGet('src'));
    return text(token.content || source, marks([...open, linkTo(source)]));
  });
}

function nestable(node: AdfNode): AdfNode[] {
  if (NESTABLE.includes(node.type)) return [node];
  if (node.type === 'heading') return [paragraph(node.content)];
  return node.type === 'rule' ? [paragraph(text('---'))] : (node.content ?? []).flatMap(nestable);
}

function finished(node: AdfNode): AdfNode {
  const content = node.content ?? [];
  if (node.type === 'tableHeader' || node.type === 'tableCell') return { ...node, content: [paragraph(content)] };
  if (node.type !== 'blockquote' && node.type !== 'listItem') return node;
  const inside = content.flatMap(nestable);
  return { ...node, content: inside[0]?.type === 'paragraph' ? inside : [paragraph(), ...inside] };
}

function attrsOf(token: Token): Pick<AdfNode, 'attrs'> {
  if (token.type === 'heading_open') return { attrs: { level: Number(token.tag.slice(1)) } };
  const start = token.attrGet('start');
  return start === null ? {} : { attrs: { order: Number(start) } };
}

function blocks(markdown: string): AdfNode[] {
  const root: AdfNode = { type: 'doc', content: [] };
  const open = [root];
  const add = (...nodes: AdfNode[]) => open.at(-1)?.content?.push(...nodes);
  for (const token of parser.parse(markdown, {})) {
    const type = BLOCKS[token.type.replace(/_(?:open|close)$/, '')];
    if (type && token.nesting > 0) open.push({ type, ...attrsOf(token), content: [] });
    else if (type) add(finished(open.pop() ?? root));
    else if (token.type === 'inline') add(...inline(token.children ?? []));
    else if (token.type === 'hr') add({ type: 'rule' });
    else if (token.type === 'fence' || token.type === 'code_block') {
      const language = token.info.trim();
      const content = text(token.content.replace(/\n$/, ''));
      add({ type: 'codeBlock', ...(language && { attrs: { language } }), content });
    }
  }
  return root.content ?? [];
}

/**
 * Markdown as Atlassian Document Format. The opening blocks of `earlier` that the text still begins with are kept as
 * they are, so adding to a description loses none of its images, mentions or panels.
 */
export function toAdf(markdown: string, earlier?: AdfNode | null) {
  const kept: AdfNode[] = [];
  let rest = markdown;
  for (const node of earlier?.content ?? []) {
    const shown = fromAdf({ type: 'doc', content: [node] });
    if (shown && !`${rest}\n\n`.startsWith(`${shown}\n\n`)) break;
    kept.push(node);
    if (shown) rest = rest.slice(shown.length + 2);
  }
  const doc = (content: AdfNode[]) => ({ type: 'doc', version: 1, content: [...kept, ...content] });
  const rich = doc(blocks(rest));
  return JSON.stringify(rich).length <= MOST_JSON ? rich : doc([paragraph(text(rest))]);
}
