import { isWord, SEALED, type Span, spanOf, type Token, unquoted, within, wordSet } from './tokens.js';

/** Left hanging when the words after them are lifted: "call Bob [on] Friday". */
const HANGING = wordSet(', ; - – — : and with for to on in at by due as about that saying');
const GAP = '|';
const HIDDEN = '\uFFFC';

/** A request, where its subject lies, and which of its words have been lifted out as arguments. */
export class Sentence {
  readonly text: string;
  private readonly tokens: Token[];
  private readonly loose: Span | undefined;
  private readonly lifted: Uint8Array;

  /** `loose` is a subject that no quotes or colon mark. */
  constructor(text: string, tokens: Token[], loose?: Span) {
    this.text = text;
    this.tokens = tokens;
    this.loose = loose;
    this.lifted = new Uint8Array(text.length);
  }

  /** The tokens, with a gap for each that is lifted, so that no phrase is found across it. */
  left(): Token[] {
    return this.tokens.map((token) => (this.isLifted(token) ? { ...token, word: GAP } : token));
  }

  isLifted({ start, end }: Span): boolean {
    return this.lifted[start] === 1 || this.lifted[end - 1] === 1;
  }

  inSubject(span: Span): boolean {
    return within(span, this.loose);
  }

  /** Whether a phrase is around the subject or at one end of it, where the subject may have been drawn too wide. */
  atEdge(phrase: Token[], side: 'start' | 'end' | 'either'): boolean {
    const span = spanOf(phrase);
    if (!span || !this.inSubject(span)) return true;
    const words = this.left().filter((token) => this.inSubject(token) && isWord(token) && !HANGING.has(token.word));
    const [opens, closes] = [span.start <= (words[0]?.start ?? span.start), span.end >= (words.at(-1)?.end ?? 0)];
    return side === 'either' ? opens || closes : side === 'start' ? opens : closes;
  }

  /** The text at its own length, with what is lifted blanked and what is sealed (or any subject) hidden. */
  view(hide: 'sealed' | 'subject'): string {
    const units = this.text.replaceAll('’', "'").split('');
    for (const token of this.tokens) if (token.word === SEALED) units.fill(HIDDEN, token.start, token.end);
    if (hide === 'subject' && this.loose) units.fill(HIDDEN, this.loose.start, this.loose.end);
    return units
      .map((unit, at) => (this.lifted[at] && hide === 'sealed' ? ' ' : unit))
      .join('')
      .trimEnd();
  }

  slice({ start, end }: Span): string {
    return unquoted(this.text.slice(start, end).trim());
  }

  lift(span: Span | undefined): string {
    if (!span) return '';
    this.lifted.fill(1, span.start, span.end);
    return this.slice(span);
  }

  /** Lifts the best subject that is left: one marked by a colon or by quotes comes before a loose one. */
  liftSubject(): string | undefined {
    const left = this.tokens.filter((token) => !this.isLifted(token));
    const sealed = left.filter(({ word }) => word === SEALED);
    const marked = sealed.find((token) => left[left.indexOf(token) - 1]?.word === ':') ?? sealed[0];
    const loose = left.filter((token) => this.inSubject(token));
    const chosen = marked && !this.inSubject(marked) ? this.withTrailer(marked) : loose;
    const pieces = this.piecesOf(chosen).flatMap((piece) => spanOf(piece) ?? []);
    for (const token of chosen) this.lift(token);
    return pieces.map((piece) => this.slice(piece)).join(' ') || undefined;
  }

  /** Words that trail a colon's subject are still part of it, unless the command had a use for them. */
  private withTrailer(sealed: Token): Token[] {
    const at = this.tokens.indexOf(sealed);
    const rest = this.tokens.slice(at);
    return this.tokens[at - 1]?.word === ':' && !rest.some((token) => this.isLifted(token)) ? rest : [sealed];
  }

  /** The unbroken runs among some tokens, without the words left hanging where a neighbour was lifted. */
  private piecesOf(chosen: Token[]): Token[][] {
    const position = new Map(this.tokens.map((token, at) => [token, at]));
    const pieces: Token[][] = [];
    for (const [at, token] of chosen.entries()) {
      if (at > 0 && this.tokens[(position.get(token) ?? 0) - 1] === chosen[at - 1]) pieces.at(-1)?.push(token);
      else pieces.push([token]);
    }
    const liftedInside = (token: Token | undefined, step: number) => {
      const next = token && this.tokens[(position.get(token) ?? 0) + step];
      return next !== undefined && this.inSubject(next);
    };
    return pieces.map((piece) => {
      const from = liftedInside(piece[0], -1) ? piece.findIndex(({ word }) => !HANGING.has(word)) : 0;
      const hangs = liftedInside(piece.at(-1), 1) ? HANGING : wordSet(', ; :');
      return from < 0 ? [] : piece.slice(from, piece.findLastIndex(({ word }) => !hangs.has(word)) + 1);
    });
  }
}
