import type { Command } from '../../commands/command.js';
import type { Args } from '../../domain/reply.js';

/** One way to understand a message. */
export interface Reading {
  command: Command;
  /** What could be pulled from the message. Not validated, and a required one may be missing. */
  args: Args;
  /** Calibrated: of readings given 0.9, about nine in ten are right. */
  confidence: number;
}

export interface Classification {
  /**
   * - `sure`: run the first reading.
   * - `unsure`: offer the readings, two or three of them.
   * - `off_topic`: not Piper's job.
   * - `negated`: the user said not to do the first reading.
   */
  verdict: 'sure' | 'unsure' | 'off_topic' | 'negated';
  /** Likeliest first. */
  readings: Reading[];
  method: 'exact' | 'learned' | 'local' | 'llm';
  /** The message asks about a change, rules one out or wants only a draft. No later stage may make it a write. */
  forbidsWrite: boolean;
  /** Set when the message is two or more sure writes in a row. The verdict is then `sure`, of the first. */
  steps?: Reading[];
  /** A clause that was not understood, beside one that was. The verdict is then `unsure`, perhaps of one reading. */
  unclear?: string;
  /** The message only reports a fault. The verdict is then `unsure`, and its one reading would file it. */
  complaint?: boolean;
}

/** A phrase that one user taught. Its `args` apply only when the whole phrase is said again; with none, the sentence gives them. */
export interface LearnedPhrase {
  phrase: string;
  command: string;
  args: Args;
  /** With `teach` the phrase is a private word, and no part of it is an argument. */
  source?: string;
}

/** What is known of the person asking. */
export interface Asker {
  /** The commands they may use; no other is ever a reading. */
  commands: Command[];
  projectNames: string[];
  learned: LearnedPhrase[];
}

/** Understands a message with no LLM, no database and no knowledge of the conversation. */
export interface LocalClassifier {
  classify(message: string, asker: Asker): Promise<Classification>;
  /** The arguments in a message, once something else has settled its command. */
  argumentsFor(command: Command, message: string, asker: Asker): Args;
}
