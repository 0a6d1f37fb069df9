import type { Match } from '../../domain/backlog.js';
import { folded, listOf } from '../../domain/words.js';
import type { Report } from './report.js';
import { stemOf, tokensOf } from './terms.js';

const SAME_MEANING = 0.8;
const CLOSE_MEANING = 0.6;

const stemSet = (words: string) => new Set(words.split(/\s+/).map(stemOf));
/** Words that any title might have or lack. */
const FILLER = stemSet(`bug issue ticket problem feature request add allow let support option ability fix app
  application user page screen need want try keep`);
/** Words that turn a title into its opposite, or a wish into a fault. */
const TURNS = stemSet(
  'fail remove disable drop hide stop revert without no deprecate crash slow freeze wrong test document',
);
const PLATFORMS = stemSet(`ios android iphone ipad mac macos windows linux chrome firefox safari edge mobile desktop web
  tablet staging production`);

type Compared = Omit<Report, 'body'>;
type Verdict = Pick<Match, 'strength' | 'reason'>;

/** Each stem of a title, with the word as written. */
function wordsIn(title: string): Map<string, string> {
  return new Map(tokensOf(title).flatMap((word) => (FILLER.has(stemOf(word)) ? [] : [[stemOf(word), word] as const])));
}

/** What tells one of a series from the next: "2", "v1.4", "B". */
const isSerial = (stem: string) => /\d|^[a-z]$/.test(stem);
const isName = (stem: string, word = '') => PLATFORMS.has(stem) || /^.+\p{Lu}/u.test(word);

/** "CSV to PDF" and "PDF to CSV" have the same words. */
function isReversed(one: string, other: string): boolean {
  const ends = (title: string) => /(\S+) (?:to|into) (\S+)/.exec(folded(title))?.slice(1) ?? [];
  const [[from, to], [otherFrom, otherTo]] = [ends(one), ends(other)];
  return from !== to && from === otherTo && to === otherFrom;
}

/**
 * Whether two issues are the same work. Titles that differ by one swapped word, a number, a platform or a negation
 * are parallel work however alike they score, so they are never strong. `cosine` is absent without vectors.
 */
export function judge(asked: Compared, known: Compared, cosine = 0): Verdict {
  const strong = (reason: string): Verdict => ({ strength: 'strong', reason });
  if (asked.request && asked.request === known.request) return strong('it was filed from the same request');
  const plain = folded(asked.title);
  const [ours, theirs] = [wordsIn(asked.title), wordsIn(known.title)];
  const shared = [...ours.keys()].filter((stem) => theirs.has(stem));
  const onlyOurs = [...ours.keys()].filter((stem) => !theirs.has(stem));
  const onlyTheirs = [...theirs.keys()].filter((stem) => !ours.has(stem));
  const unshared = [...onlyOurs, ...onlyTheirs];
  if (plain && unshared.length === 0 && plain === folded(known.title)) return strong('it has the same title');

  const overlap = shared.length / (shared.length + unshared.length || 1);
  const code = asked.codes.find((one) => known.codes.includes(one));
  const quoted = shared.flatMap((stem) => (stem === 'fail' ? [] : `"${ours.get(stem)?.toLowerCase()}"`));
  const inWords = quoted.length > 0 && `both titles mention ${listOf(quoted.slice(0, 5))}`;
  const inMeaning = cosine >= CLOSE_MEANING && 'they are close in meaning';
  const reason = [code && `both report ${code}`, inWords, inMeaning].filter(Boolean).join('; ');

  const bothDiffer = onlyOurs.length > 0 && onlyTheirs.length > 0;
  const turns = (stems: string[]) => stems.some((stem) => TURNS.has(stem));
  const parallel =
    unshared.some(isSerial) ||
    (bothDiffer ? turns(onlyOurs) && turns(onlyTheirs) : turns(unshared)) ||
    (bothDiffer && onlyOurs.length + onlyTheirs.length <= 3) ||
    (onlyOurs.some((stem) => isName(stem, ours.get(stem))) &&
      onlyTheirs.some((stem) => isName(stem, theirs.get(stem)))) ||
    (bothDiffer && sameFrame([...ours.keys()], [...theirs.keys()], shared)) ||
    isReversed(asked.title, known.title);
  const alike = bothDiffer
    ? cosine >= SAME_MEANING || (code !== undefined && overlap >= 0.4)
    : (shared.length >= 2 && (overlap >= 0.6 || cosine >= SAME_MEANING)) || overlap === 1;
  if (alike && !parallel && reason) return strong(reason);

  const possible =
    cosine >= CLOSE_MEANING || code !== undefined || (shared.length >= 2 && overlap >= 0.3) || overlap >= 0.5;
  return { strength: possible ? 'possible' : 'faint', reason: reason || 'the descriptions have something in common' };
}

/** Whether two titles are one sentence with other words in its gaps. */
function sameFrame(one: string[], other: string[], shared: string[]): boolean {
  const frame = (stems: string[]) =>
    stems
      .map((stem) => (shared.includes(stem) ? stem : '*'))
      .join(' ')
      .replace(/\*(?: \*)+/g, '*');
  return shared.length > 0 && frame(one) === frame(other);
}
