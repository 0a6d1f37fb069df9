/** Characters `start` to `end` of a request, the end left out. */
export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  /** Lower case, without apostrophes or accents. `SEALED` for a quotation or what follows a colon. */
  word: string;
}

/** Stands for words that are the user's own text, whatever they look like. */
export const SEALED = '_';

const TOKEN =
  /https?:\/\/\S*[^\s.,;:!?)"'”’>]|[#@]?[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}_]|['’./@#+-](?=[\p{L}\p{N}])|(?<=\d):(?=\d))*|\n|\S/gu;
const CLOSERS: Record<string, string> = { '"': '"”', '“': '”"', '„': '“”', "'": "'’", '‘': "’'", '«': '»', '`': '`' };
/** A colon further in than this is part of the subject, not the start of it. */
const LONGEST_FRAME = 20;
/** Words that trail a sealed subject and say more about the request: ", label it p1", " in project Atlas". */
const TRAILER =
  /(?:[,;.] (?:and )?(?:[Ll]abel(?:l?ed| it| as|s?:)|[Tt]ag(?:ged| it| as)|with (?:the )?labels?|due (?!to)|[Aa]ssign(?:ed)? to|urgent\b|(?:high|low|top) priority|in \p{Lu})[^;.\n]{0,80}|,? (?:in|for) (?:the )?(?:project(?: \p{Lu}\S*){1,4}|(?:\p{Lu}\S* ){1,4}project))$/u;

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

export const isWord = ({ word }: Token): boolean => word === SEALED || /[\p{L}\p{N}]/u.test(word);

export function plainTokens(text: string): Token[] {
  return [...text.matchAll(TOKEN)].map(({ 0: raw, index }) => ({
    word:
      raw === SEALED
        ? '-'
        : raw
            .normalize('NFKD')
            .replace(/(?<=.)(?:['’]|[\u0300-\u036f])/g, '')
            .toLowerCase(),
    start: index,
    end: index + raw.length,
  }));
}

/** Makes one token of each quotation. */
export function sealQuotes(tokens: Token[]): Token[] {
  const sealed: Token[] = [];
  let open: { at: number; token: Token } | undefined;
  let depth = 0;
  // People mix straight and curly marks, but where a curly one closes, a straight one inside does not.
  const curly = tokens.some(({ word }) => word === '”');
  const closes = (opener: Token, { word }: Token) =>
    CLOSERS[opener.word]?.includes(word) && !(curly && opener.word === '“' && word === '"');
  for (const [at, token] of tokens.entries()) {
    const touchesWord = (other?: Token) =>
      other && isWord(other) && (other.end === token.start || other.start === token.end);
    // A quotation may hold another in the same marks: "Issue with "Save as" dialog".
    if (open && token.word === open.token.word && touchesWord(tokens[at + 1]) && tokens[at - 1]?.end !== token.start)
      depth++;
    else if (open && depth > 0 && closes(open.token, token)) depth--;
    else if (open && closes(open.token, token) && !touchesWord(tokens[at + 1])) {
      sealed.length = open.at;
      sealed.push({ word: SEALED, start: open.token.start, end: token.end });
      open = undefined;
      continue;
    }
    if (!open && Object.hasOwn(CLOSERS, token.word) && !touchesWord(tokens[at - 1]))
      open = { at: sealed.length, token };
    sealed.push(token);
  }
  return sealed;
}

/** The words and marks of a request. A quotation is one token, and so is all that follows a colon or a line break. */
export function tokensOf(text: string): Token[] {
  const tokens = sealQuotes(plainTokens(text));
  const at = tokens.findIndex(({ word }) => word === ':' || word === '\n');
  const colon = tokens[at];
  const next = tokens.find((token, index) => index > at && token.word !== '\n');
  if (!colon || !next || at === 0 || at > LONGEST_FRAME) return tokens;
  const searchFrom = Math.max(next.end, text.length - 120);
  const trailer = TRAILER.exec(text.slice(searchFrom));
  const end = trailer ? searchFrom + trailer.index : text.length;
  const trailing = tokens.filter((token) => token.start >= end);
  return [...tokens.slice(0, at), { ...colon, word: ':' }, { word: SEALED, start: next.start, end }, ...trailing];
}

/** A text without the quotation marks that enclose all of it. */
export function unquoted(text: string): string {
  const inner = text.slice(1, -1);
  const [open = '', close = ''] = [text[0], text.at(-1)];
  const encloses = text.length > 1 && CLOSERS[open]?.includes(close);
  return encloses && sealQuotes(plainTokens(text)).length === 1 ? inner.trim() : text;
}

export const within = (inner: Span, outer?: Span): boolean =>
  outer !== undefined && inner.start >= outer.start && inner.end <= outer.end;

export function spanOf(tokens: Token[]): Span | undefined {
  const [first, last] = [tokens[0], tokens.at(-1)];
  return first && last && { start: first.start, end: last.end };
}
