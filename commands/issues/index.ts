import type { Command } from '../command.js';
import { assignIssue } from './assign.js';
import { attachFile } from './attach.js';
import { commentIssue } from './comment.js';
import { linkIssues } from './link.js';
import { listIssues, searchIssues } from './list.js';
import { planningReads } from './planning.js';
import { showIssueDetails } from './show.js';
import { closeIssue, reopenIssue } from './state.js';
import { updateIssue } from './update.js';

export const issueCommands: Command[] = [
  listIssues,
  closeIssue,
  showIssueDetails,
  searchIssues,
  updateIssue,
  commentIssue,
  assignIssue,
  reopenIssue,
  linkIssues,
  attachFile,
  ...planningReads,
];
