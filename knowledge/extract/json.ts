import { clip } from '../../domain/document.js';
import { isKind, messageOf } from '../../domain/errors.js';
import type { DocumentBuilder } from './builder.js';
import { brokenFile, checkLimit } from './refusals.js';

type Json = string | boolean | null | Json[] | { [key: string]: Json };

function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

/**
 * Rewrites JSON as people write it (comments, trailing commas, one value a line) into one strict array, line for
 * line. Numbers become strings, since a long id would lose digits as a double.
 */
function strictJson(text: string): string {
  const token = /["[{\]}]|\/\/.*|\/\*|,(?=\s*[\]}])|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
  let [strict, copied, depth, values, numbers] = ['[', 0, 0, 0, 0];
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [found] = match;
    let replacement: string | undefined;
    if (found === '"') token.lastIndex = endOfString(text, match.index);
    else if (found === ']' || found === '}') depth--;
    else if (found === '[' || found === '{') {
      if (depth === 0 && values++ > 0) replacement = `,${found}`;
      checkLimit('nesting', ++depth);
    } else if (found === '/*') {
      const end = text.indexOf('*/', token.lastIndex);
      if (end < 0) break;
      token.lastIndex = end + 2;
      replacement = text.slice(match.index, end).replace(/[^\n]+/g, '');
    } else if (found === ',' || found.startsWith('//')) replacement = '';
    else {
      checkLimit('cells', ++numbers);
      replacement = `"${found}"`;
    }
    if (replacement === undefined) continue;
    strict += text.slice(copied, match.index) + replacement;
    copied = token.lastIndex;
  }
  return `${strict}${text.slice(copied)}]`;
}

function parse(text: string): Json {
  const strict = strictJson(text);
  try {
    const values: Json[] = JSON.parse(strict);
    return values.length === 1 ? (values[0] ?? null) : values;
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const where = position ? ` at line ${strict.slice(0, Number(position)).split('\n').length}` : '';
    throw brokenFile(`it is not valid JSON${where}`, 'Correct it, or name it .txt to have it read as text.');
  }
}

export function looksLikeJson(text: string): boolean {
  if (!/^\s*(?:\{\s*"|\[\s*[[{"\d-])/.test(text)) return false;
  try {
    parse(text);
    return true;
  } catch (error) {
    return isKind(error, 'too_large');
  }
}

const isScalar = (value: Json): value is string | boolean | null => value === null || typeof value !== 'object';
const isRecord = (value: Json) => !isScalar(value) && !Array.isArray(value);

/** Every value under its dotted path. A list of plain values counts as one. */
function flatten(value: Json, path: string, fields = new Map<string, string>()): Map<string, string> {
  if (isScalar(value) || (Array.isArray(value) && value.every(isScalar))) {
    const text = [value].flat().join(', ');
    return fields.set(path, fields.has(path) ? `${fields.get(path)}, ${text}` : text);
  }
  for (const [key, child] of Object.entries(value)) flatten(child, path ? `${clip(path, 200)}.${key}` : key, fields);
  return fields;
}

/** Records that mostly share their fields make a table. */
function addTable(records: Json[], out: DocumentBuilder, typedNumbers: boolean): boolean {
  checkLimit('rows', records.length);
  const rows = records.map((record) => flatten(record, ''));
  const names = new Set<string>();
  for (const row of rows) for (const name of row.keys()) names.add(name);
  const filled = rows.reduce((sum, row) => sum + row.size, 0);
  if (names.size > 200 || filled < (names.size * rows.length) / 4) return false;
  const columns = [...names];
  const body = rows.map((row, at) => ({ number: at + 1, cells: columns.map((name) => row.get(name) ?? '') }));
  out.table(columns, body, typedNumbers);
  return true;
}

function addValue(value: Json, level: number, out: DocumentBuilder, typedNumbers: boolean): void {
  if (isScalar(value)) return void out.paragraph(String(value ?? ''));
  if (Array.isArray(value)) {
    if (value.every(isRecord) && addTable(value, out, typedNumbers)) return;
    for (const entry of value) {
      out.item([...flatten(entry, '')].map(([path, text]) => (path ? `${path}: ${text}` : text)).join('; '), 0);
    }
    return;
  }
  const entries = Object.entries(value);
  const isSection = (child: Json) => level <= 4 && !isScalar(child);
  // Plain fields go first, or they would fall under the heading of a nested one.
  for (const [key, child] of entries) {
    if (!isSection(child)) for (const [path, text] of flatten(child, key)) out.paragraph(`${path}: ${text}`);
  }
  for (const [key, child] of entries) {
    if (!isSection(child)) continue;
    out.heading(key, level);
    addValue(child, level + 1, out, typedNumbers);
  }
}

export function readJson(text: string, out: DocumentBuilder): void {
  // In a number written as a string, a point may separate thousands.
  const typedNumbers = !/"-?\d{1,3}[.,]\d{3}"/.test(text);
  addValue(parse(text), 1, out, typedNumbers);
}
