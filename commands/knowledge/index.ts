import type { Command } from '../command.js';
import { analyzeFileContent } from './analyze.js';
import { askDocuments } from './ask.js';
import { deleteFile, ingestFile } from './files.js';
import { listRecentFiles, searchFiles } from './find-files.js';
import { importDocument } from './import.js';
import { publishStatusReport } from './publish.js';
import { search } from './search.js';
import { issuesFromDocument } from './spec.js';
import { summarizeDocument } from './summarize.js';

export const knowledgeCommands: Command[] = [
  search,
  askDocuments,
  summarizeDocument,
  searchFiles,
  listRecentFiles,
  analyzeFileContent,
  issuesFromDocument,
  importDocument,
  publishStatusReport,
  deleteFile,
  ingestFile,
];
