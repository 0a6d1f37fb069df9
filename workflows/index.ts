// Every export is a workflow type. Running workflows and stored histories refer to these names.
export * from './issues.js';
export * from './projects.js';
export * from './settings.js';
export * from './undo.js';
