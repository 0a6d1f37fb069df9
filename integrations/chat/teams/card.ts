import MarkdownIt from 'markdown-it';
import type { Outgoing } from '../../../domain/chat.js';
import { shorten } from '../../../domain/words.js';
import { CUT_SHORT } from '../limits.js';

// Teams takes about 100 KB, counted as UTF-16.
const BODY_LENGTH = 30_000;
const MOST_BUTTONS = 25;
const LABEL_LENGTH = 75;
const SUMMARY_LENGTH = 100;
const STYLES = { primary: 'positive', danger: 'destructive' };

// Lists, quotes and the like keep their marks, as plain text.
const inline = new MarkdownIt('zero').enable(['escape', 'emphasis', 'backticks', 'link']);

interface TextRun {
  type: 'TextRun';
  text: string;
  weight?: 'Bolder';
  fontType?: 'Monospace';
  selectAction?: { type: 'Action.OpenUrl'; url: string };
}

/** Teams reads no markup in a text run, so nobody's words can become a mention or a link. */
function runsOf(line: string): TextRun[] {
  const markdown = line.replace(/^#{1,6} +(.+)$/, '**$1**').replace(/^( *)[-*] /, '$1• ');
  const runs: TextRun[] = [];
  let style: Pick<TextRun, 'weight' | 'selectAction'> = {};
  for (const token of inline.parseInline(markdown, {})[0]?.children ?? []) {
    const { type, content: text } = token;
    const url = String(token.attrGet('href'));
    if (type.startsWith('strong_')) style = { ...style, weight: type === 'strong_open' ? 'Bolder' : undefined };
    if (type.startsWith('link_'))
      style = { ...style, selectAction: /^https?:/i.test(url) ? { type: 'Action.OpenUrl', url } : undefined };
    if (text)
      runs.push({ type: 'TextRun', text, ...style, fontType: type === 'code_inline' ? 'Monospace' : undefined });
  }
  return runs;
}

function bodyOf(markdown: string) {
  const body: { type: 'RichTextBlock'; spacing: string; inlines: TextRun[] }[] = [];
  let [inCode, spacing, length] = [false, 'None', 0];
  for (const line of markdown.split('\n')) {
    if (line.startsWith('```')) inCode = !inCode;
    if (line.startsWith('```') || !line.trim()) {
      spacing = 'Default';
      continue;
    }
    const text = line.slice(0, BODY_LENGTH / 2);
    const inlines: TextRun[] = inCode ? [{ type: 'TextRun', text, fontType: 'Monospace' }] : runsOf(text);
    const block = { type: 'RichTextBlock', spacing, inlines } as const;
    length += JSON.stringify(block).length;
    if (length <= BODY_LENGTH) body.push(block);
    if (length > BODY_LENGTH || text !== line) return [...body, { ...block, inlines: runsOf(CUT_SHORT) }];
    spacing = 'None';
  }
  return body;
}

/** Always one card and no text beside it: Teams would make two messages of that, and could update neither. */
export function activityOf({ text, buttons = [] }: Outgoing) {
  const body = bodyOf(text);
  const actions = buttons.slice(0, MOST_BUTTONS).map(({ label, value, tone }) => ({
    type: 'Action.Submit',
    title: shorten(label, LABEL_LENGTH),
    data: { piper: value },
    style: tone && STYLES[tone],
  }));
  const content = { type: 'AdaptiveCard', version: '1.4', msteams: { width: 'Full' }, body, actions };
  return {
    type: 'message',
    summary: shorten(body[0]?.inlines.map((run) => run.text).join('') ?? '', SUMMARY_LENGTH),
    attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', content }],
  };
}
