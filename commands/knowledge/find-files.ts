import { z } from 'zod';
import { fileStore } from '../../db/files.js';
import { localTimeText } from '../../domain/dates/wording.js';
import { link, md, numbered, paragraphs } from '../../domain/markdown.js';
import { count } from '../../domain/words.js';
import { searchDocuments } from '../../runtime/documents.js';
import { pageCount, paging, text } from '../arguments.js';
import { readCommand } from '../command.js';
import { fileEntity } from './file-args.js';
import { fileFilters, filterOf, filtersSaid } from './filter-args.js';
import { entitiesOf, fallingShort, HOW_TO_UPLOAD, hitData, hitLine, PATIENCE } from './hits.js';

const DAY_MS = 86_400_000;
const USUAL_DAYS = 7;

export const searchText = text(2000).meta({ description: 'What to look for', ask: 'What should I look for?' });

export const searchFiles = readCommand({
  name: 'search_files',
  title: 'Search files',
  description: 'Finds your uploaded documents by their words and their meaning.',
  group: 'knowledge',
  args: z.object({
    query: searchText,
    ...fileFilters,
    ...paging,
    limit: paging.limit.unwrap().default(10).describe('How many to show'),
  }),
  examples: [
    'find documents about [pricing]',
    'search my files for [retention]',
    'which docs mention [GDPR]?',
    'look for PDFs about [the security audit]',
    'find the file called [roadmap.xlsx]',
    'where is the [onboarding] spec',
    'do I have a document on [competitor research]',
    'search the uploads for [service levels]',
    'find spreadsheets with [revenue forecast]',
    'locate the doc about [the launch plan]',
    'search documents: [API limits]',
    'show files related to [user interviews]',
    'is there a PRD for [checkout]?',
    'look through my notes for [action items]',
    'get me the [Q3 planning] deck',
    'search the knowledge base for [escalation process]',
    'find files about [the launch] from last week',
    'any docs on [single sign-on]?',
    'which files mention [ERR-2041]',
    'what documents contain [INV-77]',
    'find the [budget] spreadsheet',
    'find my [hiring plan] doc',
    'which document talks about [seat limits]',
  ],
  parse: (said) => ({ ...filtersSaid(said), query: said.subject() }),
  async read(call, { query, limit, offset, ...filters }) {
    const { services, ctx } = call;
    const filter = await filterOf(call, filters);
    const deadlineMs = services.settings.PIPER_SEARCH_DEADLINE_MS * PATIENCE;
    const found = await searchDocuments(services, ctx, {
      text: query,
      filter,
      unit: 'file',
      limit,
      offset,
      deadlineMs,
    });
    const { hits, total_count, files_searched } = found;
    const none =
      files_searched > 0
        ? md`Nothing about "${query}" in ${count(files_searched, 'file')}.`
        : `You have no files${Object.values(filter).some(Boolean) ? ' of that kind' : ''} to search. ${HOW_TO_UPLOAD}`;
    const heading = md`${pageCount(hits.length, total_count, offset, 'file')} about "${query}", best first:`;
    return {
      text: total_count > 0 ? paragraphs(heading, numbered(hits.map((hit) => hitLine(hit, query)))) : none,
      data: { query, files: hits.map((hit) => hitData(hit, query)), total_count },
      entities: entitiesOf(hits),
      ...fallingShort(found.shortfall),
    };
  },
});

export const listRecentFiles = readCommand({
  name: 'list_recent_files',
  title: 'List files',
  description: 'Lists the files you have uploaded, newest first.',
  group: 'knowledge',
  args: z.object({
    days_back: z.int().min(1).max(36_500).optional().describe(`How many days to look back: ${USUAL_DAYS} unless given`),
    all: z.boolean().optional().describe('Every file, however old'),
    ...fileFilters,
    ...paging,
  }),
  examples: [
    'show my recent files',
    'what did I upload this week?',
    'list my documents',
    'which files do you have',
    'latest uploads',
    'what documents were added in the last 30 days',
    'files',
    'show me the last thing I uploaded',
    'how many docs have I uploaded',
    'any new files since Monday',
    "what's in my document library",
    'list the PDFs I added yesterday',
    'recently added docs',
    'what files have I given you',
    'show all uploaded files',
    'list my files',
    'show my uploads',
  ],
  parse: (said) => ({ all: !said.has(/\b(?:recent(?:ly)?|new)\b/i) || undefined, ...filtersSaid(said) }),
  async read(call, { days_back, all, limit, offset, ...filters }) {
    const { services, ctx } = call;
    const filter = await filterOf(call, filters);
    const days = days_back ?? (all || filter.since || filter.before ? undefined : USUAL_DAYS);
    const since = filter.since ?? (days ? new Date(Date.now() - days * DAY_MS).toISOString() : undefined);
    const { rows: files, total_count } = await fileStore(services.db, ctx).list(
      { ...filter, since },
      { limit, offset },
    );
    const clock = { now: new Date().toISOString(), timezone: ctx.timezone };
    const lines = files.map(
      ({ name, url, pages, updated_at }) =>
        `**${link(name, url)}**${pages ? `, ${count(pages, 'page')}` : ''}, added ${localTimeText(updated_at, clock)}`,
    );
    const scope = days ? ` from the last ${count(days, 'day')}` : since || filter.before ? ' from that time' : '';
    return {
      text:
        total_count > 0
          ? paragraphs(`${pageCount(files.length, total_count, offset, 'file')}${scope}:`, numbered(lines))
          : `No ${filter.types || filter.project_id ? 'such ' : ''}files${scope}. ${scope ? 'Say "list all my files" for the rest.' : HOW_TO_UPLOAD}`,
      data: { files, total_count },
      entities: files.map(fileEntity),
    };
  },
});
