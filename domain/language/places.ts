import { projectReferenceAt } from './referring.js';
import { isWord, plainTokens, SEALED, type Span, type Token, unquoted, wordSet } from './tokens.js';

/** Words of a request that name a project or a repository. */
export interface Place extends Span {
  name: string;
  kind: 'project' | 'repository';
  /** "in Mobile App" is firm. A bare "Mobile App", or "on mobile", is only a hint once it is inside a subject. */
  firm: boolean;
  /** The name alone. */
  named: Span;
}

const FIRM = wordSet('in within inside under');
const LOOSE = wordSet('for on to into of from against');
/** What can follow a name. In "for Mobile App crashing" the name is the start of something longer. */
const AFTER =
  wordSet(`about for that to titled called named saying with labelled labeled tagged and is are was were has have
  since this last today yesterday by from as regarding where when which assigned please right now so still`);
const SUBJECT_NEXT = wordSet(': about titled called named saying regarding');
const FILE_PATH = /^(?:src|lib|tests?|docs?|app|bin|dist|packages|\w)\/|\.\w{1,4}$/;
const NOT_NAMES = wordSet(`the a an my our this that each every any which what default current same other new last first
  second latest previous whole active archived wrong`);

/** The longest of the user's projects that is named at each token, as the number of tokens in its name. */
function knownNames(tokens: Token[], projectNames: string[]) {
  const byFirstWord = new Map<string, { name: string; words: string[] }[]>();
  for (const name of projectNames) {
    const words = plainTokens(name).map(({ word }) => word);
    if (words[0]) byFirstWord.set(words[0], [...(byFirstWord.get(words[0]) ?? []), { name, words }]);
  }
  return (at: number) =>
    byFirstWord
      .get(tokens[at]?.word ?? '')
      ?.filter(({ words }) => words.every((word, offset) => tokens[at + offset]?.word === word))
      .sort((a, b) => b.words.length - a.words.length)[0];
}

/** Every phrase that names a project or a repository, with its preposition. */
export function placesIn(
  text: string,
  tokens: Token[],
  projectNames: string[],
  isCommon: (word: string) => boolean,
): Place[] {
  const knownAt = knownNames(tokens, projectNames);
  const word = (at: number) => tokens[at]?.word ?? '';
  const span = (from: number, to: number) => ({ start: tokens[from]?.start ?? 0, end: tokens[to - 1]?.end ?? 0 });
  const slice = (from: number, to: number) => text.slice(tokens[from]?.start, tokens[to - 1]?.end);
  const ends = (at: number) => !tokens[at] || !/[\p{L}\p{N}]/u.test(word(at)) || AFTER.has(word(at));
  const isName = (at: number) =>
    tokens.slice(at, at + 1).some(isWord) && !AFTER.has(word(at)) && !NOT_NAMES.has(word(at));
  const capital = (at: number) => isName(at) && (word(at) === SEALED || /^[\p{Lu}\d]/u.test(slice(at, at + 1)));

  function placeAt(at: number): (Omit<Place, keyof Span> & { next: number }) | undefined {
    const strong = FIRM.has(word(at));
    if (!strong && !LOOSE.has(word(at))) return undefined;
    const pointer = projectReferenceAt(tokens, at + 1)?.length;
    if (pointer && ends(at + 1 + pointer)) {
      const next = at + 1 + pointer;
      return { kind: 'project', name: slice(at + 1, next), named: span(at, at), firm: strong, next };
    }
    let from = /^(?:the|my|our)$/.test(word(at + 1)) && !knownAt(at + 1) ? at + 2 : at + 1;
    const noun = /^(?:project|repo|repository)$/.test(word(from)) && !knownAt(from) ? word(from++) : undefined;
    if (/^[\w.-]+\/[\w.-]+$/.test(word(from)) && /[a-z]/.test(word(from))) {
      const next = /^repo(?:sitory)?$/.test(word(from + 1)) ? from + 2 : from + 1;
      const named = noun !== undefined || next > from + 1;
      const firm = named || (strong && !FILE_PATH.test(word(from)));
      return ends(next)
        ? { kind: 'repository', name: slice(from, from + 1), named: span(from, from + 1), firm, next }
        : undefined;
    }
    const known = knownAt(from);
    let to = from + (known?.words.length ?? 0);
    if (!known && noun === 'project') while (to - from < 4 && (capital(to) || (to === from && isName(to)))) to++;
    else if (!known) while (to - from < 4 && isName(to) && word(to) !== 'project') to++;
    const next = word(to) === 'project' ? to + 1 : to;
    const called = noun === 'project' || next > to;
    if (to === from || (!known && !called) || !(ends(next) || (known && called))) return undefined;
    // "to my project list" names no project called "list".
    if (!known && !capital(from) && !(strong || (word(at) === 'for' && word(at + 1) === 'project'))) return undefined;
    if (!known && !noun && from === at + 1 && !strong) return undefined;
    const exact = known !== undefined && (known.words.length > 1 || slice(from, to) === known.name);
    const beforeSubject = known !== undefined && SUBJECT_NEXT.has(word(next));
    // "Switch to the project Atlas" is about the project. "A bug in the project Atlas" only says where.
    const where = strong || word(at) === 'for' || beforeSubject;
    const firm = called
      ? where && (known !== undefined || capital(from))
      : (strong && exact) || (beforeSubject && word(at) !== 'of');
    return { kind: 'project', name: known?.name ?? unquoted(slice(from, to)), named: span(from, to), firm, next };
  }

  function bareAt(at: number): ReturnType<typeof placeAt> {
    const known = knownAt(at);
    const next = at + (known?.words.length ?? 0);
    // With a project called Search, "search for ..." is still a search.
    const plain = known?.words.length === 1 && isCommon(word(at)) && (at === 0 || slice(at, next) !== known.name);
    return known && !plain
      ? { kind: 'project', name: known.name, named: span(at, next), firm: false, next }
      : undefined;
  }

  const places: Place[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const found = placeAt(at) ?? bareAt(at);
    if (!found) continue;
    const { next, ...place } = found;
    places.push({ ...place, ...span(at, next) });
    at = next - 1;
  }
  return places;
}
