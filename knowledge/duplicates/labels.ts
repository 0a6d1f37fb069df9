import type { Match } from '../../domain/backlog.js';
import { hasName } from '../../domain/issue.js';
import { priorityOfLabel } from '../../domain/issue-draft.js';
import type { Member } from './issue-set.js';
import { stemOf, tokensOf } from './terms.js';

const MOST_SUGGESTED = 3;
const ENOUGH = 0.6;
/** Fewer of someone's issues than this show no habit. */
const HABIT_ISSUES = 3;
/** These record a decision about one issue, which says nothing about the next. */
const DECISIONS = /duplicate|won'?t.?fix|invalid|stale|triage|good first|help wanted|blocked|in.progress|needs?\b/i;

const stemsOf = (text: string) => tokensOf(text).map(stemOf);

/** Gives the function that suggests labels for an issue. Only the repository's own `labels` are ever suggested. */
export function labelSuggester(labels: string[], members: Member[], me: string) {
  const mine = members.filter((member) => member.author === me && member.labels.length > 0);
  const uses = new Map<string, number>();
  for (const label of mine.flatMap((member) => member.labels)) uses.set(label, (uses.get(label) ?? 0) + 1);
  const candidates = labels
    .filter((name) => !DECISIONS.test(name) && !priorityOfLabel(name))
    .map((name) => ({
      name,
      // "area: checkout" is named by "checkout".
      stems: stemsOf(name.split(/[:/]/).at(-1) ?? name),
      habit: (uses.get(name) ?? 0) / Math.max(mine.length, HABIT_ISSUES),
    }));

  return (title: string, matches: Match[], present: string[] = []): string[] => {
    const inTitle = new Set(stemsOf(title));
    const alike = matches.filter((match) => match.strength !== 'faint' && match.labels.length > 0).slice(0, 5);
    const scored = candidates.map(({ name, stems, habit }) => {
      const named = stems.length > 0 && stems.every((stem) => inTitle.has(stem));
      const vote = alike.filter((match) => hasName(match.labels, name)).length / (alike.length || 1);
      // A habit is enough by itself only when it is nearly unbroken.
      return { name, score: Number(named) + vote + habit * 0.7 };
    });
    return scored
      .filter(({ name, score }) => score >= ENOUGH && !hasName(present, name))
      .sort((one, other) => other.score - one.score)
      .slice(0, MOST_SUGGESTED)
      .map(({ name }) => name);
  };
}
