// The `piper` command in a checkout: set up what is missing, then run it in this same process.
await import('./setup.js');
await import('../dist/cli/main.js');
