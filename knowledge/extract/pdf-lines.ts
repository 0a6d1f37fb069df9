/** A run of text as the PDF library reports it. */
interface Piece {
  str: string;
  transform: number[];
  width: number;
  fontName: string;
}

interface Viewport {
  height: number;
  convertToViewportPoint(x: number, y: number): number[];
}

/** In points, from the top left of the page as it is shown. */
export interface Line {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  /** Absent when the line mixes fonts. */
  font?: string;
  /** Has gaps as wide as those between a table's columns. */
  gapped: boolean;
  /** Opens with a bare number that is set apart, as some programs number a list. */
  numbered?: boolean;
  inMargin: boolean;
}

/** Joins pieces into lines. They stay in the order they were drawn, which is reading order even across columns. */
export function linesOf(pieces: Piece[], viewport: Viewport): Line[] {
  const lines: Line[] = [];
  let longest = 0;
  for (const { str, transform, width, fontName } of pieces) {
    const line = lines.at(-1);
    if (!str.trim()) {
      if (line && str) line.text += ' ';
      continue;
    }
    const [, , skew = 0, scale = 0, pageX = 0, pageY = 0] = transform;
    const [left = 0, y = 0] = viewport.convertToViewportPoint(pageX, pageY);
    const size = Math.round(Math.hypot(skew, scale) * 2) / 2;
    if (!line || Math.abs(y - line.y) > Math.max(size, line.size) * 0.6) {
      const inMargin = Math.abs(y / viewport.height - 0.5) > 0.41;
      lines.push({ text: str, left, right: left + width, y, size, font: fontName, gapped: false, inMargin });
      longest = str.length;
      continue;
    }
    const gap = Math.max(left - line.right, line.left - left - width);
    line.numbered ||= gap > size * 0.6 && line.text.length < 5 && /^\d\d? ?$/.test(line.text);
    line.text += gap > size * 0.2 ? ` ${str}` : str;
    line.gapped ||= gap > size * 2.5;
    line.left = Math.min(line.left, left);
    line.right = Math.max(line.right, left + width);
    if (fontName !== line.font) line.font = undefined;
    if (str.length > longest) [longest, line.size, line.y] = [str.length, size, y];
  }
  for (const line of lines) line.text = line.text.replace(/\s+/g, ' ').trim();
  return lines;
}

const pageNumber = /^(?:page |- )?\d{1,4}(?: ?(?:of|\/) ?\d{1,4}| -)?$/i;

/** Drops page numbers, and all but the first of a header or footer that runs through the document. */
export function withoutRunningLines(pages: Line[][]): Line[][] {
  const keyOf = ({ text, y }: Line, at: number) =>
    `${Math.round(y)} ${text.replace(/\d+/g, (digits) => (Number(digits) === at + 1 ? '#' : digits))}`;
  const repeats = new Map<string, number>();
  for (const [at, lines] of pages.entries()) {
    for (const line of lines) if (line.inMargin) repeats.set(keyOf(line, at), (repeats.get(keyOf(line, at)) ?? 0) + 1);
  }
  const seen = new Set<string>();
  return pages.map((lines, at) =>
    lines.filter((line) => {
      if (!line.inMargin) return true;
      if (pageNumber.test(line.text)) return false;
      const key = keyOf(line, at);
      if (lines.length === 1 || (repeats.get(key) ?? 0) < Math.max(3, pages.length / 2)) return true;
      return !seen.has(key) && seen.add(key);
    }),
  );
}
