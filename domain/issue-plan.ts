import type { Target } from './project.js';
import type { Args } from './reply.js';

/** Stands for the number of an issue that an earlier step has yet to file. No tracker has such an issue. */
export const UNFILED = 918_273_645_546_372;

/** Something that must hold before a plan changes anything. */
export type PlanRule = { target: Target } & (
  | { rule: 'access' }
  | { rule: 'issue_exists'; number: number }
  | { rule: 'assignee_exists' | 'milestone_exists'; name: string }
);

/** One command of a plan, prepared. */
export interface PlanStep {
  command: string;
  workflow: string;
  input: Args;
  /** Markdown, in the present tense: "Assigning #12 in Mobile App." */
  text: string;
  /** Whether its command waits for the result before it replies. */
  hold: boolean;
  /** The step that files the issue for which UNFILED stands in this one. */
  filed_by?: number;
}

/** The value with a real number wherever UNFILED stood, in a field or inside a text. */
export const withFiled = <Value>(value: Value, number: number): Value =>
  JSON.parse(JSON.stringify(value).replaceAll(String(UNFILED), String(number)));

export const withoutUnfiled = (text: string): string =>
  text.replace(new RegExp(`\\S*${UNFILED}`, 'g'), 'the new issue');
