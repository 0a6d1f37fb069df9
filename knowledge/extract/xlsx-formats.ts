import type { Office } from './office.js';

export type NumberFormat = 'date' | 'time' | 'percent' | 'plain' | { digits: number };

function formatOf(id: number, code?: string): NumberFormat {
  if (code === undefined) {
    if (id === 9 || id === 10) return 'percent';
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'time';
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'plain';
  }
  const symbols = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '');
  if (/^00+$/.test(symbols)) return { digits: symbols.length };
  if (/[dy]|mmm/i.test(symbols)) return 'date';
  if (/[hs]/i.test(symbols)) return 'time';
  return symbols.includes('%') ? 'percent' : 'plain';
}

/** The number format of each cell style, by the style's index. */
export async function readFormats(office: Office, part?: string): Promise<NumberFormat[]> {
  const codes = new Map<number, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await office.read(part, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId ?? 0);
      if (name === 'numFmt') codes.set(id, formatCode);
      else if (name === 'cellXfs') inCellStyles = true;
      else if (name === 'xf' && inCellStyles) formats.push(formatOf(id, codes.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

// Excel shows 15 digits, which hides the noise in a value such as 0.30000000000000004.
const shown = (value: number) => String(Number(value.toPrecision(15)));
const twoDigits = (value: number) => String(Math.floor(value)).padStart(2, '0');

/** A stored number as text. Dates are stored as days since 1900, or since 1904 in some workbooks. */
export function formatNumber(stored: string, format: NumberFormat, from1904: boolean): string {
  const value = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(value)) return stored;
  if (typeof format === 'object')
    return shown(value).padStart(Number.isInteger(value) && value >= 0 ? format.digits : 0, '0');
  if (format === 'percent') return `${shown(value * 100)}%`;
  if (format === 'plain' || value < 0 || value > 2_900_000) return /^\d+$/.test(stored) ? stored : shown(value);
  const seconds = Math.round(value * 86_400);
  if (format === 'time') return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(twoDigits).join(':');
  // Excel counts a 29 February 1900 that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, value < 61 ? 31 : 30);
  return new Date(epoch + seconds * 1000).toISOString().slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}
