import { fileStore } from '../../db/files.js';
import { PiperError } from '../../domain/errors.js';
import { LATEST_FILE, type StoredFile } from '../../domain/file.js';
import type { Said } from '../../domain/language/said.js';
import { md } from '../../domain/markdown.js';
import { type Entity, Question } from '../../domain/reply.js';
import type { Hit } from '../../knowledge/search/search.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';

const MOST_OFFERED = 8;

export const fileName = text(500).meta({
  description: `The file: its id, its name, words of its title, or ${LATEST_FILE}`,
  ask: 'Which file?',
  refers: 'document',
});

export const NAME_WITH_ENDING = /(?<!\S)([^\s"“']+\.[a-z][a-z\d]{0,7})(?=[\s,?]|$)/i;

const CONTENTS_OF = /^(?:the |each )?(?:action items?|requirements?|tasks?) (?:in|from|of) /i;

function noFileLike(words: string): PiperError {
  const message = `You have no file like "${words}". Say "list my files" to see them, or upload it first.`;
  return new PiperError('not_found', message, { code: 'FILE_NOT_FOUND' });
}

/** A file named with its ending, described or pointed at. */
export function fileSaid(said: Said): string | undefined {
  if (/\b(?:(?:last|latest) upload|just (?:uploaded|added))\b/i.test(said.text)) return LATEST_FILE;
  const named = NAME_WITH_ENDING.exec(said.text)?.[1];
  if (!named) return (said.reference('document') ?? said.subject())?.replace(CONTENTS_OF, '');
  // A name can hold spaces.
  const subject = said.subject()?.replace(/^(?:the |my )?(?:file|document|doc) (?:called |named )?/i, '');
  return subject?.endsWith(named) ? subject : named;
}

export function fileEntity({ id, name, title, type, project_id, updated_at }: Hit['file']): Entity {
  const about = {
    title: name,
    tags: [title, type === 'csv' || type === 'xlsx' ? `${type} spreadsheet` : type],
    project_id: project_id ?? undefined,
    created_at: updated_at,
  };
  return { kind: 'document', id, label: `document ${name}`, ...about };
}

/** The one file that the argument `file` names. With several it asks. */
export async function fileOf({ services, ctx }: Call, words: string): Promise<StoredFile> {
  const found = await fileStore(services.db, ctx).called(words);
  const [first, second] = found;
  if (!first) throw noFileLike(words);
  if (!second) return first;
  const offered = found.slice(0, MOST_OFFERED);
  throw new Question(md`Which file do you mean by "${words}"?`, {
    argument: 'file',
    options: offered.map(({ id, name, title }) => ({ label: name, words: [title], args: { file: id } })),
    entities: offered.map(fileEntity),
  });
}

/** The same, for a command that reads the file's text. */
export async function documentOf(call: Call, words: string): Promise<StoredFile> {
  const file = await fileOf(call, words);
  if (file.type !== 'calendar') return file;
  throw new PiperError('invalid', `${file.name} is a calendar. Ask "what is on my calendar this week?" instead.`);
}
