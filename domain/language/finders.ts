import type { EntityKind } from '../reply.js';
import { numberIn } from './numbers.js';
import { isNounFor, namesIssue, referenceAt } from './referring.js';
import type { Sentence } from './sentence.js';
import { timesIn } from './times.js';
import { isWord, SEALED, spanOf, type Token, wordSet } from './tokens.js';

const JOINERS = wordSet(', and & or +');
const NOT_NAMES =
  wordSet(`the a an to on in at for from with about as of by and or is are it this that them these those my our
  all any please today tomorrow next every then so but instead too now who what which label labels tag tags`);

/** The items of "a, b and c" from `at` on, for as long as `lengthAt` finds one. */
function listFrom(tokens: Token[], at: number, lengthAt: (at: number) => number): Token[][] {
  const items: Token[][] = [];
  for (let next = at, length = lengthAt(next); length > 0; length = lengthAt(next)) {
    items.push(tokens.slice(next, next + length));
    next += length;
    if (!JOINERS.has(tokens[next]?.word ?? '')) break;
    while (JOINERS.has(tokens[next]?.word ?? '')) next++;
  }
  return items;
}

const textsOf = (sentence: Sentence, items: Token[][]) =>
  items.flatMap((item) => spanOf(item) ?? []).map((span) => sentence.slice(span));

/** A phrase counts if it starts outside the subject, or opens a subject that it makes up or leads. */
export function liftReference(sentence: Sentence, kind: EntityKind): string | undefined {
  const tokens = sentence.left();
  for (const [at, token] of tokens.entries()) {
    const phrase = referenceAt(tokens, at, kind);
    if (phrase && sentence.atEdge([token], 'start')) return sentence.lift(spanOf(phrase));
  }
  return undefined;
}

export function liftIssues(sentence: Sentence): string[] {
  const tokens = sentence.left();
  const times = new Set(timesIn(tokens).flat());
  const isIssue = (token?: Token) =>
    token && (namesIssue(token.word) || (/^\d{1,9}$/.test(token.word) && !times.has(token)));
  const isLead = (token: Token) => isNounFor('issue', token.word) || /^(?:the|number|no|#)$/.test(token.word);
  const opening = tokens.find((token) => sentence.inSubject(token) && !/^(?:up|on)$/.test(token.word));
  const found: { phrase: Token[]; names: Token[][]; numbered: boolean; clause: number }[] = [];
  for (let at = 0, clause = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token && /^[,;.–—-]$/.test(token.word)) clause++;
    if (!token || (sentence.inSubject(token) && (token !== opening || found.length > 0))) continue;
    const skip = [0, 1, 2, 3].find(
      (leads) => isIssue(tokens[at + leads]) && tokens.slice(at, at + leads).every(isLead),
    );
    const listed = skip === undefined ? [] : listFrom(tokens, at + skip, (next) => (isIssue(tokens[next]) ? 1 : 0));
    const names = listed.length > 0 ? listed : [referenceAt(tokens, at, 'issue') ?? []];
    const last = names.at(-1)?.at(-1);
    if (!last) continue;
    found.push({ phrase: [token, last], names, numbered: listed.length > 0, clause });
    at = tokens.indexOf(last, at);
  }
  // In "#12 is fixed, close it" the number says it all. In "link it to #12" there are two issues.
  const first = found.find((one) => one.numbered);
  const isSecondIssue = ({ phrase: [start], clause }: (typeof found)[number]) => {
    const [at, other] = [start, first?.phrase[0]].map((token) => (token ? tokens.indexOf(token) : 0));
    if (clause !== first?.clause || at === undefined || other === undefined) return false;
    if (at > other) return /^(?:to|with|of|by|and|on|blocks)$/.test(tokens[at - 1]?.word ?? '');
    return !tokens.slice(at, other).some(({ word }) => /^(?:comment|note|reply)$/.test(word));
  };
  const meant = found.filter((one) => one.numbered || !first || isSecondIssue(one));
  for (const { phrase } of meant) sentence.lift(spanOf(phrase));
  return [...new Set(meant.flatMap(({ names }) => textsOf(sentence, names)))];
}

export function liftNumbers(sentence: Sentence): number[] {
  const tokens = sentence.left();
  const times = new Set(timesIn(tokens).flat());
  const amountOf = ({ word }: Token) => numberIn(word.replace(/^#/, ''));
  const wordy = tokens.some(
    (token) => sentence.inSubject(token) && amountOf(token) === undefined && !JOINERS.has(token.word),
  );
  return tokens.flatMap((token, at) => {
    const value = amountOf(token);
    // "The 2nd one" and "the dentist one" are not number 1.
    const before = tokens
      .slice(Math.max(at - 4, 0), at)
      .map(({ word }) => word)
      .join(' ');
    const pronoun =
      token.word === 'one' &&
      /\b(?:the|this|that|my|which|first|second|third|last|latest|next|other)\b/.test(before) &&
      !/\bnumber$/.test(before);
    if (value === undefined || pronoun || times.has(token) || (wordy && sentence.inSubject(token))) return [];
    sentence.lift(token);
    return value;
  });
}

export function liftLabels(sentence: Sentence): string[] | undefined {
  const tokens = sentence.left();
  const word = (at: number) => tokens[at]?.word ?? '';
  const isName = (at: number) => tokens.slice(at, at + 1).some(isWord) && !NOT_NAMES.has(word(at));
  for (const [at, marker] of tokens.entries()) {
    if (!/^(?:label|tag)(?:s|l?ed|ged)?$/.test(marker.word)) continue;
    let from = at + 1;
    while (from < at + 4 && /^(?:it|this|that|them|as|with|of|:)$/.test(word(from))) from++;
    let items = listFrom(tokens, from, (next) => (isName(next) ? 1 : 0));
    let first = at;
    if (items.length === 0) {
      // "with the ui and p1 labels"
      while (first > 0 && at - first < 9 && isName(first - 1)) {
        first -= 1;
        if (!JOINERS.has(word(first - 1)) || !isName(first - 2)) break;
        first -= 1;
      }
      items = tokens
        .slice(first, at)
        .filter(isWord)
        .flatMap((token) => (JOINERS.has(token.word) ? [] : [[token]]));
    }
    while (first > 0 && at - first < 12 && /^(?:the|a|with|and|add|,)$/.test(word(first - 1))) first--;
    const last = Math.max(at, tokens.indexOf(items.at(-1)?.[0] ?? marker, at));
    const phrase = tokens.slice(first, last + 1);
    // Inside a subject, "the label overlaps" is not a request for a label.
    const asked = /ed$/.test(marker.word) || /^(?:with|,)$/.test(word(first)) || word(at + 1) === 'it';
    if (items.length === 0 || (sentence.inSubject(marker) && !(asked && sentence.atEdge(phrase, 'end')))) continue;
    sentence.lift(spanOf(phrase));
    const listed = word(from - 1) === ':' && word(from) === SEALED;
    return textsOf(sentence, items).flatMap((label) => (listed ? label.split(/, ?| and /) : label));
  }
  return undefined;
}

export function liftPeople(sentence: Sentence): string[] | undefined {
  const tokens = sentence.left();
  const times = new Set(timesIn(tokens).flat());
  const capital = (token?: Token) => token !== undefined && /^\p{Lu}\p{Ll}/u.test(sentence.slice(token));
  const isName = (token?: Token) =>
    token !== undefined &&
    /^[@\p{L}]/u.test(token.word) &&
    !NOT_NAMES.has(token.word) &&
    !times.has(token) &&
    !namesIssue(token.word) &&
    !isNounFor('issue', token.word);
  const lengthAt = (at: number) =>
    isName(tokens[at]) ? (capital(tokens[at]) && isName(tokens[at + 1]) && capital(tokens[at + 1]) ? 2 : 1) : 0;
  const leads = tokens.flatMap((token, at) =>
    /^(?:to|with|invite|inviting|by|assign|assignee|reassign|unassign)$/.test(token.word) ? [{ token, at }] : [],
  );
  for (const { token, at } of leads
    .slice(0, 20)
    .sort((a, b) => Number(sentence.inSubject(a.token)) - Number(sentence.inSubject(b.token)))) {
    const items = listFrom(tokens, at + 1, lengthAt);
    const [first] = items[0] ?? [];
    if (!first) continue;
    const plainly = capital(first) || /@|^(?:me|myself)$/.test(first.word);
    // "to discuss the launch" names nobody.
    const next = tokens[tokens.indexOf(items.at(-1)?.at(-1) ?? first) + 1];
    if (
      !plainly &&
      (sentence.inSubject(first)
        ? token.word !== 'with'
        : token.word === 'to' && next && (isName(next) || /^(?:the|a|my|our)$/.test(next.word)))
    )
      continue;
    sentence.lift(spanOf([token, ...items.flat()]));
    return textsOf(sentence, items).map((name) => (/^(?:me|myself)$/i.test(name) ? 'me' : name.replace(/^@/, '')));
  }
  return undefined;
}

/** Times around the subject win. Failing those, a time at either end of it counts, and then one that it encloses. */
export function liftWhen(sentence: Sentence): string | undefined {
  const runs = timesIn(sentence.left()).slice(-20);
  const outside = runs.filter((run) => !run.every((token) => sentence.inSubject(token)));
  const edges = runs.filter((run) => sentence.atEdge(run, 'either'));
  const found = [outside, edges.slice(-1), runs.slice(-1)].find((some) => some.length > 0);
  return found?.map((run) => sentence.lift(spanOf(run)).replace(/^for /i, '')).join(' ');
}
