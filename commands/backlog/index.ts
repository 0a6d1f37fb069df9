import { createIssue } from './create.js';

export const backlogCommands = [createIssue];
