import { styleText } from 'node:util';
import { renderInline } from '../domain/markdown.js';

type Style = Parameters<typeof styleText>[0];

export const paint = (style: Style, text: string, stream: NodeJS.WriteStream = process.stdout): string =>
  stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    ? styleText(style, text, { validateStream: false })
    : text;

/** Someone's title must not move the cursor or retitle the window. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, '');

/** Piper's Markdown as terminal text: coloured for a person, plain for a pipe. */
export const renderMarkdown = (markdown: string, stream: NodeJS.WriteStream = process.stdout): string =>
  renderInline(printable(markdown), {
    bold: (text) => paint('bold', text, stream),
    code: (text) => paint('yellow', text, stream),
    link: (label, url) => `${paint('cyan', label, stream)} ${paint('dim', `<${url}>`, stream)}`,
  });

export function printError(
  { code, message, details }: { code: string; message: string; details?: object },
  { json = false },
): void {
  console.error(paint('red', printable(message), process.stderr));
  if (json) console.log(JSON.stringify({ error: { code, message, details } }));
}
