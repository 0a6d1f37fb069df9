// An underscore inside a word and a lone ampersand or tilde mean nothing to Markdown, so they stay readable.
const special = /[\\`*[\]<|]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|~(?=[^~]{0,500}~)|(?<=~)~/gu;

/** One line of Markdown that shows `text` literally. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(special, '\\$&')
    .replace(/^( ?)(>|#+(?: |$)|[-+] |[-=]{2,} ?$)/, '$1\\$2')
    .replace(/^( ?\d{1,9})([.)] )/, '$1\\$2');
}

/** A template whose values are shown literally: md`Created **${title}**.` Join its results with plain strings. */
export function md(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return parts.reduce((text, part, index) => text + escapeMarkdown(String(values[index - 1])) + part);
}

export function link(label: string, url: string | null | undefined): string {
  if (!url || !/^https?:\/\//i.test(url)) return escapeMarkdown(label);
  const address = url
    .replace(/[\s<>\\]/g, encodeURIComponent)
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `[${escapeMarkdown(label)}](${address})`;
}

/** Several lines of someone's text, shown literally as a block quote. */
export function quote(text: string): string {
  return text
    .trim()
    .split(/\r?\n/)
    .map((line) => `> ${escapeMarkdown(line)}`.trimEnd())
    .join('\n');
}

export const bullets = (lines: string[]): string => lines.map((line) => `- ${line}`).join('\n');

export const numbered = (lines: string[]): string => lines.map((line, index) => `${index + 1}. ${line}`).join('\n');

/** Blocks with a blank line between them; empty ones are left out. */
export const paragraphs = (...blocks: (string | false | null | undefined)[]): string =>
  blocks.filter(Boolean).join('\n\n');

const markup = /\\([!-/:-@[-`{-~])|\*\*((?:\\.|[^\\*\n])+)\*\*|\[((?:\\.|[^\\\]\n])*)\]\((\S+?)\)|`([^`\n]+)`/g;

interface InlineStyle {
  bold(text: string): string;
  code(text: string): string;
  link(label: string, url: string): string;
}

/** Rewrites the inline markup that replies use, for a surface that does not read Markdown. */
export function renderInline(markdown: string, style: InlineStyle): string {
  return markdown.replace(markup, (_all, escaped, bold, label, url, code) => {
    if (url) return style.link(renderInline(label, style), url);
    return escaped ?? (bold ? style.bold(renderInline(bold, style)) : style.code(code));
  });
}

export const plainText = (markdown: string): string =>
  renderInline(markdown, { bold: String, code: String, link: String });
