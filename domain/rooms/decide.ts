import type { ChatEvent } from '../chat.js';

/** All that a reaction can ask for. */
export const DEEDS = ['file_issue', 'add_todo'] as const;
export type Deed = (typeof DEEDS)[number];

const RULE_SURE = 0.8;

const RULES: [emoji: RegExp, deed: Deed, confidence: number][] = [
  [/^(?:admission_)?tickets?$/, 'file_issue', 0.95],
  [/^(?:bug|lady_beetle|ladybug|beetle|issue)$/, 'file_issue', 0.9],
  [/^(?:todo|pushpin|bookmark|memo)$/, 'add_todo', 0.85],
  // A team's own emoji only hints: :ticket-it: files, but :no-ticket: does not.
  [/ticket|bug|issue/, 'file_issue', 0.6],
  [/todo|task|later/, 'add_todo', 0.6],
];

/** What an emoji asks for, when a rule is sure of it. */
export function deedByRule(emoji: string): Deed | undefined {
  const [, deed, confidence = 0] = RULES.find(([pattern]) => pattern.test(emoji)) ?? [];
  return confidence > RULE_SURE ? deed : undefined;
}

/** Piper speaks only when addressed, or on a reaction that the room has opted into. */
export function decide(event: ChatEvent, optedIn: string[]): 'answer' | 'note' | 'ignore' {
  switch (event.kind) {
    case 'message':
      if (event.addressed) return 'answer';
      return event.text.trim() ? 'note' : 'ignore';
    case 'reaction_added':
      return optedIn.includes(event.emoji) ? 'answer' : 'note';
    case 'reaction_removed':
    case 'joined':
      return 'note';
    case 'left':
      // Who belongs where is looked up on every read.
      return 'ignore';
  }
}
