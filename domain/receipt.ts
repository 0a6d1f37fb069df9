/** How to take a change back, or why that cannot be done. It is stored, so a `name` and its input never change. */
export type Inverse = { name: string; input: unknown } | { impossible: string; undo?: true };

/** The record of one change that was really made. */
export interface Receipt {
  /** Plain text in the past tense, without a full stop: "Closed #12 in Mobile App". */
  summary: string;
  url?: string | null;
  before?: unknown;
  after?: unknown;
  inverse: Inverse;
}
