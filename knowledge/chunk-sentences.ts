// Intl.Segmenter would do this, but on Node 20 its time grows with the square of the text's length.
const ending = /[.!?…]["'”’)\]]{0,3} (?!\p{Ll})|[。！？।؟]["”’」』）]{0,3} ?/gu;
const abbreviation = /(?:^|[\s(.])(?:\p{L}|mrs?|ms|dr|prof|st|vs|no|fig|approx|incl|inc|ca|bzw|nr)$|^\d{1,3}$/iu;

/** The sentences of a block's text, each with the space after it, so that together they are the text. */
export function* sentencesOf(text: string): Generator<string> {
  let start = 0;
  for (const { 0: mark, index } of text.matchAll(ending)) {
    if (mark.startsWith('.') && abbreviation.test(text.slice(Math.max(start, index - 8), index))) continue;
    yield text.slice(start, index + mark.length);
    start = index + mark.length;
  }
  if (start < text.length) yield text.slice(start);
}
