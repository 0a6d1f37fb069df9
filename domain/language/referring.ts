import type { EntityKind } from '../reply.js';
import { isWord, SEALED, type Token, wordSet } from './tokens.js';

const NOUNS: Record<EntityKind, RegExp> = {
  issue: /^(?:issue|bug|ticket|story|task|request|defect|pr|item)s?$/,
  project: /^projects?$/,
  todo: /^(?:todo|to-do|task|item)s?$/,
  reminder: /^(?:reminder|follow-?up)s?$/,
  event: /^(?:meeting|event|call|appointment|sync|invite)s?$/,
  document: /^(?:document|doc|file|pdf|spec|prd|upload|spreadsheet|summary|report|deck|note)s?$/,
  schedule: /^(?:schedule|standup)s?$/,
  change: /^(?:change|action|edit|step|thing)s?$/,
  message: /^mentions?$/,
};
const PRONOUNS = wordSet('it this that these those them both');
const DETERMINERS = wordSet('the this that these those my our');
const RANKS = wordSet('first second third fourth fifth sixth last latest newest oldest previous other same top');
/** A referring phrase does not run across these. */
const BREAKS = wordSet(`the this that these those my our a an to on in for from with as of about and or is are was has
  it me by at into`);
const RELATIVE =
  /^(?:that )?(?:i|we|you) (?:just |last |were |have )?(?:\w+ed|\w+ing|made|set|wrote|sent|saw)(?: about| at)?(?: earlier| before| yesterday)?/;

/** `12` aside, the ways to write one issue: `#12`, `PM-12`, `owner/repo#12` and its address. */
export const namesIssue = (word: string): boolean =>
  /^(?:(?:[\w.-]+(?:\/[\w.-]+)+)?#\d+|[a-z][a-z\d]{1,9}-\d+|https?:\/\/\S+\/(?:issues?|work_items|pull|browse)\/\S+)$/.test(
    word,
  );

export const isNounFor = (kind: EntityKind, word: string): boolean => NOUNS[kind].test(word);

/** The phrase that starts at `at` and points to something of a kind: "it", "the second one", "the login bug". */
export function referenceAt(tokens: Token[], at: number, kind: EntityKind): Token[] | undefined {
  const word = (index: number) => tokens[index]?.word ?? '';
  const isHead = (index: number) => isNounFor(kind, word(index)) || /^ones?$/.test(word(index));
  if (/^the (?:second|2nd|next) to last\b/.test([0, 1, 2, 3].map((ahead) => word(at + ahead)).join(' '))) {
    return tokens.slice(at, at + (isHead(at + 4) ? 5 : 4));
  }
  if (DETERMINERS.has(word(at))) {
    for (let head = at + 1; head <= at + 7; head++) {
      const token = tokens[head];
      if (!token || !isWord(token) || BREAKS.has(token.word)) break;
      if (!isHead(head) || isHead(head + 1)) continue;
      const after = tokens.slice(head + 1, head + 8).map((next) => next.word);
      const relative = RELATIVE.exec(after.join(' '))?.[0].split(' ').length ?? 0;
      return tokens.slice(at, head + 1 + relative);
    }
    const counted = /^(?:two|three|four|five)$/.test(word(at + 2)) ? 1 : 0;
    const next = tokens[at + 2 + counted];
    if (RANKS.has(word(at + 1)) && (!next || !isWord(next) || BREAKS.has(next.word)))
      return tokens.slice(at, at + 2 + counted);
  }
  if (!PRONOUNS.has(word(at))) return undefined;
  // "this week" and "that the page is slow" point to nothing.
  const next = tokens[at + 1];
  const alone =
    !next || !isWord(next) || /^(?:it|them)$/.test(word(at)) || FOLLOWERS.has(next.word) || next.word === SEALED;
  return alone ? tokens.slice(at, at + 1) : undefined;
}

const FOLLOWERS =
  wordSet(`to on in for from with as about and or is are was has hasnt by at into until till again up off out
  back now too done saying still say says please my`);

/** "this project" and "the project we just discussed" point back. "The Atlas project" and "my default project" do not. */
export function projectReferenceAt(tokens: Token[], at: number): Token[] | undefined {
  const phrase = referenceAt(tokens, at, 'project');
  const [first = '', second = '', third] = phrase?.map(({ word }) => word) ?? [];
  const points =
    second === 'project' ? first === 'this' || first === 'that' || third : RANKS.has(second) && third === 'project';
  return points ? phrase : undefined;
}
