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
  /** The free text that the command's examples mark with [brackets]. */
  subject(): string | undefined;
}
