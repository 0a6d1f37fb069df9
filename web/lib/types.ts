import type { Workflow as BareWorkflow, Choice, Profile } from '../../client/client.js';
import type { Turn } from '../../domain/conversation.js';

export type Me = Profile & { demo?: boolean };

/** The part of JSON Schema that commands' arguments use. */
export interface Schema {
  type?: string | string[];
  anyOf?: Schema[];
  enum?: string[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  description?: string;
  /** The kind of thing that it names. */
  refers?: string;
  default?: unknown;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
}

export interface Receipt {
  id: string;
  summary: string;
  can_undo: boolean;
  undone_at: string | null;
}

export type Workflow = BareWorkflow & { receipts?: Receipt[] };

export interface Transcript {
  total_turns: number;
  turns: (Turn & { rating: 'up' | 'down' | null })[];
  workflows: Workflow[];
  choices: Choice[];
}
