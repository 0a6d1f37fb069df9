import { SEALED, within } from '../../domain/language/tokens.js';
import type { Example } from './examples.js';

/** What the examples show for certain about the edges of a subject, which no trained model may overrule. */
export interface Edges {
  /** Words and pairs of words that a subject nearly always follows: "saying", "bug for". */
  openers: Set<string>;
  /** The words that end a subject: under a command's name, under '' for any command, and under a verb and its opener. */
  closers: Map<string, Set<string>>;
  /** Each command's examples as the words before and after their subject, the longest first. */
  templates: Map<string, { before: string[]; after: string[] }[]>;
}

const GLUE =
  /^(?:for|about|that|to|called|named|titled|saying|regarding|mentioning|containing|matching|where|because|means?)$/;
/** How many words may come before a certain opener. */
const REACH = 9;

/** The last word before `at`, the last two, and all of them from the start. */
function openersAt(keys: string[], at: number): string[] {
  const last = keys[at - 1] ?? '';
  const near = GLUE.test(last) ? [last, keys.slice(Math.max(0, at - 2), at).join(' ')] : [];
  const whole = at >= 3 && last !== 'to' && (near.length > 0 || /^(?:,|say|type)$/.test(last));
  return whole ? [...near, `^${keys.slice(0, at).join(' ')}`] : near;
}

const frameKey = (keys: string[], first: number) => `${keys[0]} ${keys[first - 1]}`;

function templatesOf(examples: Example[]) {
  const templates = examples.flatMap(({ words, subject }) => {
    if (!subject) return [];
    const keysWhere = (holds: (start: number) => boolean) =>
      words.flatMap(({ key, start }) => (holds(start) && key !== '?' ? key : []));
    return { before: keysWhere((start) => start < subject.start), after: keysWhere((start) => start >= subject.end) };
  });
  return templates.sort((a, b) => b.before.length + b.after.length - a.before.length - a.after.length);
}

export function edgesOf(examples: Map<string, Example[]>): Edges {
  const tallies = new Map<string, { opened: number; passed: number }>();
  const closers = new Map<string, Set<string>>();
  const close = (key: string, words: string) => closers.set(key, (closers.get(key) ?? new Set<string>()).add(words));
  for (const [name, own] of examples) {
    for (const { words, subject } of own) {
      const keys = words.map(({ key }) => key);
      const first = words.findIndex((word) => within(word, subject));
      for (let at = 1; at <= (first < 0 ? keys.length - 1 : first); at++) {
        // A quotation is a subject too.
        const opened = at === first || keys[at] === SEALED;
        for (const opener of new Set(openersAt(keys, at))) {
          const tally = tallies.get(opener) ?? { opened: 0, passed: 0 };
          tally[opened ? 'opened' : 'passed']++;
          tallies.set(opener, tally);
        }
      }
      const [closer, next] = keys.slice(words.findLastIndex((word) => within(word, subject)) + 1);
      if (first < 0 || !closer) continue;
      for (const key of [name, '']) close(key, closer);
      close(frameKey(keys, first), `${closer} ${next ?? ''}`);
    }
  }
  // One example is enough for a whole opening, which says more than a word or two.
  const certain = [...tallies].filter(
    ([opener, { opened, passed }]) => opened >= Math.max(opener.startsWith('^') ? 1 : 2, 6 * passed),
  );
  return {
    openers: new Set(certain.map(([opener]) => opener)),
    closers,
    templates: new Map([...examples].map(([name, own]) => [name, templatesOf(own)])),
  };
}

/** The first word that follows a certain opener. */
export function certainStart({ openers }: Edges, keys: string[]): number | undefined {
  for (let at = 2; at < Math.min(keys.length, REACH); at++) {
    const quoted = keys[at] === SEALED && at < keys.length - 1;
    if (keys[at] !== ':' && !quoted && openersAt(keys, at).some((opener) => openers.has(opener))) return at;
  }
  return undefined;
}

/** Whether a subject that starts at `first` may stop before `at`. After a certain opener, it takes two known words. */
export function mayClose(edges: Edges, keys: string[], first: number, at: number, command = ''): boolean {
  if (at === keys.length) return true;
  if (!edges.closers.get(command)?.has(keys[at] ?? '')) return false;
  if (first !== certainStart(edges, keys) || (keys[at] === '?' && at === keys.length - 1)) return true;
  return edges.closers.get(frameKey(keys, first))?.has(`${keys[at]} ${keys[at + 1] ?? ''}`) ?? false;
}

/** Where the subject lies in a request that is one of its command's examples in every other word. */
export function byTemplate({ templates }: Edges, keys: string[], command = '') {
  const length = keys.at(-1) === '?' ? keys.length - 1 : keys.length;
  for (const { before, after } of templates.get(command) ?? []) {
    const [first, end] = [before.length, length - after.length];
    const matches = before.every((key, at) => keys[at] === key) && after.every((key, at) => keys[end + at] === key);
    // "Help me" has no topic, and in "add a todo to my list" the rest is still the request.
    const vague =
      /^(?:me|it|with|an?|my|this|that|something|[^\p{L}\p{N}]+)$/u.test(keys[first] ?? '') ||
      GLUE.test(keys[first] ?? '');
    if (matches && first > 0 && first < end && !vague) return { first, end, framed: after.length > 1 };
  }
  return undefined;
}
