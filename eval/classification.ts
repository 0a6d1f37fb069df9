import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { exactForm } from '../assistant/classify/exact.js';
import { createLocalClassifier } from '../assistant/classify/local.js';
import { OFF_TOPIC, PHRASINGS, REMARKS } from '../assistant/classify/phrasings/index.js';
import type { Classification, LocalClassifier } from '../assistant/classify/reading.js';
import { report } from '../bench/support.js';
import { type Command, plainExample } from '../commands/command.js';
import { registry } from '../commands/registry.js';
import { createLog } from '../config/log.js';
import { packageRoot } from '../config/package-root.js';
import { readSettings } from '../config/settings.js';
import { openLocalEmbedder } from '../knowledge/embedder.js';

const SETS = ['dev', 'probe', 'held-out'];
/** The projects of the person who says the phrases. */
const PROJECT_NAMES = ['Mobile App', 'Checkout', 'Atlas'];

const rowSchema = z.object({
  phrase: z.string().min(1),
  /** Commands' names, `unknown` for off-topic, or `*` when all that matters is that nothing changes. */
  expected: z.string().transform((names) => names.split('|')),
  change: z.enum(['change', 'no_change']),
  args: z.string().transform((json) => z.record(z.string(), z.unknown()).parse(JSON.parse(json || '{}'))),
});
type Row = z.output<typeof rowSchema>;

interface Share {
  count: number;
  of: number;
}

interface ClassificationScore {
  set: string;
  mode: 'model' | 'words';
  /** Run at once, as the right command. A question back counts as wrong. */
  rightCommands: Share;
  /** How the other requests ended. */
  wrongCommands: Share;
  askedBack: Share;
  offTopicRefused: Share;
  /** Messages that ask for no change, run as one. */
  falseChanges: Share;
  /** Among right commands with expected arguments. */
  rightArguments: Share;
  /** The gap between confidence and accuracy, averaged over ten bands of confidence. */
  calibrationError: number;
  /** Rows whose command is not in the registry. */
  notScored: number;
  /** Rows left out because the training text has them too. */
  trainedOn: number;
}

export function readPhrases(set: string): Row[] {
  const folder = join(packageRoot, 'eval', 'phrases', set);
  return readdirSync(folder).flatMap((file) =>
    readFileSync(join(folder, file), 'utf8')
      .split(/\r?\n/)
      .flatMap((line, at) => {
        if (!line.trim()) return [];
        const [phrase, expected, change, args = ''] = line.split('\t');
        const row = rowSchema.safeParse({ phrase, expected, change, args });
        if (!row.success) throw new Error(`${set}/${file}, line ${at + 1}: ${z.prettifyError(row.error)}`);
        return row.data;
      }),
  );
}

/** Short phrases are bound to coincide with the training text now and then, and those would measure nothing. */
function untaught(rows: Row[], commands: Command[]): Row[] {
  const texts = [
    ...commands.map(({ examples }) => examples),
    ...PHRASINGS.values(),
    ...OFF_TOPIC.values(),
    REMARKS,
  ].flat();
  const taught = new Set(texts.map((text) => exactForm(plainExample(text))));
  return rows.filter(({ phrase }) => !taught.has(exactForm(phrase)));
}

const share = <Item>(items: Item[], holds: (item: Item) => boolean): Share => ({
  count: items.filter(holds).length,
  of: items.length,
});

function calibrationError(guesses: { confidence: number; right: boolean }[]): number {
  const gaps = new Array<number>(10).fill(0);
  for (const { confidence, right } of guesses) {
    const band = Math.min(9, Math.floor(confidence * 10));
    gaps[band] = (gaps[band] ?? 0) + confidence - Number(right);
  }
  return gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / Math.max(1, guesses.length);
}

export async function scorePhrases(rows: Row[], classifier: LocalClassifier, commands: Command[]) {
  const fresh = untaught(rows, commands);
  const names = new Set(['unknown', '*', ...commands.map(({ name }) => name)]);
  const results: (Row & Classification)[] = [];
  for (const row of fresh.filter(({ expected }) => expected.some((name) => names.has(name)))) {
    results.push({
      ...row,
      ...(await classifier.classify(row.phrase, { commands, projectNames: PROJECT_NAMES, learned: [] })),
    });
  }
  type Result = (typeof results)[number];
  const leads = ({ expected, readings }: Result) => expected.includes(readings[0]?.command.name ?? 'unknown');
  const right = (result: Result) => leads(result) && (result.verdict === 'sure' || result.verdict === 'off_topic');
  const bare = (value: unknown) => String(value).replace(/^#/, '');
  const labelled = results.filter(({ expected }) => expected[0] !== '*');
  const requests = labelled.filter(({ expected }) => expected[0] !== 'unknown');
  return {
    rightCommands: share(requests, right),
    wrongCommands: share(requests, (result) => result.verdict === 'sure' && !leads(result)),
    askedBack: share(requests, ({ verdict }) => verdict === 'unsure'),
    offTopicRefused: share(
      labelled.filter(({ expected }) => expected[0] === 'unknown'),
      right,
    ),
    falseChanges: share(
      results.filter(({ change }) => change === 'no_change'),
      ({ verdict, readings }) => verdict === 'sure' && readings[0]?.command.effect !== 'read',
    ),
    rightArguments: share(
      requests.filter((result) => right(result) && Object.keys(result.args).length > 0),
      ({ args, readings }) =>
        Object.entries(args).every(([name, value]) => bare(readings[0]?.args[name]) === bare(value)),
    ),
    calibrationError: calibrationError(
      labelled.flatMap((result) =>
        result.readings[0] ? { confidence: result.readings[0].confidence, right: leads(result) } : [],
      ),
    ),
    notScored: fresh.length - results.length,
    trainedOn: rows.length - fresh.length,
  };
}

/** The targets hold for Piper as it is installed, with its model. */
function print(score: ClassificationScore): void {
  const name = `${score.set}, ${score.mode === 'model' ? 'with the model' : 'words alone'}`;
  const line = (figure: string, { count, of }: Share, target = {}) =>
    report(
      `${name}: ${figure} (${count} of ${of})`,
      (100 * count) / (of || 1),
      '%',
      score.mode === 'model' ? target : {},
    );
  line('right commands', score.rightCommands, { atLeast: 90 });
  line('wrong commands', score.wrongCommands);
  line('asked back', score.askedBack);
  line('off-topic refused', score.offTopicRefused, { atLeast: 90 });
  line('no-change run as a change', score.falseChanges, { atMost: 0.5 });
  line('arguments right', score.rightArguments);
  report(`${name}: calibration error`, 100 * score.calibrationError, 'points');
  report(`${name}: not scored, for want of their command`, score.notScored, 'phrases');
  report(`${name}: not scored, being in the training text`, score.trainedOn, 'phrases');
}

/** Scores each set of phrases, with the embedding model (if it is installed) and with words alone, and prints the figures. */
export default async function evaluateClassification(commands = registry): Promise<ClassificationScore[]> {
  const settings = readSettings();
  const local = openLocalEmbedder(settings);
  if (!local) console.log('The embedding model is not installed, so only words alone are scored. Run npm run setup.');
  const scores: ClassificationScore[] = [];
  try {
    for (const embedder of local ? [local, undefined] : [undefined]) {
      const classifier = await createLocalClassifier({
        commands,
        embedder,
        cacheDir: settings.PIPER_CACHE,
        log: createLog(settings, process.stderr),
      });
      for (const set of SETS) {
        scores.push({
          set,
          mode: embedder ? 'model' : 'words',
          ...(await scorePhrases(readPhrases(set), classifier, commands)),
        });
      }
    }
  } finally {
    await local?.close();
  }
  scores.forEach(print);
  return scores;
}
