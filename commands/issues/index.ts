import { issueReads } from './read.js';

export const issueCommands = [...issueReads];
