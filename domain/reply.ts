import { escapeMarkdown } from './markdown.js';

export type EntityKind =
  'issue' | 'project' | 'todo' | 'reminder' | 'event' | 'document' | 'schedule' | 'change' | 'message';

/** Something a reply showed, which a later message may call "that issue" or "the second one". */
export interface Entity {
  kind: EntityKind;
  /** The value that names it in a command's arguments. */
  id: string;
  /** How it reads in a sentence: `GitHub issue #85`. */
  label: string;
  title: string;
  /** Other words it answers to, such as an issue's labels. */
  tags?: string[];
  project_id?: string;
  created_at?: string;
}

export type Args = Record<string, unknown>;

/** A command and its arguments, ready to be stored and run later. */
export interface Action {
  command: string;
  args: Args;
}

/** Something the user can pick next: by its number, its label or one of its `words`. */
export interface Choice extends Action {
  label: string;
  words?: string[];
}

/** What every surface renders. */
export interface Reply {
  /** Markdown. Build it with `md`, so that users' text stays text. */
  text: string;
  data?: Record<string, unknown>;
  /** In the order shown. */
  entities?: Entity[];
  choices?: Choice[];
  /** Plain sentences. They are added below the text. */
  warnings?: string[];
  /** Set when a source failed, so that a partial or empty answer is not taken for the whole. */
  fallback?: { error: string; suggestion: string };
}

/** An option of a question. Its `args` are laid over the request's own, unless it names another `command`. */
export type Option = Omit<Choice, 'command'> & { command?: string };

/** Thrown by a command that cannot go on until the user picks an option or gives `argument`. */
export class Question extends Error {
  readonly asks: { options?: Option[]; argument?: string } & Pick<Reply, 'data' | 'entities'>;

  constructor(text: string, asks: Question['asks']) {
    super(text);
    this.asks = asks;
  }
}

/** The reply's text with its warnings below it. */
export function fullText({ text, warnings = [] }: Reply): string {
  return [text, ...warnings.map(escapeMarkdown)].join('\n\n');
}
