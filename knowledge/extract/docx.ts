import type { DocumentBuilder } from './builder.js';
import { applyProperty, type Role, readStyles } from './docx-styles.js';
import { addGrid } from './grid.js';
import { isHeadingLike, listMarker } from './list-marker.js';
import type { Attributes, Office, XmlVisitor } from './office.js';
import { brokenFile, checkLimit } from './refusals.js';

// Tracked deletions, formatting from before a tracked change, and second copies of text boxes.
const leftOut = /^(?:del|moveFrom|pPrChange|rPrChange|Fallback|tabs)$/;
const characters = new Map(Object.entries({ tab: ' ', br: '\n', cr: '\n', noBreakHyphen: '-' }));
const isOn = (value?: string) => value !== '0' && value !== 'false';

interface Paragraph {
  text: string;
  style: Role;
  own: Role;
  allBold: boolean;
}

function addParagraph({ text, style, own, allBold }: Paragraph, out: DocumentBuilder): void {
  const { level, list = '0', depth = 0, code, contents } = { ...style, ...own };
  const line = text.trim();
  const typed = listMarker(line);
  // A generated table of contents only repeats the headings.
  if (contents) return;
  if (level) out.heading(text, level);
  else if (code) out.code(text);
  else if (list !== '0') out.item(text, depth);
  // Many people make a heading by pressing Bold. It ranks below every real one.
  else if (allBold && isHeadingLike(line)) out.heading(text, 11);
  else if (typed) out.item(typed.text, 0, typed.label);
  else out.paragraph(text);
}

function bodyVisitor(roleOf: (style: string) => Role, out: DocumentBuilder): XmlVisitor {
  // Both nest: a paragraph holds a text box, and a cell holds a table.
  const paragraphs: Paragraph[] = [];
  const tables: { rows: string[][]; span: number }[] = [];
  let run = { text: '', bold: false, hidden: false, struck: false };
  let skipping = 0;

  const addToCell = (text: string) => {
    const row = tables.at(-1)?.rows.at(-1);
    row?.push(`${row.pop() ?? ''} ${text}`);
  };

  function open(name: string, { val }: Attributes): void {
    if (skipping || leftOut.test(name)) return void skipping++;
    const [paragraph, table] = [paragraphs.at(-1), tables.at(-1)];
    if (name === 'p') paragraphs.push({ text: '', style: {}, own: {}, allBold: true });
    else if (name === 'r') run = { text: '', bold: false, hidden: false, struck: false };
    else if (name === 'b') run.bold = isOn(val);
    else if (name === 'vanish') run.hidden = isOn(val);
    else if (name === 'strike') run.struck = isOn(val);
    else if (characters.has(name)) run.text += characters.get(name);
    else if (name === 'tbl') tables.push({ rows: [], span: 1 });
    else if (name === 'tr') table?.rows.push([]);
    else if (name === 'tc') checkLimit('columns', table?.rows.at(-1)?.push('') ?? 0);
    else if (name === 'gridSpan' && table) table.span = Math.min(Number(val) || 1, 64);
    else if (name === 'pStyle' && paragraph) paragraph.style = roleOf(val ?? '');
    else if (paragraph) applyProperty(paragraph.own, name, val);
  }

  function close(name: string): void {
    if (skipping) return void skipping--;
    const [paragraph, table] = [paragraphs.at(-1), tables.at(-1)];
    if (name === 'r' && paragraph) {
      const text = run.hidden ? '' : run.text;
      paragraph.text += run.struck && text ? `~~${text}~~` : text;
      paragraph.allBold &&= run.bold || !text.trim();
      run.text = '';
    } else if (name === 'p' && paragraph) {
      paragraphs.pop();
      paragraph.text = paragraph.text.replaceAll('~~~~', '');
      if (table) addToCell(paragraph.text);
      else addParagraph(paragraph, out);
    } else if (name === 'tc' && table) {
      for (; table.span > 1; table.span--) table.rows.at(-1)?.push('');
    } else if (name === 'tbl' && table) {
      tables.pop();
      if (tables.length > 0) addToCell(table.rows.flat().join(' '));
      else
        addGrid(
          table.rows.map((cells, at) => ({ number: at + 1, cells })),
          out,
        );
    }
  }

  function text(content: string, inside: string): void {
    if (inside === 't' && !skipping) run.text += content;
  }

  return { open, close, text };
}

export async function readDocx(office: Office, main: string, out: DocumentBuilder): Promise<void> {
  const related = await office.related(main);
  const partOf = (wanted: string) => related.find(({ type }) => type === wanted)?.part;
  const roleOf = await readStyles(office, partOf('styles'));
  if (!(await office.read(main, bodyVisitor(roleOf, out)))) throw brokenFile('its text is missing');

  const notes: string[] = [];
  for (const kind of ['footnote', 'endnote']) {
    await office.read(partOf(`${kind}s`), {
      open: (name) => name === 'p' && notes.push(''),
      text: (text, inside) => inside === 't' && notes.push(`${notes.pop() ?? ''}${text}`),
    });
  }
  if (notes.some(Boolean)) out.heading('Footnotes', 2);
  for (const note of notes) out.paragraph(note);
}
