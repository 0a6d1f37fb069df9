import { argumentsOf } from '../commands/arguments.js';
import { commandNamed } from '../commands/registry.js';
import { learningStore } from '../db/learning.js';
import { workflowStore } from '../db/workflows.js';
import { escapeMarkdown, md } from '../domain/markdown.js';
import { describeValue } from '../domain/preview.js';
import { type Choice, Question } from '../domain/reply.js';
import { agrees, choiceIn, correctionIn, decisionIn } from '../domain/short-answers.js';
import { shorten } from '../domain/words.js';
import { bestPassages } from '../runtime/documents.js';
import { answerFor, answerWith, questionWith, UNKNOWN } from './answer.js';
import type { Classification, Reading } from './classify/reading.js';
import { askForMissing, asking, dispatch, type Order, type Outcome } from './dispatch.js';
import { type RequestKey, requestKey } from './once.js';
import { isNewRequest, withAnswer } from './open-question.js';
import { PLAN, resolveSteps } from './plan.js';
import { ProjectQuestion, withNamedProject, withProject } from './project.js';
import { otherPhrases, resolveTargets } from './targets.js';
import { type Scene, understand } from './understand.js';
import { decide } from './workflows.js';

/** What a turn needs besides the message. */
export interface Turning extends Scene {
  key: RequestKey;
  /** Arguments given beside the message, for any command that takes them. */
  extras: Record<string, unknown>;
}

// Almost any words would fill a blank, so that question lapses sooner than a choice does.
const BLANK_LIFE_MS = 3600_000;
const CHOICE_LIFE_MS = 24 * 3600_000;

const say = (text: string, intent = UNKNOWN): Outcome => ({ answer: answerWith(intent, { text }) });

/** References, missing arguments, then the project; any of them may ask instead. */
async function carryOut(turn: Turning, given: Order, message: string | undefined): Promise<Outcome> {
  const { command } = given;
  const extras = Object.entries(turn.extras).filter(
    // What a picked option names outright stands.
    ([name, value]) =>
      value !== undefined && name in command.args.shape && !(given.method === 'choice' && given.args[name]),
  );
  const order = { ...given, args: { ...given.args, ...Object.fromEntries(extras) } };
  try {
    if (command.name === PLAN) order.args = await resolveSteps(turn.resolver, turn.call.commands, order.args);
    order.args = withNamedProject(turn.projects, command, order.args);
    order.args = await resolveTargets(turn.resolver, command, order.args);
    askForMissing(command, order.args);
    order.args = await withProject(turn, command, order.args, message ?? '');
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    const { answer, open } = asking(order, error, message);
    return { answer, open: open && { ...open, about: error instanceof ProjectQuestion ? 'project' : undefined } };
  }
  return dispatch({ ...turn.call, message }, order, turn.key);
}

function readingChoice({ command, args }: Reading): Choice {
  const shown = Object.fromEntries(Object.entries(args).filter(([, value]) => value !== undefined));
  const details = Object.keys(shown).length > 0 ? ` (${shorten(describeValue(shown), 300)})` : '';
  return { label: `${command.title}${details}`, words: [command.title, command.name], command: command.name, args };
}

function doubtIn({ forbidsWrite, unclear, complaint }: Classification, choices: number): string {
  if (complaint) return 'That sounds like a bug. Shall I file it?';
  const these = choices > 1 ? 'one of these' : 'this';
  if (unclear)
    return md`I did not understand "${shorten(unclear, 80)}", so I have changed nothing. Shall I do just ${these}?`;
  return `I am not sure what you want${forbidsWrite ? ', so I have changed nothing' : ''}. Did you mean ${these}?`;
}

/** "How long do refunds take?" is none of Piper's business, unless the user's own documents speak of it. */
async function documentsAnswering({ call }: Turning, question: string): Promise<Reading | undefined> {
  const command = call.commands.find(({ name }) => name === 'ask_documents');
  if (!command || !question.endsWith('?') || question.length > 500) return undefined;
  const passages = await bestPassages(call.services, call.ctx, question, { limit: 1, deadlineMs: 500 });
  return passages.length > 0 ? { command, args: { question }, confidence: 0.5 } : undefined;
}

async function act(turn: Turning, message: string, classification: Classification): Promise<Outcome> {
  const { verdict, readings, method, forbidsWrite, unclear } = classification;
  const [best] = readings;
  const sure = verdict === 'sure' ? best : undefined;
  const mayRefer = !sure || argumentsOf(sure.command).some(({ refers }) => refers && refers !== 'project');
  if (turn.session.stored && mayRefer) {
    for (const phrase of otherPhrases(message, sure?.args ?? {}, sure !== undefined))
      await turn.resolver.resolve(phrase);
  }
  if (sure) return carryOut(turn, { ...sure, method }, message);

  const intent = { ...UNKNOWN, method };
  if (verdict === 'negated') return say('Understood. I have changed nothing.', intent);
  const choices = verdict === 'unsure' ? readings.map(readingChoice) : [];
  if (choices.length === 0) {
    const fromDocuments = await documentsAnswering(turn, message);
    if (fromDocuments) return carryOut(turn, { ...fromDocuments, method }, message);
    return say('That is not something I can help with. Say "help" to see what I do for product managers.', intent);
  }
  const text = doubtIn(classification, choices.length);
  // A sentence that asked for no change, or for more than the reading, must not be learned as that reading.
  return {
    answer: questionWith(intent, { text, choices }),
    open: { choices, message, about: forbidsWrite || unclear ? undefined : 'reading' },
  };
}

/** "Yes" or "no" to a preview. A bare one answers only the reply just given; "approve" reaches further back. */
async function answerPreview({ session, call }: Turning, message: string): Promise<Outcome | undefined> {
  const decision = decisionIn(message);
  if (!(decision || agrees(message)) || !session.stored) return undefined;
  const turns = await session.turns(/approv|reject/i.test(message) ? undefined : 1);
  const id = turns.findLast((turn) => turn.status === 'waiting')?.workflow_id;
  if (!id) return undefined;
  // A mere "ok" may answer what came before the preview, so it gets the preview again.
  const { services, ctx } = call;
  const workflow = await (decision ? decide(services, ctx, id, decision) : workflowStore(services.db, ctx).get(id));
  return { answer: answerFor(workflow), workflow };
}

async function answerQuestion(given: Turning, message: string): Promise<Outcome | undefined> {
  const { session, call, classifier, asker, key } = given;
  const { open } = session.state;
  const ageMs = Date.now() - Date.parse(session.stored?.updated_at ?? '');
  if (!open || ageMs > CHOICE_LIFE_MS) return undefined;
  const turn = key.given
    ? given
    : { ...given, key: { ...requestKey(call.ctx, open.id, null), bodyHash: key.bodyHash } };

  const choice = choiceIn(message, open.choices, { asked: !open.offered });
  if (choice) {
    if (open.about === 'project') session.state.confirmed_project = String(choice.args.project_id);
    if (open.about === 'reading' && open.message) {
      await learningStore(call.services.db, call.ctx).learn({
        phrase: open.message,
        command: choice.command,
        args: {},
        source: 'choice',
      });
    }
    const order = {
      command: commandNamed(call.commands, choice.command),
      args: choice.args,
      confidence: 1,
      method: 'choice',
    };
    return carryOut(turn, order, open.message);
  }

  const decision = decisionIn(message)?.decision;
  if (decision === 'reject') return say('Dropped. Nothing was changed.');
  if (decision || (agrees(message) && !open.offered) || (!open.incomplete && /^\s*\d+\s*$/.test(message))) {
    const text =
      open.choices.length > 0
        ? 'Which one? Give its number, or say "never mind".'
        : 'I need the answer itself, or say "never mind".';
    return { answer: questionWith(UNKNOWN, { text, choices: open.choices }), open };
  }
  if (!open.incomplete || ageMs > BLANK_LIFE_MS || correctionIn(message)) return undefined;
  if (isNewRequest(message, await classifier.local.classify(message, asker))) return undefined;

  const command = commandNamed(call.commands, open.incomplete.command);
  const order = { command, args: withAnswer(command, open.incomplete, message), confidence: 1, method: 'choice' };
  const outcome = await carryOut(turn, order, open.message && `${open.message}\n${message}`);
  if (open.about === 'project') session.state.confirmed_project = session.state.last_project;
  return outcome;
}

/** "No, I meant ..." runs what was meant, and teaches Piper the sentence that it got wrong. */
async function correct(turn: Turning, message: string): Promise<Outcome | undefined> {
  const meant = correctionIn(message);
  if (!meant) return undefined;
  const [last] = await turn.session.turns(1);
  const classification = await understand(turn, meant);
  const [reading] = classification.readings;
  if (!last || !reading || classification.verdict !== 'sure') return act(turn, meant, classification);

  const { command } = reading;
  const { call, classifier, asker } = turn;
  // A turn that picked an option was not a sentence, and the same command with other arguments was no misreading.
  const misread = last.intent.action !== command.name && !['choice', 'direct'].includes(last.intent.method);
  if (!misread) return act(turn, meant, classification);
  await learningStore(call.services.db, call.ctx).learn({
    phrase: last.user_message,
    command: command.name,
    args: {},
    source: 'correction',
  });
  const args = { ...classifier.local.argumentsFor(command, last.user_message, asker), ...reading.args };
  const outcome = await carryOut(turn, { ...reading, args, method: classification.method }, meant);
  const note = md`I will remember that for "${shorten(last.user_message, 80)}".`;
  const earlier = last.workflow_id
    ? ` ${escapeMarkdown('What I did before still stands: "list my activity" shows it, and it can be undone.')}`
    : '';
  return { ...outcome, answer: { ...outcome.answer, response: `${outcome.answer.response}\n\n${note}${earlier}` } };
}

/** The one router. An answer to what Piper just asked is never classified; anything else is a new request. */
export async function respond(turn: Turning, message: string): Promise<Outcome> {
  const answered =
    (await answerPreview(turn, message)) ?? (await answerQuestion(turn, message)) ?? (await correct(turn, message));
  if (answered) return answered;
  turn.session.state.open = undefined;
  if (/^\W*(y|yes|no|approve|reject|confirm|go ahead|do it)\W*$/i.test(message))
    return say('Nothing here is waiting for an answer.');
  return act(turn, message, await understand(turn, message));
}
