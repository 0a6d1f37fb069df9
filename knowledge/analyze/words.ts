// Chinese and Japanese put no spaces between words, so each character counts as one, as in a word processor.
const word =
  /[\u3040-\u30ff\u3400-\u9fff]|[\p{L}\p{N}](?:(?![\u3040-\u30ff\u3400-\u9fff])[\p{L}\p{M}\p{N}]|['’.,-](?=[\p{L}\p{N}])){0,100}/gu;

export function* wordsOf(text: string): Generator<string> {
  for (const [found] of text.matchAll(word)) yield found;
}

export function countOf(items: Iterable<unknown>): number {
  let count = 0;
  for (const _ of items) count++;
  return count;
}
