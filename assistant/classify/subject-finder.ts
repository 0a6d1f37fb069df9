import { isWord, SEALED, type Span, spanOf, within } from '../../domain/language/tokens.js';
import { type Example, readExample, type Word } from './examples.js';
import { type Sparse, seededRandom, softmax, sparseScores, trainSparse } from './linear.js';
import { byTemplate, certainStart, type Edges, edgesOf, mayClose } from './subject-edges.js';
import type { Vocabulary } from './vocabulary.js';

/**
 * Finds a subject that no quotes mark. It reads inwards from each end of a request and asks at each word whether the
 * subject begins there, so it sees no more of a subject than its outermost words.
 */
export interface SubjectFinder {
  opening: Sparse;
  closing: Sparse;
  edges: Edges;
}

/** The most words that may stand before a subject, or after it. */
const REACH = 18;

type Step = { key: string; kind: string };

function stepsOf(words: Word[], { counts }: Vocabulary, hide: () => boolean = () => false): Step[] {
  return words.map(({ key, capital }) => {
    const count = hide() ? 0 : (counts.get(key) ?? 0);
    const rarity = count === 0 ? 'new' : count < 4 ? 'rare' : 'common';
    return { key: count === 0 ? '?' : key, kind: capital ? `${rarity}^` : rarity };
  });
}

/** What is known on reaching `steps[at]`. `lead` is the words at the request's other end. */
function evidence(steps: Step[], at: number, lead: string[], command?: string): string[] {
  const key = (offset: number) => steps[at + offset]?.key ?? '|';
  const kind = (offset: number) => steps[at + offset]?.kind ?? '|';
  const passed = steps.slice(Math.max(0, at - 8), Math.max(0, at - 1)).map((step) => step.key);
  const near = [
    'bias',
    `a ${key(-1)}`,
    `b ${key(0)}`,
    `c ${kind(0)}`,
    `d ${key(-1)} ${key(0)}`,
    `e ${key(-2)} ${key(-1)}`,
  ];
  return [
    ...near,
    `f ${key(0)} ${key(1)}`,
    `g ${key(-1)} ${kind(0)}`,
    `h ${kind(0)} ${kind(1)}`,
    `i ${key(0)} ${kind(1)}`,
    `j ${kind(0)} ${key(1)}`,
    `k ${Math.min(at, 5)} ${kind(0)}`,
    `l ${key(1)} ${key(2)}`,
    ...passed.flatMap((word) => [`m ${word} ${key(-1)}`, `n ${word}`]),
    ...lead.flatMap((word) => [`o ${word} ${Math.min(at, 1)}`, `p ${word} ${key(0)}`]),
    `q ${lead.slice(-2).join(' ')} ${Math.min(at, 1)}`,
    ...lead.slice(-1).map((word) => `r ${word} ${key(-1)}`),
    ...(command ? near.map((name) => `${command} ${name}`) : []),
  ];
}

/** The chance of each step being the subject's outermost, and last the chance that none is. */
function chancesOf(model: Sparse, steps: Step[], lead: string[], command?: string): number[] {
  const chances: number[] = [];
  let unreached = 1;
  for (let at = 0; at < Math.min(steps.length, REACH) && unreached > 0.01; at++) {
    const here = softmax(sparseScores(model, evidence(steps, at, lead, command)))[1] ?? 0;
    chances.push(unreached * here);
    unreached *= 1 - here;
  }
  return [...chances, unreached];
}

const endOf = (steps: Step[]) => steps.slice(-2).map(({ key }) => key);

const likeliest = (chances: number[]) => chances.indexOf(Math.max(...chances));

export function findSubject(
  finder: SubjectFinder,
  vocabulary: Vocabulary,
  words: Word[],
  command?: string,
): Span | undefined {
  const steps = stepsOf(words, vocabulary);
  const keys = words.map(({ key }) => key);
  const openings = chancesOf(finder.opening, steps, endOf(steps), command);
  const guess = likeliest(openings) < openings.length - 1 ? likeliest(openings) : Number.POSITIVE_INFINITY;
  let first = Math.min(guess, certainStart(finder.edges, keys) ?? guess);
  const template = byTemplate(finder.edges, keys, command);
  if (template && (first >= keys.length || (template.framed && first === template.first)))
    return spanOf(words.slice(template.first, template.end));
  if (/^(?:titled|entitled|called|named|saying)$/.test(keys[first] ?? '') && !words[first]?.capital) first++;
  // A name that nothing introduces: "start a new project Orion".
  if (command && first >= keys.length)
    first = steps.findLastIndex(({ kind }) => kind !== 'new^' && kind !== 'rare^') + 1;
  if (!words.slice(first, first + 2).some(isWord) || keys[first] === ':') return undefined;
  if (/^[[(<]$/.test(keys[first - 1] ?? '')) first--;
  const lead = steps.slice(0, first).map(({ key }) => key);
  const closings = chancesOf(finder.closing, steps.slice(first).reverse(), lead, command).slice(0, -1);
  const after = likeliest(
    closings.map((chance, at) => (mayClose(finder.edges, keys, first, keys.length - at, command) ? chance : 0)),
  );
  const subject = words.slice(first, words.length - after);
  return subject.length === 1 && subject[0]?.key === SEALED ? undefined : spanOf(subject);
}

/** An example with other subjects in place of its own, whole requests among them, to show that any text can be one. */
function variantsOf(example: Example, pick: (long: boolean) => string): Example[] {
  const { text, subject, words } = example;
  if (!subject) return [example];
  const long = words.filter((word) => within(word, subject)).length > 2;
  const swap = () => readExample(`${text.slice(0, subject.start)}[${pick(long)}]${text.slice(subject.end)}`);
  return [example, ...Array.from({ length: long ? 3 : 1 }, swap)];
}

export function trainSubjectFinder(
  examples: Map<string, Example[]>,
  strangers: Example[],
  vocabulary: Vocabulary,
): SubjectFinder {
  const all = [...examples.values()].flat();
  const subjects = all.flatMap(({ text, subject }) => (subject ? text.slice(subject.start, subject.end) : []));
  const short = subjects.filter((subject) => subject.split(' ').length <= 2);
  const requests = [...all, ...strangers].map(({ text }) => text.replace(/[?:"]/g, ''));
  const common = [...vocabulary.counts.keys()].filter((word) => /^[a-z]{5,}$/.test(word));

  function* readings() {
    for (const [name, own] of examples) {
      for (const example of own) {
        // Seeded by its own text, so that editing one example does not deal every other a new hand.
        const random = seededRandom(example.text);
        const any = (texts: string[]) => texts[Math.floor(random() * texts.length)] ?? 'it';
        const pick = (long: boolean) =>
          any(random() < 0.12 ? common : !long ? short : random() < 0.4 ? requests : subjects);
        for (const { words, subject } of variantsOf(example, pick)) {
          const first = words.findIndex((word) => within(word, subject));
          const after = words.length - 1 - words.findLastIndex((word) => within(word, subject));
          // People use words that no example has, around a subject too.
          for (const command of [name, undefined])
            yield { steps: stepsOf(words, vocabulary, () => random() < 0.07), first, after, command };
        }
      }
    }
  }
  const taught = [...readings()];

  function* samplesAt(end: 'opening' | 'closing') {
    for (const { steps, first, after, command } of taught) {
      if (end === 'closing' && first < 0) continue;
      const [read, target, lead] =
        end === 'opening'
          ? [steps, first, endOf(steps)]
          : [steps.slice(first).reverse(), after, steps.slice(0, first).map(({ key }) => key)];
      for (let at = 0; at < read.length && (target < 0 || at <= target); at++)
        yield { names: evidence(read, at, lead, command), label: Number(at === target) };
    }
  }
  const schedule = { epochs: 6, rate: 0.1 };
  return {
    opening: trainSparse(samplesAt('opening'), 2, schedule),
    closing: trainSparse(samplesAt('closing'), 2, schedule),
    edges: edgesOf(examples),
  };
}
