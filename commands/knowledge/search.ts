import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { bullets, md, paragraphs } from '../../domain/markdown.js';
import { listOf } from '../../domain/words.js';
import { withTimeout } from '../../integrations/breakers.js';
import { WAITING_SHARE } from '../../runtime/documents.js';
import { paging, text } from '../arguments.js';
import { type Call, readCommand } from '../command.js';
import { maybeProject, namedProject } from '../project-args.js';
import { searchText } from './find-files.js';
import { type Found, type Search, type Source, sources } from './sources.js';

const MOST_SHOWN = 5;
/** A late source is left out of one reply; only one that hangs this long counts against its breaker. */
const HANG_MS = 5000;

const names = sources.map(({ name }) => name);

function sourcesNamed(wanted: string[] = []): Source[] {
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new PiperError('invalid', `There is no source "${unknown}". Use ${listOf(names, 'or')}.`);
  return sources.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
}

async function ask(call: Call, source: Source, search: Omit<Search, 'deadlineMs'>): Promise<Source & Found> {
  const { breakers, settings, log } = call.services;
  const deadlineMs = settings.PIPER_SEARCH_DEADLINE_MS;
  const find = () => source.find(call, { ...search, deadlineMs: deadlineMs * WAITING_SHARE });
  const guarded = () => breakers.run(`search_${source.name}`, find, { timeoutMs: Math.max(HANG_MS, deadlineMs) });
  const found = await withTimeout(source.name, deadlineMs, guarded).catch((err) => {
    log.warn({ err, source: source.name, request_id: call.ctx.requestId }, 'a search source failed');
    return { results: [], shortfalls: [source.fallback], failed: true };
  });
  return { ...source, ...found };
}

/** Things that can be pointed at are numbered through, so that "the third one" is the line that says 3. */
function sections(answers: (Source & Found)[]): string[] {
  let number = 0;
  return answers.flatMap(({ title, results }) => {
    const lines = results
      .slice(0, MOST_SHOWN)
      .map(({ line, entity }) => (entity ? `${++number}. ${line}` : bullets([line])));
    const heading = `**${title}**${results.length > MOST_SHOWN ? ` (the best ${MOST_SHOWN})` : ''}`;
    return lines.length > 0 ? [heading, lines.join('\n')] : [];
  });
}

export const search = readCommand({
  name: 'search',
  title: 'Search everything',
  description: 'Searches your files, wiki pages, issues, projects and conversations at once.',
  group: 'knowledge',
  args: z.object({
    query: searchText,
    sources: z
      .array(text(40))
      .max(20)
      .optional()
      .describe(`Only these: ${names.join(', ')}`),
    limit: paging.limit.unwrap().default(10).describe('How many from each source'),
    ...maybeProject,
  }),
  examples: [
    'search for [onboarding]',
    'find everything about [the pricing change]',
    'search everywhere for [SOC 2]',
    'look up [refund policy]',
    'what do we have on [churn]?',
    'find anything related to [the Acme contract]',
    'search [data retention]',
    'look across docs, issues and chats for [single sign-on]',
    'show me all we know about [the partner API]',
    'where does [usage-based billing] come up',
    'search all sources: [migration plan]',
    'dig up whatever you can on [the rebrand]',
    'find info on [customer interviews]',
    'do a global search for [latency]',
    'pull together anything mentioning [enterprise tier]',
    'search',
  ],
  parse: (said) => ({ query: said.subject() }),
  async read(call, { query, limit, sources: wanted, ...where }) {
    const project = await namedProject(call, where);
    const answers = await Promise.all(
      sourcesNamed(wanted).map((source) => ask(call, source, { query, limit, project })),
    );
    const answered = answers.filter(({ failed }) => !failed).map(({ name }) => name);
    const warnings = answers.flatMap(({ shortfalls = [] }) => shortfalls);
    const shown = sections(answers);
    const heading = md`${shown.length > 0 ? 'Results for' : 'Nothing about'} "${query}" in ${listOf(answered)}${shown.length > 0 ? ':' : '.'}`;
    return {
      text: answered.length > 0 ? paragraphs(heading, ...shown) : 'I could not search anywhere just now.',
      data: {
        query,
        sources: answered,
        degraded: answers.filter(({ shortfalls }) => shortfalls?.length).map(({ name }) => name),
        results: {
          ...Object.fromEntries(names.map((name) => [name, []])),
          ...Object.fromEntries(answers.map(({ name, results }) => [name, results.map(({ data }) => data)])),
        },
      },
      entities: answers.flatMap(({ results }) => results.slice(0, MOST_SHOWN).flatMap(({ entity }) => entity ?? [])),
      warnings,
      fallback:
        warnings.length > 0 ? { error: warnings.join(' '), suggestion: 'Search again in a moment.' } : undefined,
    };
  },
});
