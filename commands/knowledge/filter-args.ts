import { z } from 'zod';
import { parseDays, parsePeriod, periodOf } from '../../domain/dates/days.js';
import { exactTime } from '../../domain/dates/moment.js';
import { PiperError } from '../../domain/errors.js';
import type { FileFilter, FileType } from '../../domain/file.js';
import type { Said } from '../../domain/language/said.js';
import { listOf } from '../../domain/words.js';
import { languageOfEnding } from '../../knowledge/extract/languages.js';
import { clockOf } from '../../runtime/clock.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';
import { maybeProject, namedProject } from '../project-args.js';

const namesOf: Record<FileType, string[]> = {
  pdf: [],
  docx: ['word', 'doc'],
  markdown: ['md'],
  text: ['txt'],
  html: ['htm'],
  csv: ['tsv', 'spreadsheet'],
  xlsx: ['excel', 'xls', 'spreadsheet'],
  json: [],
  code: ['source'],
  calendar: ['ics'],
};
const allTypes = Object.keys(namesOf) as FileType[];

export const fileFilters = {
  file_types: z
    .array(text(40))
    .max(20)
    .optional()
    .describe(`Only these types: ${allTypes.join(', ')}`),
  from: text(100).optional().describe('Only files added since this time or day'),
  to: text(100).optional().describe('Only files added up to this time or day'),
  when: text(100).optional().describe('Only files added in a period, such as "last week"'),
  ...maybeProject,
};

function typesCalled(given: string): FileType[] {
  const name = given.toLowerCase().replace(/^.*[./]/, '');
  const types = allTypes.filter((type) => type === name || namesOf[type].includes(name));
  if (types.length > 0) return types;
  if (languageOfEnding(name)) return ['code'];
  throw new PiperError('invalid', `"${given}" is not a type of file that Piper keeps. Use ${listOf(allTypes, 'or')}.`);
}

export async function filterOf(call: Call, args: z.output<z.ZodObject<typeof fileFilters>>): Promise<FileFilter> {
  const { file_types = [], from, to, when } = args;
  const project_id = (await namedProject(call, args))?.id;
  const filter = { project_id, types: file_types.length > 0 ? file_types.flatMap(typesCalled) : undefined };
  if (!(from ?? to ?? when)) return filter;
  const clock = await clockOf(call.services.db, call.ctx);
  const period = when ? parsePeriod(when, clock) : undefined;
  const edge = (words: string, side: 'from' | 'to') =>
    exactTime(words, clock.timezone) ?? periodOf(parseDays(words, clock, -1), clock.timezone)[side];
  // A period that runs up to now has no end: "now" is cut to the second, and would leave out the latest upload.
  const ended = period && Date.parse(clock.now) - Date.parse(period.to) > 1000 ? period.to : undefined;
  return { ...filter, since: from ? edge(from, 'from') : period?.from, before: to ? edge(to, 'to') : ended };
}

export function filtersSaid(said: Said) {
  const type = said.oneOf({
    pdf: ['pdf', 'pdfs'],
    spreadsheet: ['spreadsheet', 'spreadsheets'],
    xlsx: ['excel'],
    csv: ['csvs', 'csv files'],
    docx: ['word documents', 'word docs', 'word files'],
    markdown: ['markdown'],
    code: ['source files', 'code files'],
  });
  return { file_types: type && [type], when: said.when() };
}
