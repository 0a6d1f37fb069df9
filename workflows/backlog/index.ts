export { createIssue } from './create.js';
