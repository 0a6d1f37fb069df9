export * from './files.js';
export * from './pages.js';
export * from './spec.js';
export * from './summarize.js';
