export * from './files.js';
export * from './spec.js';
export * from './summarize.js';
