import MarkdownIt, { type Token } from 'markdown-it';
import { documentLimits } from '../../domain/document.js';
import type { DocumentBuilder } from './builder.js';
import { readHtml } from './html.js';
import { checkLimit } from './refusals.js';

// Past `maxNesting` the library drops text silently, so it is set above our own limit.
const blockParser = new MarkdownIt({ html: true, maxNesting: documentLimits.nesting + 10 }).disable('inline');
// Inline markup is parsed a block at a time, so that a long file's tokens are never all in memory.
const inlineParser = new MarkdownIt({ html: true, maxNesting: 20 });

// Other angle brackets are the author's words, as in List<Order> or <customer name>.
const markup =
  /^<(?:!--|\/?(?:a|b|i|u|p|em|strong|span|div|su[bp]|kbd|code|img|mark|small|font|details|summary)[\s/>])/;

function tokenText(token: Token): string {
  if (token.type.endsWith('break') || /^<br\b/i.test(token.content)) return ' ';
  if (token.tag === 's') return '~~';
  return token.type === 'html_inline' && markup.test(token.content) ? '' : token.content;
}

function withoutFrontMatter(text: string, out: DocumentBuilder): string {
  const [whole, fields] = /^---\n([\w-]+:[\s\S]{0,5000}?)\n---(?:\n|$)/.exec(text) ?? [];
  if (!whole || !fields) return text;
  out.title = /^title: *["']?(.*?)["']?$/m.exec(fields)?.[1] ?? '';
  out.code(fields, 'yaml');
  return text.slice(whole.length);
}

export function readMarkdown(text: string, out: DocumentBuilder): void {
  const references = {};
  const tokens = blockParser.parse(withoutFrontMatter(text.replaceAll('\u00a0', ' '), out), references);
  const plain = (source: string) =>
    /[\\`*_~[<&]/.test(source)
      ? (inlineParser.parseInline(source, references)[0]?.children ?? []).map(tokenText).join('')
      : source;
  const items: { label?: string; texts: string[] }[] = [];
  const flushItem = () => {
    const item = items.at(-1);
    if (item?.texts.length) out.item(item.texts.splice(0).join(' '), items.length - 1, item.label);
  };
  let table: string[][] | undefined;

  for (const [at, token] of tokens.entries()) {
    checkLimit('nesting', token.level);
    if (token.type === 'inline') {
      const opener = tokens[at - 1];
      const content = plain(token.content);
      if (table) table.at(-1)?.push(content);
      else if (opener?.type === 'heading_open') out.heading(content, Number(opener.tag.slice(1)));
      else if (items.length > 0) items.at(-1)?.texts.push(content);
      else out.paragraph(content);
      continue;
    }
    if (!token.type.startsWith('paragraph')) flushItem();
    if (token.type === 'list_item_open') items.push({ label: token.info && `${token.info}.`, texts: [] });
    else if (token.type === 'list_item_close') items.pop();
    else if (token.type === 'fence' || token.type === 'code_block') out.code(token.content, token.info.split(' ')[0]);
    else if (token.type === 'html_block') readHtml(token.content, out);
    else if (token.type === 'table_open') table = [];
    else if (token.type === 'tr_open') table?.push([]);
    else if (token.type === 'table_close' && table) {
      out.table(
        table[0] ?? [],
        table.slice(1).map((cells, row) => ({ number: row + 2, cells })),
      );
      table = undefined;
    }
  }
}
