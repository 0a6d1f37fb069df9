import type { Mood } from '../../domain/language/clause-mood.js';
import { moodOf, wrapperOf } from '../../domain/language/mood.js';
import type { Request } from '../../domain/language/request.js';
import { isWord } from '../../domain/language/tokens.js';
import { argumentsIn } from './arguments.js';
import { exactForm } from './exact.js';
import { type Layout, layOut, wordingOf } from './layout.js';
import { paraphraseOf } from './learned.js';
import { softmax } from './linear.js';
import { takesFreeText, type WordModel, withoutWish } from './model.js';
import type { Asker, Classification } from './reading.js';
import type { Router } from './router.js';
import { type Candidate, SURE, verdictOn } from './verdict.js';

/** One request, understood. */
export interface Clause extends Classification {
  layout: Layout;
  mood: Mood;
}

/**
 * A frame this sure of its command settles it, whatever the subject says. A vaguer one is weighed with the whole
 * text, and only the whole text can show that "find ..." is about a restaurant.
 */
const SETTLES = 0.9;
/** The weights of frame and whole text. Quotes or a colon leave no doubt about where the subject is. */
const MIX = { settled: [1, 0], marked: [0.9, 0.2], loose: [0.4, 0.7] } as const;
/** What a frame must give a change for the whole text to make that change sure. */
const FRAME_AGREES = 0.05;
/** How like a learned phrase a message must be to overrule a settled frame, or to write unasked. */
const VERY_LIKE = 0.88;
const CLEAR_CLAUSE = 0.8;
const COMPLAINS = 0.5;

/** Someone who names one of their projects is ten times likelier to be talking to Piper. */
function onTopic(chances: Float64Array): Float64Array {
  const sum = chances.reduce((total, chance) => total + chance, 0);
  return chances.map((chance) => chance / (sum + (1 - sum) / 10));
}

export function clauseReader(model: WordModel, route: Router, forms: Map<string, string | undefined>) {
  async function chancesOf(layout: Layout, frame: string[], whole: string[], asker: Asker, mood: Mood) {
    const { chances } = await route(frame);
    if (frame.join(' ') === whole.join(' ')) return { chances, settled: false };
    const byFrame = chances.subarray(0, -1);
    const settled = Math.max(...byFrame) >= SETTLES;
    const commands = model.names.map((name) => asker.commands.find((command) => command.name === name));
    const best = commands[byFrame.indexOf(Math.max(...byFrame))];
    // Anything can be a title. Not anything is a document to summarize, or worth a bare "search".
    const anySubject = best && takesFreeText(best) && (best.effect !== 'read' || frame.length > 3);
    if (settled && (!layout.subject || (anySubject && mood.kind !== 'how_to'))) return { chances, settled };

    const byWhole = (await route(whole)).chances;
    const [frameNone = 0, wholeNone = 0] = [chances.at(-1), byWhole.at(-1)];
    const none = settled
      ? wholeNone ** 6
      : frameNone < wholeNone
        ? wholeNone * (frameNone / wholeNone) ** 0.15
        : wholeNone;
    const [forFrame, forWhole] = MIX[settled ? 'settled' : layout.subject ? 'loose' : 'marked'];
    const mixed = softmax(
      byFrame.map((chance, at) => forFrame * Math.log(chance) + forWhole * Math.log(byWhole[at] ?? 1)),
    );
    const unsupported = commands.filter(
      (one, at) => one?.effect !== 'read' && (byFrame[at] ?? 0) < FRAME_AGREES * (1 - frameNone),
    );
    return { chances: mixed.map((chance) => chance * (1 - none)), settled, unsupported };
  }

  /** Chat around a request drowns it out, so when the whole says little, a clause that is clear by itself counts. */
  async function byClearestClause(chances: Float64Array, frame: string[]): Promise<Float64Array> {
    const clauses = frame
      .join(' ')
      .split(/ (?:[,;.!?–—-]|so|but)(?: |$)/)
      .map((clause) => withoutWish(clause.trim().split(' ')));
    if (clauses.length < 2 || Math.max(...chances) >= SURE.write) return chances;
    let clearest = chances;
    for (const keys of clauses.filter((clause) => clause.length > 1).slice(-3)) {
      const alone = (await route(keys)).chances.subarray(0, -1);
      if (Math.max(...alone) > Math.max(CLEAR_CLAUSE, ...clearest)) clearest = alone;
    }
    return chances.map((chance, at) => 0.35 * chance + 0.65 * (clearest[at] ?? 0));
  }

  async function rank(
    layout: Layout,
    asker: Asker,
    mood: Mood,
  ): Promise<{ ranked: Candidate[]; method: Classification['method'] }> {
    const [frame, whole] = [wordingOf(model, layout, 'frame'), wordingOf(model, layout, 'whole')];
    const { chances: routed, settled, unsupported } = await chancesOf(layout, frame, whole, asker, mood);
    const ours = layout.places.some(({ named }) =>
      asker.projectNames.includes(layout.text.slice(named.start, named.end)),
    );
    const own = routed.subarray(0, model.names.length);
    const chances = await byClearestClause(ours ? onTopic(own) : own, frame);
    const like = await paraphraseOf(route, model.lessons, whole, asker.learned);
    const taught = asker.commands.find(({ name }) => name === like?.command);
    // A clear request that merely contains a learned phrase, such as "forget fires", is still that request.
    const clear = settled || Math.max(...chances.subarray(0, model.names.length)) >= SETTLES;
    const attracts =
      like &&
      taught &&
      (!clear ||
        (like.likeness >= VERY_LIKE && like.keys[0] === frame[0]) ||
        (!settled && like.keys.includes(frame[0] ?? '')) ||
        like.sameWords);
    const pull = !attracts
      ? 0
      : taught.effect === 'read' || like.likeness >= VERY_LIKE
        ? like.likeness
        : SURE.write - 0.2;
    const ranked = asker.commands.map((command) => ({
      command,
      confidence:
        Math.min(
          chances[model.names.indexOf(command.name)] ?? 0,
          unsupported?.includes(command) ? SURE.write - 0.1 : 1,
        ) *
          (1 - pull) +
        (command === taught ? pull : 0),
    }));
    return { ranked: ranked.sort((a, b) => b.confidence - a.confidence), method: attracts ? 'learned' : 'local' };
  }

  /** "The login button is broken" asks for nothing, but whoever says it may well want it filed. */
  async function offerToFile(
    layout: Layout,
    mood: Mood,
    asker: Asker,
  ): Promise<Omit<Classification, 'method'> | undefined> {
    const command = asker.commands.find(({ name }) => name === 'create_issue');
    if (!command || mood.kind === 'question' || layout.words.filter(isWord).length < 3) return undefined;
    const { complaint } = await route(wordingOf(model, layout, 'whole'));
    const readings = [{ command, args: { title: layout.text, kind: 'bug' }, confidence: complaint / 2 }];
    return complaint >= COMPLAINS ? { verdict: 'unsure', readings, forbidsWrite: true, complaint: true } : undefined;
  }

  return async function readClause(request: Request, asker: Asker): Promise<Clause> {
    const said = layOut(model, request.text, asker.projectNames);
    const spelt = said.words.map((word) => (model.verbs.has(word.key) ? { ...word, word: word.key } : word));
    const mood = moodOf(request, spelt, said.subject, (word) => model.verbs.has(word));
    const exact = asker.commands.find(({ name }) => name === forms.get(exactForm(request.text)));
    // "How do I close an issue" and "don't close 12" are both about closing.
    const act = !exact && mood.kind !== 'order' && wrapperOf(request.text)?.act;
    const layout = act ? layOut(model, act, asker.projectNames) : said;
    const argsOf = (command: Candidate['command']) => argumentsIn(model, command, layout);
    if (
      exact &&
      (exact.effect === 'read' || model.habits.get(exact.name)?.moods.has(mood.manner) || mood.kind !== 'question')
    ) {
      const readings = [{ command: exact, args: argsOf(exact), confidence: 1 }];
      const forbidsWrite = exact.effect === 'read' && mood.kind !== 'order';
      return { verdict: 'sure', readings, method: 'exact', forbidsWrite, layout, mood };
    }
    const { ranked, method } = layout.words.some(isWord)
      ? await rank(layout, asker, mood)
      : { ranked: [], method: 'local' as const };
    const found = verdictOn(model, ranked, mood, layout, argsOf);
    const offer = found.verdict !== 'sure' && !act && (await offerToFile(layout, mood, asker));
    return { ...(offer || found), method, layout, mood };
  };
}
