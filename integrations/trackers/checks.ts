import { PiperError } from '../../domain/errors.js';
import { listOf, wordsOf } from '../../domain/words.js';
import type { Tracker, TrackerLimits } from './tracker.js';

function checkLength(what: string, text: string, limit: number): void {
  if (text.length <= limit) return;
  throw new PiperError('invalid', `The ${what} has ${text.length} characters, and ${limit} fit. Shorten it.`);
}

export function checkIssue(limits: TrackerLimits, { title, body }: { title?: string; body?: string }): void {
  if (title?.trim() === '') throw new PiperError('invalid', 'An issue needs a title. Give it one.');
  checkLength('title', title ?? '', limits.titleLength);
  checkLength('body', body ?? '', limits.bodyLength);
}

export function checkComment(limits: TrackerLimits, body: string): void {
  if (!body.trim()) throw new PiperError('invalid', 'The comment is empty. Say what it should read.');
  checkLength('comment', body, limits.bodyLength);
}

/** The words of a search, with nothing left that a tracker could take for an operator or a qualifier. */
export function searchWords(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+(?:[._-][\p{L}\p{M}\p{N}]+)*/gu);
  if (!words) throw new PiperError('invalid', 'Give at least one word to search for.');
  return [...new Set(words)];
}

export function secondParent(child: string): PiperError {
  return new PiperError('conflict', `${child} already has another parent. Remove that link first.`);
}

export const noCustomFields = (tracker: string) =>
  new PiperError('unsupported', `${tracker} has no custom fields. Use a label, or put it in the description.`);

/** The status as the tracker spells it. */
export async function statusCalled(tracker: Tracker, given: string): Promise<string> {
  const statuses = await tracker.statuses?.();
  if (!statuses) throw noStatuses(tracker.title);
  const plain = (name: string) => wordsOf(name).join('') || name;
  const found = statuses.find((name) => name === given) ?? statuses.find((name) => plain(name) === plain(given));
  if (found) return found;
  throw new PiperError('invalid', `There is no status "${given}" there. Use ${listOf(statuses, 'or')}.`);
}

export const noStatuses = (tracker: string) =>
  new PiperError(
    'unsupported',
    `${tracker} has no statuses: an issue there is open or closed. Close it, reopen it or add a label instead.`,
  );

export const oneAssigneeOnly = (tracker: string) =>
  new PiperError('invalid', `An issue in ${tracker} has one assignee. Name one person.`);

export const noMilestone = (title: string, known: string[]) =>
  new PiperError(
    'invalid',
    `There is no milestone "${title}" there. ${known.length > 0 ? `Use ${listOf(known.slice(0, 20), 'or')}.` : 'Create it in the tracker first.'}`,
  );

export const NO_ISSUES = { issues: [], total_count: 0, total_capped: false };
