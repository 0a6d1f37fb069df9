import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { startStack } from '../../cli/stack/stack.js';
import { readSettings } from '../../config/settings.js';
import { createTemplate } from './template-database.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The settings that reach the servers which the whole run shares. */
    stackEnv: Record<string, string>;
  }
}

const OWN = /^(PIPER_(?!CACHE$)|TEMPORAL_|REDIS_|CHROMA_|PG[A-Z]+$|(DATABASE_URL|PORT|HOST|ISSUE_TRACKER)$)/;
const PROVIDERS =
  /^(ANTHROPIC|OPENAI|GEMINI|GITHUB|GH|GITLAB|JIRA|LINEAR|SLACK|GOOGLE|MICROSOFT|OUTLOOK|NOTION|CONFLUENCE|ATLASSIAN)_/;

export default async function setup(project: TestProject) {
  // Test processes inherit this environment, so no test can reach a real account or a real installation.
  for (const name of Object.keys(process.env)) if (OWN.test(name) || PROVIDERS.test(name)) delete process.env[name];

  const home = await mkdtemp(join(tmpdir(), 'piper-test-'));
  let stack;
  const teardown = async () => {
    await stack?.stop();
    await rm(home, { recursive: true, force: true });
  };
  try {
    stack = await startStack(readSettings({ ...process.env, PIPER_HOME: home }), console.error, { throwaway: true });
    for (const sentence of stack.missing) console.error(sentence);
    await createTemplate(stack.env.DATABASE_URL);
  } catch (error) {
    await teardown();
    throw error;
  }
  project.provide('stackEnv', stack.env);
  return async () => {
    const file = process.env.RECORD_HISTORIES;
    try {
      if (file) await (await import('./record-histories.js')).recordHistories(stack.env.TEMPORAL_ADDRESS, file);
    } finally {
      await teardown();
    }
  };
}
