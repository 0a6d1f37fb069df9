import type { FilingNotes, Match } from '../../domain/backlog.js';
import { cleanTitle, type IssueRequest, lacking, wantedLabels } from '../../domain/issue-draft.js';
import { bullets, md, paragraphs } from '../../domain/markdown.js';
import { type Option, Question } from '../../domain/reply.js';
import { findDuplicates, stillExists } from '../../runtime/duplicates.js';
import type { Place } from '../../runtime/trackers.js';
import type { Call } from '../command.js';
import { issueEntity } from '../issues/args.js';
import { matchLine, worthNaming } from './matches.js';

/** Enough for a small project's first filing to be checked in full. A larger one is read in the background. */
const MOST_READ = 300;

const FILE_ANYWAY = ['file', 'create', 'open'].flatMap((verb) =>
  ['anyway', 'it anyway', 'it', 'a new one', 'a new issue'].map((rest) => `${verb} ${rest}`),
);
const NOT_THE_SAME = [
  'anyway',
  'do it anyway',
  'no, file it anyway',
  'not a duplicate',
  "it's not a duplicate",
  "it's different",
];
const COMMENT = [
  'comment',
  'comment there',
  'comment on it',
  'comment on that',
  'comment instead',
  'add a comment',
  'add it there',
  'add it as a comment',
];

/** What is like a request, and which labels would suit it. */
export async function notesFor({ services, ctx }: Call, place: Place, request: IssueRequest): Promise<FilingNotes> {
  const { title, body, message } = request;
  // A long subject stays whole, since what tells it from another may be at its end.
  const tidy = cleanTitle(title);
  const proposed = { title: message === undefined || tidy.endsWith('…') ? title : tidy, body, message };
  const { findings, coverage } = await findDuplicates(services, ctx, place, [proposed], { mostRead: MOST_READ });
  const { matches = [], suggested_labels = [] } = findings[0] ?? {};
  return {
    similar: worthNaming(matches),
    suggested_labels: lacking(suggested_labels, wantedLabels(request, place.project.tracker.default_labels)),
    coverage,
  };
}

function duplicateQuestion({ target, tracker, name }: Place, request: IssueRequest, strong: Match[]): Question {
  const { title, body, message } = request;
  const comment = paragraphs(
    `Reported again: ${message === undefined ? title : cleanTitle(title)}`,
    body ?? (title.length > 100 && title),
  );
  const entities = strong.map((match) => issueEntity(match, target, tracker.title));
  const comments = entities.map(
    ({ id }, at): Option => ({
      label: `Comment on ${id} instead`,
      words: [`comment on ${id}`, `add it to ${id}`, ...(at === 0 ? COMMENT : [])],
      command: 'comment_issue',
      args: { issue: id, body: comment, project_id: target.project_id },
    }),
  );
  const anyway = { label: 'File it anyway', words: [...FILE_ANYWAY, ...NOT_THE_SAME], args: { allow_duplicate: true } };
  const text = paragraphs(
    md`This looks like a duplicate in ${name}, so I have not filed it:`,
    bullets(strong.map(matchLine)),
    'What should I do?',
  );
  return new Question(text, { options: [...comments, anyway], data: { duplicates: strong }, entities });
}

/** Asks what to do when the request repeats an issue. Otherwise gives what the final reply should mention. */
export async function checkBeforeFiling(call: Call, place: Place, request: IssueRequest): Promise<FilingNotes> {
  const notes = await notesFor(call, place, request);
  const suspects = notes.similar.filter(({ strength }) => strength === 'strong');
  const exist = await Promise.all(
    suspects.map(({ number }) => notes.coverage.error || stillExists(call.services, call.ctx, place, number)),
  );
  const strong = suspects.filter((_, at) => exist[at]);
  if (strong.length > 0) throw duplicateQuestion(place, request, strong);
  return { ...notes, similar: notes.similar.filter((match) => !suspects.includes(match)) };
}
