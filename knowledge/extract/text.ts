import type { DocumentBuilder } from './builder.js';
import { Indents, isHeadingLike, listMarker } from './list-marker.js';

const isRule = (line: string) => /^(?:={3,}|-{3,}|_{3,}|\*{3,})$/.test(line);
/** "Action: ...", "REQ-4: ..." or a speaker's name: such a line does not continue the one above. */
const isLabelled = (line: string) => /^\p{Lu}[\p{L}\d -]{0,24}:(?: |$)/u.test(line);

function headingLevel(lines: string[], at: number): number | undefined {
  const [before, line = '', after = ''] = [lines[at - 1], lines[at], lines[at + 1]];
  if (before || !isHeadingLike(line) || /: /.test(line)) return undefined;
  const following = after || lines[at + 2] || '';
  const marked = listMarker(line);
  if (!marked && /^(?:===|---)/.test(after) && isRule(after)) return after.startsWith('=') ? 1 : 2;
  if (marked) {
    // "2. Requirements" heads a section, unless it stands in a numbered list.
    const alone = !listMarker(following)?.label && !(listMarker(lines[at - 2] ?? '')?.label && !following);
    const isSection = /^\d/.test(marked.label ?? '') && following && alone && marked.text.split(' ').length <= 4;
    return isSection ? 1 + (marked.label?.match(/\d+/g)?.length ?? 1) : undefined;
  }
  if (!following) return undefined;
  const shouted = /\p{Lu}{3}/u.test(line) && !/\p{Ll}/u.test(line);
  if (line.endsWith(':') && line.split(' ').length > 3) return undefined;
  if (at === 0 && !after && !line.endsWith(':')) return 1;
  return shouted || listMarker(following) || (!after && line.split(' ').length <= 4) ? 2 : undefined;
}

/** Plain text: blank lines end paragraphs, and headings and lists are recognised as people type them. */
export function readText(text: string, out: DocumentBuilder): void {
  const raw = text.replace(/^\s*\n/, '').split('\n');
  const lines = raw.map((line) => line.trim());
  const indents = new Indents();
  let open: { lines: string[]; depth?: number; label?: string } | undefined;
  const close = () => {
    if (open?.depth !== undefined) out.item(open.lines.join(' '), open.depth, open.label);
    else if (open) out.paragraph(open.lines.join(' '));
    open = undefined;
  };
  for (const [at, line] of lines.entries()) {
    if (!line || isRule(line)) {
      close();
      continue;
    }
    const level = headingLevel(lines, at);
    const marked = listMarker(line);
    const indent = (raw[at] ?? '').search(/\S/);
    const endsItem = open?.depth !== undefined && indent === 0 && /^\p{Lu}/u.test(line);
    if (level || marked || endsItem || isLabelled(line)) close();
    if (!marked && !open) indents.reset();
    if (level) out.heading(line.replace(/:$/, ''), level);
    else if (marked) open = { lines: [marked.text], depth: indents.depthOf(indent), label: marked.label };
    else if (open) open.lines.push(line);
    else open = { lines: [line] };
  }
  close();
}
