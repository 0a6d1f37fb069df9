export { attachFile, commentOnIssue, editIssues, linkIssues } from './changes.js';
export { runPlan } from './plan.js';
