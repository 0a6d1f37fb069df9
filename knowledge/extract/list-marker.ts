// Word's bullets reach a PDF as private-use characters of a symbol font.
const marker =
  /^(?:[•◦▪‣●○■・\uf0a7\uf0b7\uf0d8]\s*|[-*+–·]\s+|(\(?(?:\d{1,3}|[a-z])[.)]|\d{1,2}(?:\.\d{1,2}){1,4}\.?(?=\s+\p{Lu}))\s+|(?=\[[ xX]\] |[☐☑☒]))/u;

/** Splits a typed bullet or number from the start of a line. */
export function listMarker(line: string): { text: string; label?: string } | undefined {
  const found = marker.exec(line);
  return found ? { text: line.slice(found[0].length), label: found[1] } : undefined;
}

/** Turns the indents of a list's items into depths. */
export class Indents {
  private open: number[] = [];

  depthOf(indent: number, tolerance = 0): number {
    this.open = [...this.open.filter((outer) => outer < indent - tolerance).slice(0, 8), indent];
    return this.open.length - 1;
  }

  reset(): void {
    this.open = [];
  }
}

/** Whether a line could be a heading: short, and not ending like a sentence. */
export const isHeadingLike = (line: string): boolean =>
  line.length <= 70 && /\p{L}/u.test(line) && !/^\p{Ll}|[.,;!?。]$/u.test(line) && line.split(' ').length <= 8;
