import { PiperError } from '../../domain/errors.js';
import type { TrackerLimits } from './tracker.js';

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
