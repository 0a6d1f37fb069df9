import type { ExtractedDocument } from '../../domain/document.js';
import { analyzeCode, type CodeAnalysis } from './code.js';
import { analyzeProse, type ProseAnalysis } from './prose.js';
import { analyzeTable, type TableAnalysis } from './table.js';

export type DocumentAnalysis =
  | ({ kind: 'prose'; pages?: number; tables: TableAnalysis[] } & ProseAnalysis)
  | ({ kind: 'code' } & CodeAnalysis)
  | { kind: 'tables'; tables: TableAnalysis[] };

export function analyzeDocument({ type, blocks, pages }: ExtractedDocument): DocumentAnalysis {
  const [first] = blocks;
  if (type === 'code' && first?.kind === 'code') return { kind: 'code', ...analyzeCode(first) };
  const tables = blocks.filter((block) => block.kind === 'table').map(analyzeTable);
  if (type === 'csv' || type === 'xlsx' || tables.length === blocks.length) return { kind: 'tables', tables };
  return { kind: 'prose', pages, ...analyzeProse(blocks), tables };
}
