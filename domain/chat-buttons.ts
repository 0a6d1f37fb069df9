import type { Button } from './chat.js';

const VERBS = ['approve', 'reject', 'undo', 'choose'] as const;

/** All that a button carries: what to do with a stored reply. The arguments stay in Piper. */
export interface Press {
  verb: (typeof VERBS)[number];
  replyId: string;
  /** Which choice, counted from 0. */
  index: number;
}

export function button(label: string, verb: Press['verb'], replyId: string, index = 0): Button {
  const tone = verb === 'approve' ? 'primary' : verb === 'reject' ? 'danger' : undefined;
  return { label, value: `${verb}:${replyId}:${index}`, tone };
}

export const choiceButtons = (choices: { label: string }[], replyId: string): Button[] =>
  choices.map(({ label }, index) => button(label, 'choose', replyId, index));

export function pressOf(value: string): Press | undefined {
  const [given, replyId, index] = value.split(':');
  const verb = VERBS.find((known) => known === given);
  return verb && replyId ? { verb, replyId, index: Number(index) } : undefined;
}
