import { z } from 'zod';
import { PiperError } from '../../domain/errors.js';
import { md, numbered, paragraphs, quote } from '../../domain/markdown.js';
import type { Reply } from '../../domain/reply.js';
import { count } from '../../domain/words.js';
import { answerFrom, type Claim } from '../../knowledge/answer.js';
import type { Hit } from '../../knowledge/search/search.js';
import { searchDocuments } from '../../runtime/documents.js';
import { text } from '../arguments.js';
import { type Call, readCommand } from '../command.js';
import { documentOf, fileName, NAME_WITH_ENDING } from './file-args.js';
import { fileFilters, filterOf } from './filter-args.js';
import { entitiesOf, fallingShort, HOW_TO_UPLOAD, hitData, PATIENCE, sourceOf } from './hits.js';

const PASSAGES_READ = 8;
const PASSAGES_SHOWN = 3;

const EVERY_FILE = '*';
const POINTER =
  /\b((?:that|this|the (?:first|second|third|last|same)) (?:document|doc|file|pdf|spec|prd)|(?<=does )it(?= say| mention))\b/i;
/** Words that say where to look, and would only mislead the search for what. */
const FRAME =
  /\b(?:(?:according to|based on|ask|check|per|in|from) )?(?:the|my|our|that|this)(?: \w+)?? (?:documents?|docs?|files?|specs?|prd|pdf)\b|\b(?:says?|mentions?|tell me)\b/gi;

const citation = (hit: Hit, question: string) => {
  const { id, name, snippet, location, score } = hitData(hit, question);
  return { file_id: id, name, page: location.page ?? null, location, snippet, score };
};

function notSaid(scope: string, llm_used: boolean): Reply {
  const text = `The documents do not say. I looked in ${scope}.`;
  return { text, data: { answered: false, answer: null, citations: [], llm_used } };
}

function passagesReply(question: string, hits: Hit[], why: string): Reply {
  return {
    text: paragraphs(
      `${why}, so here is what comes closest:`,
      ...hits.flatMap((hit) => [sourceOf(hit), quote(hit.text)]),
    ),
    data: { answered: false, answer: null, citations: hits.map((hit) => citation(hit, question)), llm_used: false },
    entities: entitiesOf(hits),
  };
}

function answerReply(claims: Claim[], dropped: number): Reply {
  const sources = [...new Set(claims.map(({ source }) => source))];
  const quoteFrom = (hit: Hit) => claims.find(({ source }) => source === hit)?.quote ?? '';
  const citations = sources.map((hit) => ({ ...citation(hit, quoteFrom(hit)), quote: quoteFrom(hit) }));
  return {
    text: paragraphs(
      claims.map(({ text, source }) => md`${text} (${sources.indexOf(source) + 1})`).join(' '),
      numbered(sources.map((hit) => `${sourceOf(hit)}: ${md`"${quoteFrom(hit)}"`}`)),
    ),
    data: { answered: true, answer: claims.map(({ text }) => text).join(' '), citations, llm_used: true },
    entities: entitiesOf(sources),
    warnings: dropped > 0 ? [`I left out ${count(dropped, 'statement')} that the cited passage does not hold.`] : [],
  };
}

async function answer({ services: { llm }, ctx }: Call, question: string, hits: Hit[], scope: string): Promise<Reply> {
  // The heading above a table is a passage by itself, and answers nothing.
  const strong = hits.filter((hit) => hit.strong && hit.text !== hit.location.headings.at(-1)).slice(0, PASSAGES_SHOWN);
  if (!llm.configured || hits.length === 0)
    return strong.length > 0 ? passagesReply(question, strong, 'No LLM was used') : notSaid(scope, false);
  try {
    const { claims, dropped } = await answerFrom(llm, ctx, question, hits);
    return claims.length > 0 ? answerReply(claims, dropped) : notSaid(scope, true);
  } catch (error) {
    if (!(error instanceof PiperError)) throw error;
    const reply = passagesReply(question, hits.slice(0, PASSAGES_SHOWN), 'The LLM gave no usable answer');
    return { ...reply, fallback: { error: error.message, suggestion: 'Read the passages, or ask again.' } };
  }
}

export const askDocuments = readCommand({
  name: 'ask_documents',
  title: 'Ask your documents',
  description: 'Answers a question from your documents, citing file and page.',
  group: 'knowledge',
  args: z.object({
    question: text(2000).meta({ description: 'What you want to know', ask: 'What do you want to know?' }),
    file: fileName.optional().meta({ description: `Only this file; ${EVERY_FILE} is every one`, refers: 'document' }),
    ...fileFilters,
  }),
  examples: [
    'what does the PRD say about [refunds]?',
    'according to the docs, [who approves a launch]?',
    'ask my documents: [what is the uptime target]',
    'does the spec mention [offline support]?',
    'what do our documents say about [data retention]',
    'based on my files, [when is the beta due]',
    'what are the requirements for [guest checkout] in the spec',
    'check the docs and tell me [how the trial works]',
    'what did the research report conclude about [onboarding]',
    'in the contract, [what is the notice period]',
    "what's our policy on [discounts]",
    'answer from the uploaded files: [which regions do we support]',
    'how does the design doc describe [the sync engine]',
    'per the roadmap, [what ships in Q3]',
    'what does that document say about [risks]',
    'who owns [the migration] according to the plan',
    'what success metrics are listed in the PRD',
    'what does handbook.pdf say about [holidays]',
    'what does it say about [pricing]',
  ],
  parse(said) {
    // "The PRD" may never have been shown, and is no reason to ask which one: only a name or a pointer narrows.
    const file = said.take(NAME_WITH_ENDING) ?? said.take(POINTER) ?? EVERY_FILE;
    return { file, question: said.text };
  },
  async read(call, { question, file: words, ...filters }) {
    const { services, ctx } = call;
    const file = words && words !== EVERY_FILE ? await documentOf(call, words) : undefined;
    const filter = { ...(await filterOf(call, filters)), id: file?.id };
    const deadlineMs = services.settings.PIPER_SEARCH_DEADLINE_MS * PATIENCE;
    const about = (file ? question.replace(file.name, '') : question).replace(FRAME, ' ').trim() || question;
    const query = { text: about, filter, unit: 'passage', limit: PASSAGES_READ, offset: 0, deadlineMs } as const;
    const { hits, files_searched, shortfall } = await searchDocuments(services, ctx, query);
    if (files_searched === 0) return { ...notSaid('', false), text: `You have no documents to ask. ${HOW_TO_UPLOAD}` };
    const reply = await answer(call, question, hits, file ? md`${file.name}` : count(files_searched, 'file'));
    const { warnings = [], fallback } = fallingShort(shortfall);
    return { fallback, ...reply, warnings: [...(reply.warnings ?? []), ...warnings] };
  },
});
