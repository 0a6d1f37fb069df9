import type { Args } from './reply.js';

export type Category = 'execution' | 'identity' | 'temporal' | 'status' | 'conversation' | 'query' | 'unknown';

/** How a message was understood. */
export interface Intent {
  category: Category;
  /** A command's name, or `unknown`. */
  action: string;
  confidence: number;
  /** The command's arguments. */
  context: Args;
  /** What decided: `direct` (the caller named the command), `choice`, `exact`, `learned`, `local` or `llm`. */
  method: string;
}
