import type { Coverage, Match } from '../../domain/backlog.js';
import { bullets, link, md, paragraphs } from '../../domain/markdown.js';
import { count, listOf } from '../../domain/words.js';

const MOST_SIMILAR = 3;

export const worthNaming = (matches: Match[]): Match[] =>
  matches.filter(({ strength }) => strength !== 'faint').slice(0, MOST_SIMILAR);

export function matchLine({ key, url, title, state, close_reason, reason }: Match): string {
  const closed = close_reason ? `closed as ${close_reason.replace('_', ' ')}` : 'closed';
  return `${link(key, url)} ${md`${title} (${state === 'open' ? 'open' : closed}): ${reason}.`}`;
}

export const similarText = (matches: Match[]) =>
  matches.length > 0 && paragraphs('It may be related to:', bullets(matches.map(matchLine)));

export const labelsText = (labels: string[]) =>
  labels.length > 0 && md`Suggested ${labels.length > 1 ? 'labels' : 'label'}, not applied: ${listOf(labels)}.`;

/** Says so when finding no duplicate does not mean that there is none. */
export function coverageWarnings({ complete, compared, error }: Coverage): string[] {
  if (complete) return [];
  if (error && compared === 0) return [`I could not check for duplicates. ${error}`];
  const scope = `I compared it with the ${count(compared, 'issue')} that I have read so far`;
  return [`The duplicate check was incomplete: ${scope}. ${error ?? 'The rest are not indexed yet.'}`];
}
