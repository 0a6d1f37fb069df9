import { PiperError } from '../../domain/errors.js';
import { hasName } from '../../domain/issue.js';
import { listOf, wordsOf } from '../../domain/words.js';

export interface Person<Id> {
  id: Id;
  /** What issues call them. */
  name: string;
  fullName?: string;
  /** Many people hide theirs. */
  email?: string | null;
}

const MOST_NAMED = 5;

/** The one person meant among those whom a tracker's search gave. Whole names come before parts of names. */
function pickPerson<Id>(people: Person<Id>[], given: string): Person<Id> | undefined {
  const words = wordsOf(given);
  const tests: ((person: Person<Id>) => boolean)[] = given.includes('@')
    ? // The tracker matched a hidden address itself.
      [({ email }) => hasName([email ?? ''], given), ({ email }) => !email]
    : [
        ({ name }) => hasName([name], given),
        ({ fullName = '' }) => hasName([fullName], given),
        ({ name, fullName = name }) => words.length > 0 && words.every((word) => wordsOf(fullName).includes(word)),
      ];
  const found = tests.map((test) => people.filter(test)).find((some) => some.length > 0) ?? [];
  if (found.length < 2) return found[0];
  const names = found.slice(0, MOST_NAMED).map(({ name, fullName, email }) => {
    const more = email || fullName;
    return more ? `${name} (${more})` : name;
  });
  throw new PiperError(
    'invalid',
    `"${given}" fits several people: ${listOf(names)}. Give a whole name or an email address.`,
  );
}

/** Looks people up, and remembers who each name was found for, since two people can have the same name. */
export function directoryOf<Id>(search: (given: string) => Promise<Person<Id>[]>) {
  const met = new Map<string, Person<Id>>();
  async function find(given: string): Promise<Person<Id> | undefined> {
    if (!wordsOf(given).length) return undefined;
    const person = met.get(given) ?? pickPerson(await search(given), given);
    if (person) met.set(person.name, person);
    return person;
  }
  return {
    find,
    /** Those who exist. */
    some: async (names: string[]) => (await Promise.all(names.map(find))).flatMap((person) => person ?? []),
    all: (names: string[]) =>
      Promise.all(
        names.map(async (name) => {
          const person = await find(name);
          if (person) return person;
          throw new PiperError('invalid', `"${name}" cannot be assigned issues there. Check the name and its access.`);
        }),
      ),
  };
}
