import {
  type Block,
  type BlockOf,
  clip,
  type DocumentType,
  type ExtractedDocument,
  type Location,
  type TableRow,
} from '../../domain/document.js';
import { cleanLine, cleanText } from './clean.js';
import { checkLimit, emptyFile } from './refusals.js';

const checkbox = /^(?:\[([ xX])\](?: |$)|[☐□❏] ?|([☑☒✅✓✔])\ufe0f? ?)/;

/** Collects what a reader finds. The one place that cleans text, tracks the heading path and counts against limits. */
export class DocumentBuilder {
  /** The title in the file's properties, used when its text does not open with one. */
  title = '';
  pages?: number;
  private readonly blocks: Block[] = [];
  private readonly warnings = new Set<string>();
  private open: { level: number; text: string }[] = [];
  private location: Location = { headings: [] };
  private readonly used = { characters: 0, rows: 0, cells: 0 };

  moveTo(place: Pick<Location, 'page' | 'sheet'>): void {
    this.location = { ...this.location, ...place };
  }

  warn(warning: string): void {
    this.warnings.add(cleanLine(warning));
  }

  heading(raw: string, level: number): void {
    const text = this.line(raw);
    if (!text) return;
    this.open = [...this.open.filter((above) => above.level < level), { level, text: clip(text, 120) }];
    this.location = { ...this.location, headings: this.open.map((heading) => heading.text) };
    this.add({ kind: 'heading', text, level, location: this.location });
  }

  paragraph(raw: string): void {
    const text = this.line(raw);
    if (checkbox.test(text)) this.item(text, 0);
    else if (text) this.add({ kind: 'paragraph', text, location: this.location });
  }

  item(raw: string, depth: number, label?: string): void {
    const line = this.line(raw);
    const box = checkbox.exec(line);
    const text = line.slice(box?.[0].length);
    if (!text) return;
    const item: BlockOf<'item'> = { kind: 'item', text, depth: Math.min(depth, 8), location: this.location };
    if (label) item.label = label;
    if (box) item.checked = Boolean(box[1]?.trim() || box[2]);
    this.add(item);
  }

  code(raw: string, language?: string): void {
    const text = cleanText(raw).trimEnd();
    this.spend('characters', text.length);
    if (text)
      this.add({ kind: 'code', text, language: cleanLine(language ?? '') || undefined, location: this.location });
  }

  table(header: string[], body: TableRow[], typedNumbers = false): void {
    const width = body.reduce((widest, row) => Math.max(widest, row.cells.length), header.length);
    checkLimit('columns', width);
    this.spend('rows', body.length);
    this.spend('cells', body.length * width);
    const places = Array.from({ length: width }, (_, at) => at);
    const columns = places.map((at) => this.line(header[at] ?? '') || `Column ${at + 1}`);
    const rows = body
      .map(({ number, cells }) => ({ number, cells: places.map((at) => this.line(cells[at] ?? '')) }))
      .filter((row) => row.cells.some(Boolean));
    if (rows.length === 0 && !header.some(cleanLine)) return;
    const [first, last] = [rows[0], rows.at(-1)];
    const location: Location = first && last ? { ...this.location, rows: [first.number, last.number] } : this.location;
    this.add({ kind: 'table', columns, rows, typed_numbers: typedNumbers || undefined, location });
  }

  get isEmpty(): boolean {
    return this.blocks.length === 0;
  }

  finish(type: DocumentType, fileTitle: string): ExtractedDocument {
    const [first] = this.blocks;
    if (!first) throw emptyFile();
    // A document that opens with one of several equal headings opens with a section, not with its title.
    const opensWithTitle =
      type !== 'json' &&
      first.kind === 'heading' &&
      !this.blocks.some((block, at) => at > 0 && block.kind === 'heading' && block.level <= first.level);
    const title = opensWithTitle ? first.text : cleanLine(this.title) || cleanLine(fileTitle) || 'Untitled';
    return { type, title: clip(title, 200), pages: this.pages, blocks: this.blocks, warnings: [...this.warnings] };
  }

  private line(raw: string): string {
    this.spend('characters', raw.length);
    return cleanLine(raw);
  }

  private spend(what: keyof typeof this.used, amount: number): void {
    this.used[what] += amount;
    checkLimit(what, this.used[what]);
  }

  private add(block: Block): void {
    checkLimit('blocks', this.blocks.push(block));
  }
}
