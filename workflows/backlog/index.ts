export { createIssue } from './create.js';
export { analyzeRepository, buildIssueIndex, triageIssues } from './review.js';
