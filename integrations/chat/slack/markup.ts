import { renderInline } from '../../../domain/markdown.js';

// Slack has no escape for its emphasis marks. One between soft hyphens, which are invisible, is left as it is.
const SOFT_HYPHEN = '\u00ad';

const escapeText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const unescapeText = (text: string) => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

function prose(markdown: string): string {
  const guarded = markdown
    .replace(/^#{1,6} +(.+)$/gm, (_all, title: string) => (title.includes('**') ? title : `**${title}**`))
    .replace(/^( *)[-*] /gm, '$1• ')
    .replace(/\\./g, (pair) => (/[*_~`>]/.test(pair) ? SOFT_HYPHEN + pair + SOFT_HYPHEN : pair));
  return renderInline(escapeText(guarded).replace(/^&gt;(?= |$)/gm, '>'), {
    bold: (text) => `*${text}*`,
    code: (text) => `\`${text}\``,
    // Anything else between angle brackets could be a mention.
    link: (label, url) => (/^https?:\/\//i.test(url) ? `<${url.replaceAll('|', '%7C')}|${label}>` : label),
  });
}

/** A reply's Markdown as Slack's markup. Nothing in it can mention anyone. */
export function encode(markdown: string): string {
  return markdown
    .split(/^```.*\n([\s\S]*?)^```$/m)
    .map((part, index) => (index % 2 === 1 ? `\`\`\`\n${escapeText(part)}\`\`\`` : prose(part)))
    .join('');
}

/** The people that a message mentions, and the channels that it gives no name for. */
export function idsIn(markup: string): { people: string[]; rooms: string[] } {
  const all = (pattern: RegExp) => [...new Set(markup.match(pattern))];
  return { people: all(/(?<=<@)\w+(?=[|>])/g), rooms: all(/(?<=<#)\w+(?=\|?>)/g) };
}

function tagText(target: string, label: string, names: Map<string, string>): string {
  const [, sigil, id = ''] = /^([@#!])(.*)$/.exec(target) ?? [];
  if (sigil === '!') return /^(channel|here|everyone)$/.test(id) ? `@${id}` : label || `@${id}`;
  if (sigil) return sigil + (label || escapeText(names.get(id) ?? id));
  const address = target.replace(/^(mailto|tel):/, '');
  // Slack links a bare domain by itself, and keeps what was typed as the label.
  if (!label || label === address) return address;
  return label === address.replace(/^https?:\/\//, '') ? label : `${label} (${address})`;
}

/** Slack's markup as plain text. `names` are of people and channels, by id. */
export function decode(markup: string, names = new Map<string, string>()): string {
  const text = markup.replace(/<([^<>|]+)(?:\|([^<>]*))?>/g, (_all, target, label = '') =>
    tagText(target, label, names),
  );
  return unescapeText(text).replaceAll(SOFT_HYPHEN, '');
}
