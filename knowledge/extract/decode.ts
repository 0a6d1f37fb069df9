import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { unsupportedFile } from './refusals.js';

// Node 20's TextDecoder reads Windows-1252 as Latin-1, which loses € and curly quotes, so iconv-lite decodes.

const marks = Object.entries({
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
});
const sampleBytes = 32_768;
const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** UTF-16 with no mark shows in its spaces, digits and line ends, whose zero bytes all fall on one side. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] === 0 && sample[at + 1] !== 0) even++;
    if (sample[at] !== 0 && sample[at + 1] === 0) odd++;
  }
  if (Math.max(even, odd) < Math.max(2, sample.length / 40)) return undefined;
  return odd > even * 4 ? 'utf-16le' : even > odd * 4 ? 'utf-16be' : undefined;
}

export function unicodeEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return marks.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes.subarray(0, sampleBytes));
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const declaration = /(?:<meta[^>]*charset|<\?xml[^>]*encoding|^#.*coding) ?[=:] ?["']?([\w-]+)/im;
  const name = declaration.exec(bytes.toString('latin1', 0, 2048))?.[1];
  if (!name || /^utf/i.test(name) || !iconv.encodingExists(name)) return undefined;
  return /^(iso-8859-1|latin-?1|(us-)?ascii)$/i.test(name) ? 'windows-1252' : name;
}

function guessEncoding(bytes: Buffer): string {
  const firstHigh = bytes.findIndex((byte) => byte > 127);
  const sample = bytes.subarray(Math.max(0, firstHigh - 1000), firstHigh + sampleBytes);
  const asUtf8 = sample.toString();
  if (count(asUtf8, /[^\0-\x7f\ufffd]/g) > count(asUtf8, /\ufffd/g)) return 'utf-8';
  // Western text has lone accents; other scripts have whole words of high bytes. Short samples fool the detector.
  const asLatin = sample.toString('latin1');
  const otherScript = count(asLatin, /[\x80-\xff]{3}/g) * 10 > count(asLatin, /[\x80-\xff]/g);
  const candidates = analyse(sample).filter(({ name }) => iconv.encodingExists(name) && !/^(UTF|ASCII)/.test(name));
  const best = otherScript ? candidates.find(({ name }) => !/8859-[129]$|125[024]$/.test(name)) : candidates[0];
  if (!best || best.name === 'ISO-8859-1') return 'windows-1252';
  const sure = otherScript || (sample.length > 500 && best.confidence >= 30 && /8859|125/.test(best.name));
  return sure ? best.name : 'windows-1252';
}

/** UTF-8 that an older program has added to: each byte that does not fit is read as Windows-1252. */
function decodeMixed(bytes: Buffer): string {
  const western = iconv.decode(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'windows-1252');
  const sequence = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const decodeOne = (found: string) =>
    found.length > 1 ? Buffer.from(found, 'latin1').toString() : western.charAt(found.charCodeAt(0));
  return bytes
    .toString('latin1')
    .replace(sequence, decodeOne)
    .replace(/^\ufeff/, '');
}

/** A text file's characters, with a warning when its encoding had to be guessed. */
export function decodeText(bytes: Buffer): { text: string; warning?: string } {
  const known = unicodeEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : declaredEncoding(bytes));
  const encoding = known ?? guessEncoding(bytes);
  const isMixed = encoding === 'utf-8' && !isUtf8(bytes);
  const text = isMixed ? decodeMixed(bytes) : iconv.decode(bytes, encoding);
  const sample = text.slice(0, sampleBytes);
  if (count(sample, /[^\P{Cc}\s]/gu) > Math.max(2, sample.length / 20)) throw unsupportedFile('binary data');
  if (known && !isMixed) return { text };
  const warning = isMixed
    ? 'Some bytes are not valid UTF-8 and were read as Windows-1252.'
    : `The file does not name its encoding and was read as ${encoding}. If letters look wrong, save it as UTF-8.`;
  return { text, warning };
}
