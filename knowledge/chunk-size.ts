const english = /\b(?:the|and|of|that|with|for|are|is|be|must|should|can|this|from|when|it|not|by|at|on|to)\b/i;
const part = /[A-Za-z\u00c0-\u024f\d]{1,40}|\S/gu;

function tokensOfPart(text: string, isEnglish: boolean): number {
  if (text.length === 1) return text >= '가' && text <= '힣' ? 3 : 1;
  if (/^\d+$/.test(text)) return Math.ceil(text.length / 2) + (text.length > 3 ? 1 : 0);
  if (/\d/.test(text) || text.length > 24) return Math.ceil(text.length * 0.8);
  if (isEnglish && !/.[A-Z]/.test(text)) return text.length < 7 ? 1 : text.length / 5.5;
  return Math.max(1, text.length / 2.4);
}

/**
 * A cautious count of the tokens that all-MiniLM-L6-v2 makes of a text. Its vocabulary is English: it keeps most
 * English words whole, cuts other Latin words into pieces, and spends a token on each letter of other scripts.
 */
export function estimateTokens(text: string, isEnglish = english.test(text)): number {
  let tokens = 0;
  for (const found of text.match(part) ?? []) tokens += tokensOfPart(found, isEnglish);
  return tokens;
}

export interface Piece {
  text: string;
  tokens: number;
}

/** The text whole if it fits in `room` tokens, and otherwise word by word. Together the pieces are the text. */
export function* piecesOf(text: string, room: number): Generator<Piece> {
  const tokens = text.length > room * 10 ? Infinity : estimateTokens(text);
  if (tokens <= room) return yield { text, tokens };
  const isEnglish = english.test(text.slice(0, 200));
  // An endless word is cut too, but never between a letter and its accents.
  for (const [word] of text.matchAll(/\S{1,32}\p{M}{0,8}\s{0,40}|\s{1,40}/gu)) {
    yield { text: word, tokens: Math.max(1, estimateTokens(word, isEnglish)) };
  }
}
