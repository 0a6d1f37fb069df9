import { analyzeRepository } from './analyze.js';
import { createIssue } from './create.js';
import { draftIssue } from './draft.js';
import { findDuplicatesCommand } from './find.js';
import { getProjectStatus } from './status.js';
import { triageIssues } from './triage.js';

export const backlogCommands = [
  createIssue,
  draftIssue,
  findDuplicatesCommand,
  triageIssues,
  analyzeRepository,
  getProjectStatus,
];
