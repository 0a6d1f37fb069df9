import type { Command } from '../../commands/command.js';
import type { Mood } from '../../domain/language/clause-mood.js';
import { within } from '../../domain/language/tokens.js';
import type { Args } from '../../domain/reply.js';
import { chanceOfAsking, INTRODUCES, keysToJudge } from './asking.js';
import type { Layout } from './layout.js';
import { takesFreeText, type WordModel } from './model.js';
import type { Classification, Reading } from './reading.js';
import { byTemplate } from './subject-edges.js';

export type Candidate = Omit<Reading, 'args'>;

/** The confidence at which a reading runs unasked. A write asked for with none of its own verbs needs most. */
export const SURE = { read: 0.45, write: 0.7, unfamiliarWrite: 0.9, ruledOut: 0.6 };
/** Below this chance of being any command at all, a message is not Piper's job. */
const ON_TOPIC = 0.5;
const WORTH_OFFERING = 0.03;
/** How like a request a write must sound, as an order (opening with its own verb or not), in another manner that its examples use, or as a bare wish. */
const ASKED = { ownVerb: 0.25, order: 0.45, question: 0.3, customary: 0.55, statement: 0.99 };

const writes = ({ command }: Candidate) => command.effect !== 'read';

/** A verb and one unknown word, such as "tick tock", is too little to write on unless an example has that very shape. */
function isStray({ subjects, vocabulary }: WordModel, { words, places }: Layout, command: Command): boolean {
  const [, object, more] = words;
  if (!object || more || object.capital || places.length > 0 || !/^\p{L}+$/u.test(object.key)) return false;
  const keys = words.map(({ key }) => key);
  return !vocabulary.counts.has(object.key) && !byTemplate(subjects.edges, keys, command.name);
}

/** Whether a change is asked for. The less the rules of mood say so, the surer the trained model must be. */
function isAsked(model: WordModel, command: Command, mood: Mood, { words, subject }: Layout): boolean {
  const keys = keysToJudge(words, takesFreeText(command) ? subject : undefined);
  const chance = chanceOfAsking(model.asking, { keys, mood }, model.verbs);
  // Before a preposition, as in "update on 12", the word may well be a noun.
  const ownVerb = model.habits.get(command.name)?.verbs.has(keys[0] ?? '') && !INTRODUCES.test(keys[1] ?? '');
  if (mood.kind === 'order') return chance >= (ownVerb ? ASKED.ownVerb : ASKED.order);
  if (mood.kind === 'statement' && chance >= ASKED.statement) return true;
  const customary = mood.kind !== 'negation' && model.habits.get(command.name)?.moods.has(mood.manner) === true;
  // A denial's manner already names its words: "no more standups".
  return (
    customary && (mood.kind === 'denial' || chance >= (mood.kind === 'question' ? ASKED.question : ASKED.customary))
  );
}

/** Decides what to do with the commands that a request may mean, likeliest first. */
export function verdictOn(
  model: WordModel,
  ranked: Candidate[],
  mood: Mood,
  layout: Layout,
  argsOf: (command: Command) => Args,
): Omit<Classification, 'method'> {
  const [best] = ranked;
  const ordered = best && writes(best) ? isAsked(model, best.command, mood, layout) : mood.kind === 'order';
  // A statement rules nothing out, so a later stage may still find a request in it.
  const forbidsWrite = !ordered && mood.kind !== 'statement' && mood.kind !== 'order';
  const give = (verdict: Classification['verdict'], candidates: (Candidate | Reading)[]) => ({
    verdict,
    forbidsWrite,
    readings: candidates.slice(0, 3).map((one) => ('args' in one ? one : { ...one, args: argsOf(one.command) })),
  });

  const onTopic = ranked.reduce((sum, { confidence }) => sum + confidence, 0);
  if (!best || onTopic < ON_TOPIC) return give('off_topic', []);
  if (mood.kind === 'negation') return give('negated', [best]);
  const likely = (candidates: Candidate[], least: number) =>
    candidates.filter(({ confidence }, at) => at < least || confidence >= WORTH_OFFERING);
  const help = ranked.find(({ command }) => command.name === 'help')?.command;
  const explained = help ? [{ command: help, args: { topic: best.command.name }, confidence: best.confidence }] : [];
  if (mood.kind === 'how_to' && help && best.command !== help) return give('sure', explained);

  if (writes(best) && !ordered) {
    // "Did you close 12?" is nearest to closing, but with changes ruled out one read may stand clear of the rest.
    const [read] = ranked.filter((one) => !writes(one));
    const ruledOut = ranked.filter(writes).reduce((sum, { confidence }) => sum + confidence, 0);
    const share = read && read.confidence >= WORTH_OFFERING ? read.confidence / (1 - ruledOut) : 0;
    if (read && share >= SURE.ruledOut && mood.kind !== 'denial')
      return give('sure', [{ ...read, confidence: Math.min(share, SURE.write) }]);
    const answers = [...(read && share > 0 ? [read] : []), ...explained];
    const asks = mood.kind === 'question' || mood.kind === 'supposition';
    const offered = (asks ? [...answers, best] : [best, ...answers]).map((one) => ({
      ...one,
      confidence: Math.min(one.confidence, 1 / (answers.length + 1)),
    }));
    return give('unsure', offered);
  }
  const verbs = model.habits.get(best.command.name)?.verbs;
  const familiar = layout.words.some((word) => !within(word, layout.subject) && verbs?.has(word.key));
  const opener = layout.words[0]?.key ?? '';
  // In "rename #4 to Close all tabs" the only verb of the likeliest change opens a title.
  const own = layout.words.filter((word) => verbs?.has(word.key));
  const inTitle = model.verbs.has(opener) && own.length > 0 && own.every((word) => word.capital && word.start > 0);
  // And "label all issues assigned to Dana" is no plain list, when it opens with a likely change's own verb.
  const rival = (one: Candidate) =>
    writes(one) && one.confidence >= WORTH_OFFERING && model.habits.get(one.command.name)?.verbs.has(opener);
  const sure =
    !(mood.kind === 'order' && !verbs?.has(opener) && ranked.some(rival)) &&
    !(writes(best) && (inTitle || isStray(model, layout, best.command))) &&
    best.confidence >= (!writes(best) ? SURE.read : familiar ? SURE.write : SURE.unfamiliarWrite);
  return give(sure ? 'sure' : 'unsure', likely(ranked, sure ? 1 : 2));
}
