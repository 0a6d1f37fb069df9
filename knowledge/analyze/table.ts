import { type BlockOf, clip, type Location, type TableRow } from '../../domain/document.js';
import { readDate } from './dates.js';
import { type DecimalMark, readNumber } from './numbers.js';

interface ColumnAnalysis {
  name: string;
  type: 'integer' | 'number' | 'date' | 'boolean' | 'text' | 'empty';
  filled: number;
  empty: number;
  distinct: number;
  /** Numbers, or ISO dates. Absent when the values can be read in two ways; `notes` then says why. */
  min?: number | string;
  max?: number | string;
  mean?: number;
  /** A currency or `%`. */
  unit?: string;
  /** The most frequent values of a text or yes/no column. */
  top?: { value: string; count: number }[];
  /** What was assumed or left out, worded for the user. */
  notes: string[];
}

export interface TableAnalysis {
  location: Location;
  /** Rows of data. */
  rows: number;
  notes: string[];
  columns: ColumnAnalysis[];
}

/** One distinct value of a column, and the first row that has it. */
interface Value {
  text: string;
  count: number;
  row: number;
}
type Read<Readings> = Value & { readings: Readings };
type Range = Pick<ColumnAnalysis, 'type' | 'notes' | 'min' | 'max' | 'mean' | 'unit'>;

const missing = /^(?:|-|–|—|n\/a|#n\/a|null|nan)$/i;
const yesOrNo = /^(?:true|false|yes|no|y|n)$/i;
const unit = /^(?:[\p{Sc}%]|USD|EUR|GBP|kg|km|ms|[([]\D{1,12}[)\]])$/u;
const totalLabel = /^(?:(?:grand )?totals?|sum|summe|gesamt|totale?|итого|合計|合计):?$/i;
const marks = ['.', ','] as const;
const total = (values: Value[]) => values.reduce((sum, { count }) => sum + count, 0);
const quote = ({ text, row }: Value) => `"${clip(text, 40)}" in row ${row}`;

function valuesOf(rows: TableRow[], column: number): Value[] {
  const values = new Map<string, Value>();
  for (const { number, cells } of rows) {
    const text = cells[column] ?? '';
    const known = values.get(text);
    if (known) known.count++;
    else if (!missing.test(text)) values.set(text, { text, count: 1, row: number });
  }
  return [...values.values()];
}

/** The values read as one type, if four in five or all but one can be, with a note on the rest. */
function readAs<Readings>(values: Value[], type: string, read: (text: string) => Readings | undefined) {
  const allowed = Math.max(total(values) / 5, total(values) > 2 ? 1 : 0);
  const good: Read<Readings>[] = [];
  let [others, example] = [0, ''];
  for (const value of values) {
    const readings = read(value.text);
    if (readings) good.push({ text: value.text, count: value.count, row: value.row, readings });
    else [others, example] = [others + value.count, example || quote(value)];
    if (others > allowed) return undefined;
  }
  const notes = others
    ? [`The range leaves out what is not a ${type}: ${others} of ${total(values)}, such as ${example}.`]
    : [];
  return good.length > 0 ? { good, notes } : undefined;
}

/** The conventions under which every value makes sense, and a value that depends on which it is. */
function conventions<Way extends string>(
  values: Read<Partial<Record<Way, unknown>>>[],
  [one, other]: readonly [Way, Way],
) {
  const fitting = [one, other].filter((way) => values.every(({ readings }) => readings[way] !== undefined));
  const depends = values.find(({ readings }) => readings[one] !== readings[other]);
  const clash = [one, other].flatMap((way) => values.find(({ readings }) => readings[way] === undefined) ?? []);
  return { fitting, depends, clash: clash.map(quote).join(' and ') };
}

const readNumbers = (values: Value[]) => readAs(values, 'number', readNumber);

function numberRange(
  { good, notes }: NonNullable<ReturnType<typeof readNumbers>>,
  hint?: DecimalMark,
  typed = false,
): Range {
  const unsure = (note: string): Range => ({ type: 'number', notes: [...notes, note] });
  const units = [...new Set(good.flatMap(({ readings }) => readings.unit ?? []))];
  if (units.length > 1) return unsure(`No range, since the values are in different units: ${units.join(', ')}.`);
  const { fitting, depends, clash } = conventions(good, marks);
  let [mark] = fitting;
  if (!mark) return unsure(`No range, since decimal points and commas are mixed: ${clash}.`);
  if (fitting.length > 1 && depends && !typed) {
    const both = `${quote(depends)} can mean ${depends.readings['.']} or ${depends.readings[',']}`;
    if (!hint) return unsure(`No range, since ${both}. Save the numbers without thousands separators, or as XLSX.`);
    mark = hint;
    notes.push(`${both}. It was read as ${depends.readings[mark]}, going by the other columns.`);
  }
  let [min, max, sum, whole] = [Infinity, -Infinity, 0, true];
  for (const { readings, count } of good) {
    const value = readings[mark] ?? 0;
    [min, max, sum] = [Math.min(min, value), Math.max(max, value), sum + value * count];
    whole &&= Number.isInteger(value);
  }
  const mean = Number((sum / total(good)).toPrecision(12));
  return { type: whole ? 'integer' : 'number', min, max, mean, unit: units[0], notes };
}

function dateRange(values: Value[]): Range | undefined {
  const dates = readAs(values, 'date', readDate);
  if (!dates) return undefined;
  const unsure = (cause: string): Range => ({
    type: 'date',
    notes: [...dates.notes, `No range, since ${cause}. Save the dates as YYYY-MM-DD.`],
  });
  const { fitting, depends, clash } = conventions(dates.good, ['day', 'month']);
  const [order] = fitting;
  if (!order) return unsure(`day-first and month-first dates are mixed: ${clash}`);
  if (fitting.length > 1 && depends) {
    return unsure(`${quote(depends)} can mean ${depends.readings.day} or ${depends.readings.month}`);
  }
  const days = dates.good.map(({ readings }) => readings[order]).sort();
  return { type: 'date', min: days[0], max: days.at(-1), notes: dates.notes };
}

function categories(values: Value[]): Pick<ColumnAnalysis, 'type' | 'top' | 'notes'> {
  if (values.length === 0) return { type: 'empty', notes: [] };
  const top = values.toSorted((a, b) => b.count - a.count).slice(0, 5);
  return {
    type: values.every(({ text }) => yesOrNo.test(text)) ? 'boolean' : 'text',
    top: top.map(({ text, count }) => ({ value: clip(text, 80), count })),
    notes: [],
  };
}

/** A row of units under the header, or of totals at the end, would distort every range. */
function dataRows({ rows }: BlockOf<'table'>) {
  const [first, last] = [rows[0], rows.at(-1)];
  const units =
    rows.length > 1 &&
    first?.cells.some((cell) => unit.test(cell)) &&
    first.cells.every((cell) => missing.test(cell) || unit.test(cell));
  const totals = rows.length > 1 && totalLabel.test(last?.cells.find(Boolean) ?? '');
  const notes = [
    ...(units ? [`Row ${first?.number} holds units and is left out.`] : []),
    ...(totals ? [`Row ${last?.number} holds totals and is left out.`] : []),
  ];
  return { rows: rows.slice(units ? 1 : 0, totals ? -1 : undefined), notes };
}

export function analyzeTable(table: BlockOf<'table'>): TableAnalysis {
  const { rows, notes } = dataRows(table);
  const read = table.columns.map((name, at) => {
    const values = valuesOf(rows, at);
    return { name, values, numbers: readNumbers(values) };
  });
  const settled = read.map(({ numbers }) => conventions(numbers?.good ?? [], marks).fitting);
  const shown = new Set(settled.filter((fitting) => fitting.length === 1).flat());
  const hint = shown.size === 1 ? [...shown][0] : undefined;
  const columns = read.map(({ name, values, numbers }) => ({
    name,
    filled: total(values),
    empty: rows.length - total(values),
    distinct: values.length,
    ...(numbers ? numberRange(numbers, hint, table.typed_numbers) : (dateRange(values) ?? categories(values))),
  }));
  return { location: table.location, rows: rows.length, notes, columns };
}
