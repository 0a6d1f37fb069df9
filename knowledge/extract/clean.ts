const ligature = /[\ufb00-\ufb06]/g;
// Terminal colours, control characters, and the invisible ones that would keep a word from being found.
const invisible = /[^\P{Cc}\t\n](?:\[[\d;]{1,20}m)?|[\u00ad\u200b\u2060\ufeff\ufffe\uffff]/gu;
// Normalising a run of accents takes quadratic time, so long runs get a joiner, as Unicode's stream-safe format does.
const accentRun = /\p{M}{30}(?=\p{M})/gu;

/** Text that Postgres accepts and that compares equal however it was typed. Keeps its layout. */
export function cleanText(text: string): string {
  if (!/[^\t\n -~]/.test(text)) return text;
  return text
    .replace(/\r\n?|[\v\f\x85\u2028\u2029]/g, '\n')
    .replace(/\p{Cs}/gu, '\ufffd')
    .replace(invisible, '')
    .replace(ligature, (letters) => letters.normalize('NFKC'))
    .replace(accentRun, '$&\u034f')
    .normalize('NFC');
}

/** Clean text on one line, with single spaces. */
export const cleanLine = (text: string): string =>
  cleanText(text)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
