import { fileStore } from '../../db/files.js';
import { PiperError } from '../../domain/errors.js';
import type { StoredFile } from '../../domain/file.js';
import { md } from '../../domain/markdown.js';
import { type Entity, Question } from '../../domain/reply.js';
import { text } from '../arguments.js';
import type { Call } from '../command.js';

const MOST_OFFERED = 8;

export const fileName = text(500).meta({
  description: 'The file: its id, its name or words of its title',
  ask: 'Which file?',
  refers: 'document',
});

export function fileEntity({ id, name, title, type, project_id, updated_at }: StoredFile): Entity {
  const about = { title: name, tags: [title, type], project_id: project_id ?? undefined, created_at: updated_at };
  return { kind: 'document', id, label: `document ${name}`, ...about };
}

/** The one file that the argument `file` names. With several it asks. */
export async function fileOf({ services, ctx }: Call, words: string): Promise<StoredFile> {
  const found = await fileStore(services.db, ctx).called(words);
  const [first, second] = found;
  if (!first) {
    const message = `You have no file like "${words}". Say "list my files" to see them, or upload it first.`;
    throw new PiperError('not_found', message, { code: 'FILE_NOT_FOUND' });
  }
  if (!second) return first;
  const offered = found.slice(0, MOST_OFFERED);
  throw new Question(md`Which file do you mean by "${words}"?`, {
    argument: 'file',
    options: offered.map(({ id, name, title }) => ({ label: name, words: [title], args: { file: id } })),
    entities: offered.map(fileEntity),
  });
}
