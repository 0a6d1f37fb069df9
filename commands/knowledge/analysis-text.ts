import { describeLocation } from '../../domain/document.js';
import { bullets, escapeMarkdown, md, paragraphs } from '../../domain/markdown.js';
import { count, shorten } from '../../domain/words.js';
import type { DocumentAnalysis } from '../../knowledge/analyze/analyze-document.js';
import type { CodeAnalysis } from '../../knowledge/analyze/code.js';
import type { TableAnalysis } from '../../knowledge/analyze/table.js';

const MOST_LINES = 40;
const MOST_TABLES = 5;

const some = (items: string[], most = MOST_LINES) =>
  items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;

const figure = (value: number | string) =>
  typeof value === 'number' ? value.toLocaleString('en-US', { maximumFractionDigits: 4 }) : value;

function columnLine({
  name,
  type,
  unit,
  min,
  max,
  mean,
  top,
  distinct,
  empty,
  notes,
}: TableAnalysis['columns'][number]) {
  const facts = [
    unit ? `${type} (${unit})` : type,
    min !== undefined && max !== undefined && `${figure(min)} to ${figure(max)}`,
    mean !== undefined && `mean ${figure(mean)}`,
    top && count(distinct, 'distinct value'),
    top?.[0] && top[0].count > 1 && `most often "${shorten(top[0].value, 40)}" (${top[0].count})`,
    empty > 0 && `${figure(empty)} empty`,
  ];
  return md`**${shorten(name, 80)}**: ${[`${facts.filter(Boolean).join(', ')}.`, ...notes].join(' ')}`;
}

function tableText({ location, rows, columns, notes }: TableAnalysis): string {
  const place = describeLocation({ ...location, rows: undefined });
  const size = `${count(rows, 'row')} and ${count(columns.length, 'column')}${place && ` in ${place}`}.`;
  return paragraphs(escapeMarkdown([size, ...notes].join(' ')), bullets(some(columns.map(columnLine))));
}

function codeText({ language, lines, structure }: CodeAnalysis): string {
  const size = md`${count(lines, 'line')} of ${language ?? 'code'}.`;
  if (!structure) return `${size} I cannot list the imports, functions and classes of this language.`;
  const listed = (title: string, names: string[]) =>
    md`**${title}** (${names.length}): ${some(names).join(', ') || 'none'}`;
  const named = (declared: { name: string; line: number }[]) =>
    declared.map(({ name, line }) => `${name} (line ${line})`);
  const { imports, functions, classes } = structure;
  return paragraphs(
    size,
    bullets([listed('Imports', imports), listed('Functions', named(functions)), listed('Classes', named(classes))]),
  );
}

export function analysisText(analysis: DocumentAnalysis): string {
  if (analysis.kind === 'code') return codeText(analysis);
  const { tables } = analysis;
  const more = tables.length > MOST_TABLES && `And ${count(tables.length - MOST_TABLES, 'more table')}.`;
  if (analysis.kind === 'tables') return paragraphs(...tables.slice(0, MOST_TABLES).map(tableText), more);
  const { pages, words, sentences, list_items, reading_minutes, outline } = analysis;
  const counts = [
    pages && count(pages, 'page'),
    count(words, 'word'),
    count(sentences, 'sentence'),
    count(analysis.paragraphs, 'paragraph'),
    list_items && count(list_items, 'list item'),
    tables.length && count(tables.length, 'table'),
  ];
  const headings = outline
    .slice(0, MOST_LINES)
    .map(
      ({ text, depth, location: { page } }) =>
        `${'  '.repeat(depth - 1)}${md`- ${text}`}${page ? ` (page ${page})` : ''}`,
    );
  return paragraphs(
    `${counts.filter(Boolean).join(', ')}. About ${count(reading_minutes, 'minute')} to read.`,
    headings.join('\n'),
    outline.length > MOST_LINES && `And ${count(outline.length - MOST_LINES, 'more heading')}.`,
  );
}
