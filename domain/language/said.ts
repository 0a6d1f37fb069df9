import type { EntityKind } from '../reply.js';
import { liftIssues, liftLabels, liftNumbers, liftPeople, liftReference, liftWhen } from './finders.js';
import { DURATION, minutesIn } from './numbers.js';
import type { Sentence } from './sentence.js';
import { plainTokens } from './tokens.js';

/**
 * A request in the user's own words, for a command's `parse` to pull arguments from. Each finder lifts what it
 * finds out of the request and keeps the user's case and punctuation, so call `subject` last. Finders leave
 * quoted text and a subject after a colon alone, except for a clause that trails it (", label it p1").
 */
export interface Said {
  /** The whole request, without greeting, politeness and final full stop. */
  readonly text: string;
  /** Whether the words around the subject match. Lifts nothing. */
  has(pattern: RegExp): boolean;
  /** Lifts the first match, and gives its first group or else all of it. */
  take(pattern: RegExp): string | undefined;
  /** The key whose phrase stands in the words around the subject; the longest phrase wins. */
  oneOf<Key extends string>(phrases: Record<Key, string[]>): Key | undefined;
  /** Issues named by `12`, `#12`, `PM-12`, `owner/repo#12` or address, or by a reference such as "that issue". */
  issues(): string[];
  /** A phrase that points to something of a kind, whole: "it", "the second one", "the dentist reminder". */
  reference(kind: EntityKind): string | undefined;
  /** Plain numbers, in digits or words: "1, 2 and 4". */
  numbers(): number[];
  /** "labelled ui and p1", "with the label bug" */
  labels(): string[] | undefined;
  /** Who follows "to", "with", "invite" or "by": logins, names, addresses, or `me`. */
  people(): string[] | undefined;
  /** The words that give a time, day, period or repetition: "tomorrow at 9", "last week", "every weekday at 8:30". */
  when(): string | undefined;
  /** "for 45 minutes", "half an hour" */
  minutes(): number | undefined;
  /** The free text that the command's examples mark with [brackets]. A second call gives a second quotation. */
  subject(): string | undefined;
}

const spaced = (text: string) =>
  ` ${plainTokens(text)
    .map(({ word }) => word)
    .join(' ')} `;

export function saidIn(sentence: Sentence): Said {
  const frame = sentence.view('subject');

  function take(pattern: RegExp): string | undefined {
    const match = new RegExp(pattern, `${pattern.flags.replace(/[dgy]/g, '')}d`).exec(sentence.view('sealed'));
    const [whole, group = whole] = match?.indices ?? [];
    if (!whole || !group) return undefined;
    sentence.lift({ start: whole[0], end: whole[1] });
    return sentence.slice({ start: group[0], end: group[1] }) || undefined;
  }

  return {
    text: sentence.text,
    has: (pattern) => frame.search(pattern) >= 0,
    take,
    oneOf<Key extends string>(phrases: Record<Key, string[]>) {
      const words = spaced(frame.replace(/\uFFFC+/g, '_'));
      let best: { key: Key; length: number } | undefined;
      for (const key in phrases) {
        for (const phrase of phrases[key]) {
          if (phrase.length > (best?.length ?? 0) && words.includes(spaced(phrase)))
            best = { key, length: phrase.length };
        }
      }
      return best?.key;
    },
    issues: () => liftIssues(sentence),
    reference: (kind) => liftReference(sentence, kind),
    numbers: () => liftNumbers(sentence),
    labels: () => liftLabels(sentence),
    people: () => liftPeople(sentence),
    when: () => liftWhen(sentence),
    minutes() {
      const phrase = take(DURATION);
      return phrase === undefined ? undefined : minutesIn(phrase);
    },
    subject: () => sentence.liftSubject(),
  };
}
