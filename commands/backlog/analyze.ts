import { z } from 'zod';
import type { IssueFacts } from '../../domain/backlog.js';
import { bullets, link, md, numbered, paragraphs } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { writeCommand } from '../command.js';
import { inPlace, issueEntity, placeOf } from '../issues/args.js';
import { dayOf, figureLines } from './figures.js';

const MOST_SHOWN = 5;

const named = ({ key, url, title }: Pick<IssueFacts, 'key' | 'url' | 'title'>) => `${link(key, url)} ${md`${title}`}`;

export const analyzeRepository = writeCommand({
  name: 'analyze_repository',
  title: 'Analyze a repository',
  description:
    'Reads every issue and reports the trend, ages, stale and unowned work, duplicates and waiting pull requests.',
  group: 'issues',
  keywords: ['health', 'trend', 'audit'],
  needs: 'tracker',
  args: z.object(inPlace),
  examples: [
    'analyze the repository',
    'analyze acme/site',
    'run a health check on the repo',
    'how healthy is our backlog?',
    'give me an analysis of the issue tracker',
    'audit the repo for stale and unowned work',
    'show the trend of opened and closed issues',
    'do a deep dive on our GitHub repo',
    'run the repository report',
    'crunch the numbers on issue age',
    'assess the state of the repository',
    'are we closing issues faster than we open them?',
    'repo stats and trends',
    'analyze our issues',
    'get me insights on the whole tracker',
  ],
  parse: (said) => ({ repository: said.take(/(?<![\w/.-])[\w.-]+\/[\w.-]*\w(?![\w/#])/) }),
  workflow: 'analyzeRepository',
  async prepare(call, where) {
    const { target, name } = await placeOf(call, where);
    return { input: { target }, text: md`Analyzing ${name}. This reads every issue and changes none.` };
  },
  done({ place, ...analysis }, { timezone }) {
    const { metrics, ages, duplicates, pull_requests: pulls } = analysis;
    const stale = analysis.stale.slice(0, MOST_SHOWN);
    const pairs = duplicates.pairs.slice(0, MOST_SHOWN);
    const byAge = ages.flatMap(({ age, open_issues }) =>
      open_issues > 0 ? `${open_issues.toLocaleString('en-US')} ${age}` : [],
    );
    const since = (item: Parameters<typeof named>[0] & { updated_at: string }) =>
      `${named(item)}, since ${dayOf(item.updated_at, timezone)}`;
    const waiting = pulls && !('error' in pulls) ? pulls : undefined;
    const summary = [
      ...figureLines(metrics),
      byAge.length > 0 && `Open issues by age: ${byAge.join('; ')}.`,
      `${count(duplicates.total_count, 'likely duplicate')}.`,
      waiting && `${waiting.total_capped ? 'At least ' : ''}${count(waiting.total_count, 'pull request')} waiting.`,
    ];
    const section = (heading: string, lines: string[], list = bullets) =>
      lines.length > 0 && paragraphs(heading, list(lines));
    return {
      text: paragraphs(
        md`Analysis of **${place.name}**:`,
        bullets(summary.flatMap((line) => line || [])),
        section('Untouched the longest:', stale.map(since), numbered),
        section(
          'Likely duplicates:',
          pairs.map(
            ({ issue, original }) =>
              `${named(issue)} repeats ${link(original.key, original.url)}: ${md`${original.reason}`}.`,
          ),
        ),
        section('Pull requests waiting the longest:', waiting?.longest.slice(0, MOST_SHOWN).map(since) ?? []),
        pairs.length > 0 && 'Say "triage the backlog" to link the duplicates.',
      ),
      data: { ...analysis, trend: metrics.trend },
      entities: [...stale, ...pairs.map(({ issue }) => issue)].map((issue) => issueEntity(issue, place, place.tracker)),
      warnings: pulls && 'error' in pulls ? [`I could not read the pull requests. ${pulls.error}`] : [],
    };
  },
});
