import { Parser } from 'htmlparser2';
import type { DocumentBuilder } from './builder.js';
import { addGrid } from './grid.js';
import { checkLimit } from './refusals.js';

const unseen = /^(?:script|style|template|noscript|svg|iframe|select|nav)$/;
const breaksText =
  /^(?:p|div|li|[oud]l|d[dt]|h[1-6]|pre|title|table|t[rdh]|caption|blockquote|section|article|main|aside|header|footer|figure|figcaption|details|summary|address|form|hr|body)$/;
const struck = /^(?:s|del|strike)$/;

type Attributes = Record<string, string>;

interface Element {
  name: string;
  hidden: boolean;
  /** The nearest enclosing element that decides what kind of block its text is. */
  role?: string;
  listDepth: number;
  /** A numbered list's next number. */
  counter?: { next: number };
  label?: string;
  span: number;
}

const isHidden = (name: string, { hidden, style = '' }: Attributes) =>
  unseen.test(name) || hidden !== undefined || /display: ?none|visibility: ?hidden/i.test(style);

class HtmlReader {
  private readonly out: DocumentBuilder;
  private readonly parents: Element[] = [];
  private element: Element = { name: '', hidden: false, listDepth: 0, span: 1 };
  private text = '';
  /** Innermost last. */
  private tables: { rows: string[][]; cell?: string; layout?: boolean }[] = [];

  constructor(out: DocumentBuilder) {
    this.out = out;
  }

  onopentag(name: string, attributes: Attributes): void {
    const parent = this.element;
    const hidden = parent.hidden || isHidden(name, attributes);
    const isItemText = name === 'p' && parent.name === 'li';
    if (!hidden && breaksText.test(name) && !isItemText) this.flush();
    checkLimit('nesting', this.parents.push(parent));
    const element = { ...parent, name, hidden, span: Math.min(Number(attributes.colspan) || 1, 100) };
    this.element = element;
    if (hidden) return;
    if (/^(?:h[1-6]|li|pre|title)$/.test(name)) element.role = name;
    const table = this.tables.at(-1);
    if (name === 'ul' || name === 'ol') {
      element.listDepth++;
      element.counter = name === 'ol' ? { next: Number(attributes.start) || 1 } : undefined;
    } else if (name === 'li') element.label = element.counter && `${element.counter.next++}.`;
    else if (name === 'br' || isItemText) this.text += '\n';
    else if (struck.test(name)) this.text += '~~';
    else if (attributes.type === 'checkbox') this.text += attributes.checked === undefined ? '[ ] ' : '[x] ';
    else if (name === 'table') this.tables.push({ rows: [] });
    else if (name === 'tr') table?.rows.push([]);
    else if (table && (name === 'td' || name === 'th')) table.cell = '';
    else if (/^h[12]$/.test(name) && table?.cell !== undefined) this.endLayoutTables();
  }

  ontext(text: string): void {
    if (!this.element.hidden) this.text += text;
  }

  onclosetag(): void {
    const { name, hidden, span } = this.element;
    const parent = this.parents.pop();
    if (!hidden) {
      if (struck.test(name)) this.text += '~~';
      if (breaksText.test(name) && !(name === 'p' && parent?.name === 'li')) this.flush();
      if (name === 'td' || name === 'th') this.closeCell(span);
      if (name === 'table') this.closeTable();
    }
    this.element = parent ?? this.element;
  }

  flush(): void {
    const { text, out } = this;
    const { role = '', listDepth, label } = this.element;
    const table = this.tables.at(-1);
    this.text = '';
    if (!text) return;
    if (table?.cell !== undefined && !table.layout) table.cell += ` ${text}`;
    else if (role === 'title') out.title ||= text;
    else if (role === 'pre') out.code(text.replace(/^\n/, ''));
    else if (role === 'li') out.item(text, Math.max(0, listDepth - 1), label);
    else if (role) out.heading(text, Number(role.slice(1)));
    else out.paragraph(text);
  }

  /** A table with a main heading in a cell only lays the page out, as in an email. */
  private endLayoutTables(): void {
    for (const table of this.tables) {
      for (const text of [...table.rows.flat(), table.cell ?? '']) this.out.paragraph(text);
      Object.assign(table, { rows: [], cell: undefined, layout: true });
    }
  }

  private closeCell(span: number): void {
    const table = this.tables.at(-1);
    if (table?.cell === undefined || table.layout) return;
    if (table.rows.length === 0) table.rows.push([]);
    const padding = Array.from({ length: span - 1 }, () => '');
    checkLimit('columns', table.rows.at(-1)?.push(table.cell.trim(), ...padding) ?? 0);
    table.cell = undefined;
  }

  private closeTable(): void {
    const rows = this.tables.pop()?.rows ?? [];
    if (this.tables.at(-1)?.cell !== undefined) this.text += rows.flat().join(' ');
    else
      addGrid(
        rows.map((cells, at) => ({ number: at + 1, cells })),
        this.out,
      );
  }
}

/** Reads what a browser would show, leaving out scripts, styles, navigation and hidden elements. */
export function readHtml(html: string, out: DocumentBuilder): void {
  const reader = new HtmlReader(out);
  new Parser(reader).end(html);
  reader.flush();
}
