import MarkdownIt from 'markdown-it';
import { escapeMarkdown } from '../../domain/markdown.js';

export const UNTITLED = 'Untitled';

/** HTML in the text stays text, and nothing in it makes a reader's browser fetch an image. */
export const markdownParser = new MarkdownIt({ xhtmlOut: true }).disable('image');

/** Well-formed XHTML, which allows no control characters. */
export const toHtml = (markdown: string): string => markdownParser.render(markdown.replace(/[^\P{Cc}\n\t]/gu, ''));

export const heading = (level: number, text: string): string =>
  text.trim() && `${'#'.repeat(Math.min(level, 6))} ${text.trim()}`;

export const listItem = (marker: string, text: string): string =>
  `${marker} ${text.trim().replace(/\n(?=.)/g, `\n${' '.repeat(marker.length + 1)}`)}`;

export const blockQuote = (text: string): string => text.trim().replace(/^/gm, '> ');

export function codeBlock(code: string): string {
  const fence = '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}\n${code}\n${fence}`;
}

/** Cells are Markdown. The first row is the head. */
export function table(rows: string[][]): string {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0);
  const line = (cells: string[]) =>
    `| ${Array.from({ length: width }, (_, at) => cells[at]?.replace(/\s+/g, ' ').trim() ?? '').join(' | ')} |`;
  const [head, ...body] = rows;
  return head ? [line(head), line(Array(width).fill('---')), ...body.map(line)].join('\n') : '';
}

/** A run of text that may be a link. Bold and the like are left out, since nothing that reads an import uses them. */
export function textRun(text: string, url?: string | null): string {
  const shown = escapeMarkdown(text);
  return url && /^https?:\/\/[^\s()<>\\]+$/i.test(url) && text.trim() ? `[${shown}](${url})` : shown;
}
