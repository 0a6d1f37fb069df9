import { numberIn } from './language/numbers.js';
import { type Said, saidIn } from './language/said.js';
import { Sentence } from './language/sentence.js';
import { plainTokens, tokensOf, unquoted, wordSet } from './language/tokens.js';
import { parsePhrase } from './references/phrase.js';

/** The most issues that one request names. */
export const MOST_NAMED = 100;

/** What a sentence says about which issues it means. */
export interface SaidFilter {
  state?: 'open' | 'closed' | 'all';
  labels?: string[];
  assignee?: string;
  unassigned?: boolean;
  milestone?: string;
  stale?: boolean;
  stale_days?: number;
  when?: string;
  other_words?: string;
}

/** Words that say nothing about which issues are meant. Any other word that no finder took is reported. */
const EMPTY = wordSet(`a an the all any every each everything anything of that which what whats are is were was be been
  there have has had got we our us i me you do does did in on to as for with and out up back still currently now right
  just please can could should need needs bulk issue issues ticket tickets item items ones backlog tracker repo
  repository project here again go ahead lets , . ? ! ; -`);
const DAYS_IN: Record<string, number> = { day: 1, week: 7, fortnight: 14, month: 30, quarter: 90, year: 365 };

/** A person or a one-word label. Quoted text, which a finder sees as U+FFFC, is one name. */
const NAME = String.raw`(?!(?:the|a|an|it|this|that|these|those|them|all|every\w*|and|issues?|bugs?|tickets?|ones?)(?![\w-]))(?:\uFFFC+|@?\p{L}[\p{L}\p{N}_.:/@-]*)`;
export const NAMES = `${NAME}(?:(?:, ?| and |, and )${NAME})*`;

export const pattern = (parts: TemplateStringsArray, ...values: string[]): RegExp =>
  new RegExp(String.raw(parts, ...values), 'isu');

export const namesIn = (list?: string): string[] | undefined =>
  list?.split(/\s*,\s*(?:and\s+)?|\s+and\s+/).flatMap((name) => unquoted(name.trim()) || []);

export const personIn = (name: string): string => (/^(?:me|myself|i)$/i.test(name) ? 'me' : name.replace(/^@/, ''));

/** Lifts all that is left of a sentence. */
export function restOf(said: Said): string {
  const pieces: string[] = [];
  const next = () => said.take(/\S+(?: \S+)*/);
  for (let piece = next(); piece; piece = next()) pieces.push(piece);
  return pieces.join(' ');
}

/** Some words as a sentence of their own, in which nothing is taken for a subject. */
const afresh = (text: string): Said => saidIn(new Sentence(text, tokensOf(text)));

function meaningful(said: Said, verbs: ReadonlySet<string>): string | undefined {
  const rest = restOf(said);
  const words = plainTokens(rest).filter(({ word }) => !EMPTY.has(word) && !verbs.has(word));
  return words.map(({ start, end }) => rest.slice(start, end)).join(' ') || undefined;
}

const IDLE = `(?:(?:not|never|haven'?t|hasn'?t|weren'?t|nobody has|no one has|nobody's) (?:been )?(?:touched|updated|changed|moved|active|looked at)|(?:with )?no (?:activity|updates?)|without (?:activity|updates?)|untouched|inactive|idle|stale|quiet)`;
const LENGTH = String.raw`(?:for|in) (?:the (?:last|past) |over |more than |at least )?(?:\S+ )?(?:day|week|fortnight|month|quarter|year)s?`;

/** "Untouched for two weeks". A length with no number in it ("for several months") is given back as `vague`. */
function idleIn(said: Said): { days?: number; vague?: string } {
  const phrase = said.take(pattern`\b${IDLE} ${LENGTH}\b`);
  if (!phrase) return {};
  const [, amount = '', unit = ''] = /(\S+) (\w+?)s?$/.exec(phrase.toLowerCase()) ?? [];
  const times = /^(?:an?|last|past)$/.test(amount) ? 1 : numberIn(amount);
  return times ? { days: Math.ceil(times * (DAYS_IN[unit] ?? 1)) } : { vague: phrase };
}

/** Reads a filter. `verbs` are the command's own words; every word beyond those and the filter is in `other_words`. */
export function filterIn(said: Said, verbs: ReadonlySet<string>): SaidFilter {
  const idle = idleIn(said);
  const stale = said.take(/\b(?:stale|inactive|untouched|idle|dormant)\b/i);
  const unassigned = said.take(
    /\b(?:unassigned|unowned|not assigned(?: to anyone)?|assigned to (?:nobody|no one)|(?:with no|without(?: an)?|no) (?:owner|assignee)s?|nobody (?:owns|is working on))\b/i,
  );
  const assignee =
    said.take(pattern`\b(?:assigned to|owned by|belonging to) (${NAME})`) ??
    said.take(pattern`\b(?:is|am) (${NAME}) working on\b`) ??
    said.take(pattern`(?<!\S)(?!(?:what|that|let|there|who|it)')(${NAME})'s\b`) ??
    (said.take(/\b(?:my|mine)\b/i) && 'me');
  const milestone =
    said.take(/\b(?:in|for|from|under) (?:the )?milestone (\uFFFC+|\S+(?: [\d.]+)?)/i) ??
    said.take(/\b(?:in|for|from|under) (?:the )?(\S+(?: \S+){0,2}?) milestone\b/i);
  const both = said.take(/\b(?:open (?:and|or) closed|closed (?:and|or) open|including closed)\b/i);
  const open = said.take(/\b(?:open|unresolved|outstanding|remaining)\b/i);
  const closed = said.take(/\bclosed\b/i);
  const when = said.text.match(/\b(?:closed|resolved|fixed|updated|changed)\b/i) ? said.when() : undefined;
  if (when) said.take(/\b(?:updated|changed)\b/i);
  // A filter's labels must all be there, so "a or b" is more than it can say.
  const labels = said.has(/\b(?:label|tag)\w* .*\bor\b/i) ? undefined : said.labels();
  const bugs = said.take(/\bbugs?\b/i) ? ['bug'] : [];
  return {
    state: both ? 'all' : closed ? 'closed' : open ? 'open' : undefined,
    labels: labels || bugs.length > 0 ? [...bugs, ...(labels ?? [])] : undefined,
    assignee: assignee && personIn(assignee),
    unassigned: unassigned ? true : undefined,
    milestone,
    stale: stale ? true : undefined,
    stale_days: idle.days,
    when,
    other_words: [idle.vague, meaningful(said, verbs)].filter(Boolean).join(' ') || undefined,
  };
}

const EXCEPTS = /\b(?:except|excluding|but not|other than|apart from|besides|unless|all but)\b/i;
const POINTS = /\b(?:these|those|them|both|(?:first|last|top) (?:two|three|four|five))\b/i;
const MANY =
  /\b(?:(?:every|any)thing|whatever)\b|\b(?:issues|bugs|tickets|stories|tasks|requests|items|ones)\b(?!:? (?:\S*#|\d|http))/i;
const DESCRIBED =
  /\b(?:the|that) (?:\S+ )?(?:issue|bug|ticket|story|one) (?:about|called|titled|named|for|on|with) [^#]+$/i;

const RANGE = /(?<!\S)#?(\d{1,9})(?: (?:to|through|-) |[-–])#?(\d{1,9})(?!\S)/;

/** One more than a command takes is enough to have a longer range refused. */
function spelledOut(range: string, first: string, last: string): string {
  const length = Math.min(Number(last) - Number(first), MOST_NAMED) + 1;
  return Array.from({ length }, (_, index) => `#${Number(first) + index}`).join(', ') || range;
}

/** The issues that some words name or point to, or else the words themselves, as a title's. */
export function issuesIn(text: string, verbs: ReadonlySet<string>): string[] {
  const said = afresh(text.replace(/:(?=[\s#\d,]+(?:and [#\d]+)?$)/, ''));
  const described = /#\d/.test(text) ? undefined : said.take(DESCRIBED);
  const named = described ? [described] : said.issues();
  const title = named.length > 0 ? undefined : meaningful(said, verbs);
  return title ? [title] : named;
}

/** Whom a write is for: named issues, or all that fit a filter. Call it last, as it lifts all that is left. */
export function targetsIn(said: Said, verbs: ReadonlySet<string>): { issue?: string[]; filter?: SaidFilter } {
  const rest = restOf(said);
  const [head = ''] = rest.replace(/"[^"]*"|“[^”]*”/g, '').split(/\b(?:about|called|titled|named)\b/i);
  const general =
    MANY.test(head) ||
    (/\b(?:all|every|each)(?![\w-])/i.test(head) && !/\d|\bit\b/.test(head.replace(/\d+ (?:day|week|month)/, '')));
  if (EXCEPTS.test(head) || (general && !POINTS.test(head))) return { filter: filterIn(afresh(rest), verbs) };
  const issue = issuesIn(rest.replace(RANGE, spelledOut), verbs);
  // "Close duplicates" describes many. It must not close the one issue that has the word in its title.
  const [word = ''] = issue;
  const bare = issue.length === 1 && /^\p{L}+$/u.test(word) && !parsePhrase(word) && !/\bthe\b|["“]/i.test(rest);
  if (bare) return { filter: filterIn(afresh(rest), verbs) };
  return { issue: issue.length > 0 ? issue : undefined };
}
