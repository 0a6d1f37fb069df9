import type { types } from '@slack/bolt';
import type { Button, Outgoing } from '../../../domain/chat.js';
import { shorten } from '../../../domain/words.js';
import { CUT_SHORT } from '../limits.js';
import { encode } from './markup.js';

const SECTION_LENGTH = 3000;
// Slack refuses a message whose blocks hold much more than this.
const MESSAGE_LENGTH = 12_000;
const MOST_BUTTONS = 25;
const LABEL_LENGTH = 75;
const FENCE = '```';

/** Where to cut: at a line, else at a space, and never inside a link, an entity or a character. */
function cutPoint(markup: string, length: number): number {
  if (markup.length <= length) return markup.length;
  const head = markup.slice(0, length).replace(/<[^>]*$|&\w*$|[\uD800-\uDBFF]$/, '') || markup.slice(0, length);
  const outsideLinks = head.replace(/<[^>]*>/g, (link) => '_'.repeat(link.length));
  const gaps = [outsideLinks.lastIndexOf('\n'), outsideLinks.lastIndexOf(' ')];
  return (gaps.find((gap) => gap > length / 2) ?? head.length - 1) + 1;
}

function pieces(markup: string): string[] {
  const all: string[] = [];
  let rest = markup.slice(0, cutPoint(markup, MESSAGE_LENGTH));
  const whole = rest.length === markup.length;
  while (rest) {
    const piece = rest.slice(0, cutPoint(rest, SECTION_LENGTH - FENCE.length));
    const inCode = piece.length < rest.length && piece.split(FENCE).length % 2 === 0;
    all.push(inCode ? piece + FENCE : piece);
    rest = (inCode ? FENCE : '') + rest.slice(piece.length);
  }
  return [...all.filter((piece) => piece.trim()), ...(whole ? [] : [`_${CUT_SHORT}_`])];
}

/** `verbatim` stops Slack from making a mention of a bare `@here`. */
export const sectionsOf = (markdown: string): types.SectionBlock[] =>
  pieces(encode(markdown)).map((text) => ({ type: 'section', text: { type: 'mrkdwn', text, verbatim: true } }));

function buttonOf({ label, value, tone }: Button, index: number): types.Button {
  const text = { type: 'plain_text', text: shorten(label, LABEL_LENGTH), emoji: false } as const;
  return { type: 'button', action_id: `piper_${index}`, text, value, style: tone };
}

/** The blocks are what people read; `text` is only for notifications, and an update allows it less room. */
export function contentOf({ text, buttons = [] }: Outgoing): { text: string; blocks: types.KnownBlock[] } {
  const sections = sectionsOf(text);
  const elements = buttons.slice(0, MOST_BUTTONS).map(buttonOf);
  return {
    text: sections[0]?.text?.text ?? '',
    blocks: elements.length > 0 ? [...sections, { type: 'actions', elements }] : sections,
  };
}
