import type { Issue } from '../domain/issue.js';
import { parsePhrase } from '../domain/references/phrase.js';
import { folded, stemOf, wordsOf } from '../domain/words.js';
import type { Tracker } from '../integrations/trackers/tracker.js';

const MOST_READ = 100;
/** A provider's search may not show an issue for this long. */
const SEARCH_LAG_MS = 10 * 60 * 1000;

/** The issues that some words may mean, those in `prefer` first. `sure` is set when only one can be meant. */
export async function issuesCalled(tracker: Tracker, name: string, prefer: Issue['state']) {
  const words = parsePhrase(name)?.words ?? wordsOf(name);
  if (words.length === 0) return { candidates: [] };
  const inTitle = ({ title }: Issue) => {
    const stems = wordsOf(title).map(stemOf);
    return words.every((word) => stems.includes(stemOf(word)));
  };
  const isTitle = ({ title }: Issue) => folded(title) === folded(name);

  const recent = await tracker.scan({ since: new Date(Date.now() - SEARCH_LAG_MS).toISOString() });
  const fresh = new Set(recent.issues.map(({ number }) => number));
  const mentioning: Issue[] = [];
  for (const state of [prefer, prefer === 'open' ? 'closed' : 'open'] as const) {
    const page = await tracker.search(words.join(' '), { state, limit: MOST_READ });
    const known = [...recent.issues, ...page.issues.filter(({ number }) => !fresh.has(number))];
    const titled = known.filter((issue) => issue.state === state && inTitle(issue));
    const candidates = titled.some(isTitle) ? titled.filter(isTitle) : titled;
    const alone = candidates.length === 1 && page.total_count <= MOST_READ;
    if (candidates.length > 0) return { candidates, sure: alone ? candidates[0] : undefined };
    mentioning.push(...page.issues);
  }
  return { candidates: mentioning };
}
