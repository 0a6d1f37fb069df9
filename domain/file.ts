import type { DocumentType } from './document.js';
import { parsePhrase } from './references/phrase.js';
import { folded, wordsOf } from './words.js';

/** A calendar is kept for the calendar commands, and is not searched. */
export type FileType = DocumentType | 'calendar';

export interface StoredFile {
  id: string;
  name: string;
  title: string;
  type: FileType;
  size_bytes: number;
  pages: number | null;
  project_id: string | null;
  /** The SHA-256 of its bytes. */
  digest: string;
  version: number;
  /** What was guessed or left unread. */
  warnings: string[];
  /** `upload`, or the provider that it was imported from. */
  source: string;
  /** Its address at that provider. */
  url: string | null;
  created_at: string;
  /** When its current version arrived. */
  updated_at: string;
}

/** A file on its way in: its bytes wait under `upload_id`. With the id of a stored file, it is a new version of it. */
export interface Arrival {
  upload_id: string;
  file: Pick<StoredFile, 'id' | 'name' | 'digest' | 'project_id' | 'source' | 'url'>;
}

export interface FileFilter {
  id?: string;
  project_id?: string;
  types?: FileType[];
  /** Its current version arrived in this span, the end excluded. */
  since?: string;
  before?: string;
}

/** Where one term stands in one file. `entries` is base64; knowledge/search/postings.ts packs and unpacks it. */
export interface Posting {
  term: string;
  entries: string;
}

export interface Summary {
  overview: string;
  points: string[];
}

/** Not "latest", which a conversation would take for the latest one that it showed. */
export const LATEST_FILE = ':just-added';

const typesCalled: Record<string, FileType[]> = { pdf: ['pdf'], spreadsheet: ['csv', 'xlsx'] };

const singular = (word: string) => word.replace(/(?<=...)s$/, '');

/** The files that someone's words fit best: an id, a name, or words of a name or title. `files` are newest first. */
export function filesCalled(files: StoredFile[], text: string): StoredFile[] {
  if (text === LATEST_FILE) return files.slice(0, 1);
  const phrase = parsePhrase(text);
  const said = folded(text);
  const holding = (words: string[]) => (file: StoredFile) => {
    const own = new Set(wordsOf(`${file.name} ${file.title}`).map(singular));
    return words.length > 0 && words.every((word) => own.has(singular(word)));
  };
  const described = phrase?.words ?? wordsOf(text).filter((word) => !/^(the|my|our|file|doc|document)$/.test(word));
  const noun = phrase?.noun ?? '';
  const isOfNoun = (file: StoredFile) => typesCalled[noun]?.includes(file.type) || holding([noun])(file);
  const tests = [
    (file: StoredFile) => file.id === text || file.name === text,
    (file: StoredFile) => said !== '' && folded(file.name) === said,
    (file: StoredFile) => said !== '' && [file.name.replace(/\.\w{1,8}$/, ''), file.title].map(folded).includes(said),
    (file: StoredFile) => isOfNoun(file) && (described.length === 0 || holding(described)(file)),
    holding(described),
    // "The document" can be any of them.
    () => phrase !== undefined && described.length === 0 && !typesCalled[noun],
  ];
  const found = tests.map((test) => files.filter(test)).find((fitting) => fitting.length > 0) ?? [];
  const wantsNewest = phrase?.pick === 'last' || phrase?.pick === 'latest';
  return wantsNewest ? found.slice(0, 1) : found;
}
