import { styleText } from 'node:util';
import { renderInline } from '../domain/markdown.js';

type Style = Parameters<typeof styleText>[0];

export const paint = (style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string =>
  stream.isTTY && !process.env.NO_COLOR ? styleText(style, text, { validateStream: false }) : text;

/** Someone's title must not move the cursor or retitle the window. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '');

/** Piper's Markdown as terminal text: coloured for a person, plain for a pipe. */
export const renderMarkdown = (markdown: string): string =>
  renderInline(printable(markdown), {
    bold: (text) => paint('bold', text),
    code: (text) => paint('yellow', text),
    link: (label, url) => `${paint('cyan', label)} ${paint('dim', `<${url}>`)}`,
  });
