type DateOrder = 'day' | 'month';

/** A cell as an ISO date, with the day first and with the month first, where each is a real date. */
export type DateReadings = Partial<Record<DateOrder, string>>;

const months = 'january february march april may june july august september october november december'.split(' ');
const time = /[T ]\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M|Z|UTC|[+-]\d\d:?\d\d)?$/i;

function isoDate(year: string, month: number, day: number): string | undefined {
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : undefined;
}

const monthOf = (name: string) => months.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
const certain = (date?: string) => (date ? { day: date, month: date } : undefined);

export function readDate(cell: string): DateReadings | undefined {
  if (cell.length > 40) return undefined;
  const text = cell.normalize('NFKC').replace(time, '');
  const [, first = '', separator = '', second = '', third = ''] =
    /^(\d{1,4}|[a-z]{3,9})([-/. ]{1,2})(\d{1,2}|[a-z]{3,9})[-/., ]{1,2}(\d{1,4})$/i.exec(text) ?? [];
  if (/^\d{4}$/.test(first)) return certain(isoDate(first, Number(second), Number(third)));
  if (third.length !== 2 && third.length !== 4) return undefined;
  if (/\D/.test(first)) return certain(isoDate(third, monthOf(first), Number(second)));
  if (/\D/.test(second)) return certain(isoDate(third, monthOf(second), Number(first)));
  // 1.2.10 is a version.
  if (separator === ' ' || (separator === '.' && text.length < 8)) return undefined;
  const day = isoDate(third, Number(second), Number(first));
  // Nobody puts the month first with points.
  if (separator === '.') return certain(day);
  const month = isoDate(third, Number(first), Number(second));
  return day || month ? { day, month } : undefined;
}
