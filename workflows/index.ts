// Every export is a workflow type. Running workflows and stored histories refer to these names.

export * from './backlog/index.js';
export * from './calendar/index.js';
export * from './chat/index.js';
export * from './issues/index.js';
export * from './knowledge/index.js';
export * from './projects.js';
export * from './rooms/index.js';
export * from './settings.js';
export * from './standup/index.js';
export * from './todos/index.js';
export * from './undo.js';
export * from './webhooks/index.js';
