export type DecimalMark = '.' | ',';

/** What a cell is worth under each decimal mark that it could have been written with. */
export type NumberReadings = Partial<Record<DecimalMark, number>> & { unit?: string };

const currency = String.raw`\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|INR`;
const layout = new RegExp(
  String.raw`^([-+]?)(?:(${currency}) ?)?(-?)([\d.,](?:[\d.,' ’]*\d)?)(e[-+]?\d+)?(?: ?(%|${currency}))?(-?)$`,
  'iu',
);

// Groups of three, or of two before the last as in India. No number is grouped as 0,123.
const shapes = {
  '.': /^(?:\d*|[1-9]\d{0,2}([,' ’])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}([.' ’])(?:\d{3}\1)*\d{3})(?:,\d+)?$/,
};

export function readNumber(cell: string): NumberReadings | undefined {
  if (cell.length > 40) return undefined;
  const match = layout.exec(
    cell
      .normalize('NFKC')
      .replace(/^\((.*)\)$/, '-$1')
      .replace('−', '-'),
  );
  if (!match) return undefined;
  const [, sign, before, innerSign, digits = '', exponent = '', after, lastSign] = match;
  // Leading zeros, or more digits than a double holds, make a code and not a quantity.
  if (/^0\d|^\d{16,}$/.test(digits)) return undefined;
  const readings: NumberReadings = { unit: before ?? after };
  for (const mark of ['.', ','] as const) {
    if (!shapes[mark].test(digits)) continue;
    const value = Number(
      digits
        .replace(mark, 'd')
        .replace(/[^\dd]/g, '')
        .replace('d', '.') + exponent,
    );
    if (Number.isFinite(value)) readings[mark] = [sign, innerSign, lastSign].includes('-') ? 0 - value : value;
  }
  return '.' in readings || ',' in readings ? readings : undefined;
}
