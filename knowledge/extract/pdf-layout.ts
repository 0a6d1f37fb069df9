import type { DocumentBuilder } from './builder.js';
import { Indents, isHeadingLike, listMarker } from './list-marker.js';
import type { Line } from './pdf-lines.js';

// A PDF has only positioned text, so paragraphs, lists and headings are told apart by spacing, indent and type.

function commonest<Value>(lines: Line[], pick: (line: Line) => Value): Value | undefined {
  const characters = new Map<Value, number>();
  for (const line of lines) characters.set(pick(line), (characters.get(pick(line)) ?? 0) + line.text.length);
  return [...characters].sort((a, b) => b[1] - a[1])[0]?.[0];
}

const markerOf = ({ numbered }: Line, text: string) => listMarker(numbered ? text.replace(' ', '. ') : text);

function continues(first: Line, above: Line, line: Line, rightEdge: number): boolean {
  const drop = line.y - above.y;
  if (drop <= 0 || line.size !== above.size || line.gapped || above.gapped) return false;
  const midSentence = /^\p{Ll}/u.test(line.text) && !/[.!?:]$/.test(above.text);
  if (drop > line.size * (midSentence ? 2.5 : 1.6) || markerOf(line, line.text)) return false;
  if (midSentence) return true;
  if (markerOf(first, first.text)) return line.left > first.left + 2 && line.left < first.left + line.size * 4;
  // A line that stops short of room for the next word was ended on purpose.
  const nextWord = (line.text.split(' ', 1)[0]?.length ?? 0) * line.size * 0.7;
  return above.right + nextWord + line.size * 2 > rightEdge;
}

function paragraphsOf(lines: Line[]): [Line, ...Line[]][] {
  const paragraphs: [Line, ...Line[]][] = [];
  for (const [at, line] of lines.entries()) {
    const [open, above] = [paragraphs.at(-1), lines[at - 1]];
    const rightEdge = Math.max(...lines.slice(Math.max(0, at - 3), at + 3).map(({ right }) => right));
    if (open && above && continues(open[0], above, line, rightEdge)) open.push(line);
    else paragraphs.push([line]);
  }
  return paragraphs;
}

/** A word broken at a line's end is joined again. It keeps its hyphen if the document has it so elsewhere. */
function joinLines(lines: Line[], compounds: Set<string>): string {
  return lines
    .map((line) => line.text)
    .join('\n')
    .replace(/(\p{L}{1,30})-\n(\p{Ll}{1,30})/gu, (_, start, end) =>
      compounds.has(`${start}-${end}`.toLowerCase()) ? `${start}-${end}` : start + end,
    )
    .replace(/(?<=\S)-\n/g, '-')
    .replace(/(?<=[\u3000-\u9fff\uff00-\uffef])\n(?=[\u3000-\u9fff])/g, '');
}

export function addPages(pages: Line[][], out: DocumentBuilder): void {
  const all = pages.flat();
  const bodySize = commonest(all, (line) => line.size) ?? 0;
  const bodyFont = commonest(
    all.filter((line) => line.font),
    (line) => line.font,
  );
  const compounds = new Set(all.flatMap(({ text }) => text.toLowerCase().match(/\p{L}{1,30}-\p{L}{1,30}/gu) ?? []));
  const larger = [...new Set(all.map((line) => line.size))].filter((size) => size > bodySize * 1.08);
  const headingSizes = larger.sort((a, b) => b - a);

  function levelOf({ size, font, gapped, inMargin }: Line, text: string): number | undefined {
    const rank = headingSizes.indexOf(size);
    const marked = listMarker(text);
    const isContentsLine = /(?:\. ?){4}/.test(text);
    if (isContentsLine || (marked && !marked.label)) return undefined;
    if (rank >= 0 && text.length <= 200 && /\p{L}/u.test(text) && !text.endsWith('.')) return Math.min(rank + 1, 8);
    const standsOut = size >= bodySize && font && font !== bodyFont && !gapped && !inMargin;
    return standsOut && isHeadingLike(text) && /^[\p{Lu}\d][\p{L}\p{M}\d .,:&'’/-]+$/u.test(text) ? 9 : undefined;
  }

  const indents = new Indents();
  for (const [at, lines] of pages.entries()) {
    out.moveTo({ page: at + 1 });
    for (const paragraph of paragraphsOf(lines)) {
      const text = joinLines(paragraph, compounds);
      const level = levelOf(paragraph[0], text);
      const marked = markerOf(paragraph[0], text);
      if (level || !marked) indents.reset();
      if (level) out.heading(text, level);
      else if (marked) out.item(marked.text, indents.depthOf(paragraph[0].left, 8), marked.label);
      else out.paragraph(text);
    }
  }
}
