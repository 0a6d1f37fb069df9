import type { APIButtonComponentWithCustomId, RESTPostAPIChannelMessageJSONBody } from 'discord-api-types/v10';
import type { Button, Outgoing } from '../../../domain/chat.js';
import { digest } from '../../../domain/ids.js';
import { shorten } from '../../../domain/words.js';
import { CUT_SHORT } from '../limits.js';

// A message holds 2,000 characters, and its embeds 6,000 more. Some are kept for the marker and for code fences.
const PIECE_LENGTHS = [1950, 3000, 2850];
const FENCE = '```';
const ROWS = [0, 1, 2, 3, 4];
const ROW_LENGTH = 5;
const LABEL_LENGTH = 80;
const [ACTION_ROW, BUTTON] = [1, 2];
const STYLES = { primary: 1, plain: 2, danger: 4 };
const INVISIBLE = ['\u200b', '\u200c', '\u200d', '\u2060'];
const LINK = /(?<!\\)(\[(?:\\.|[^\\\]\n])*\])\(<?(https?:[^\s>)]+)>?\)/g;

/** Discord does not keep a nonce, so the marker is also written in characters that have no width. */
export const hidden = (marker: string): string =>
  [...Number.parseInt(digest(marker).slice(0, 12), 16).toString(4).padStart(24, '0')]
    .map((digit) => INVISIBLE[Number(digit)])
    .join('');

/** Where to cut: at a line, else at a space, and never inside a link, an escape or a character. */
function cutPoint(text: string, length: number): number {
  if (text.length <= length) return text.length;
  const head = text.replace(LINK, (link) => '_'.repeat(link.length)).slice(0, length);
  const gap = [head.lastIndexOf('\n'), head.lastIndexOf(' ')].find((at) => at > length / 2);
  return gap ?? (head.replace(/(\\+|[\uD800-\uDBFF])$/, '').length || length);
}

function piecesOf(markdown: string): string[] {
  // Angle brackets keep a link from growing a preview.
  let rest = markdown.replace(LINK, '$1(<$2>)');
  const pieces = PIECE_LENGTHS.map((length) => {
    const piece = rest.slice(0, cutPoint(rest, length));
    const inCode = piece.length < rest.length && piece.split(FENCE).length % 2 === 0;
    rest = (inCode ? `${FENCE}\n` : '') + rest.slice(piece.length);
    return (inCode ? piece + FENCE : piece).trim();
  });
  return [...pieces, rest.trim() && CUT_SHORT].filter(Boolean);
}

function buttonOf({ label, value, tone }: Button): APIButtonComponentWithCustomId {
  return { type: BUTTON, style: STYLES[tone ?? 'plain'], label: shorten(label, LABEL_LENGTH), custom_id: value };
}

/** A reply as one message that pings nobody, so that it is posted, updated and removed as a whole. */
export function messageOf({ text, buttons = [] }: Outgoing, marker?: string) {
  const [first = '…', ...rest] = piecesOf(text);
  const rows = ROWS.map((row) => buttons.slice(row * ROW_LENGTH, (row + 1) * ROW_LENGTH).map(buttonOf));
  return {
    content: marker ? `${first} ${hidden(marker)}` : first,
    embeds: rest.map((description) => ({ description })),
    components: rows.filter((row) => row.length > 0).map((components) => ({ type: ACTION_ROW, components })),
    allowed_mentions: { parse: [] },
  } satisfies RESTPostAPIChannelMessageJSONBody;
}
