import { expect, test } from 'vitest';
import { llmChain } from '../config/llm.js';
import { readSettings } from '../config/settings.js';

const chain = (env) => llmChain(readSettings(env));
const keys = { COHERE_API_KEY: 'c', OPENAI_API_KEY: 'o', ANTHROPIC_API_KEY: 'a' };

test.each([
  [{}, []],
  [keys, ['anthropic', 'openai', 'cohere']],
  [{ ...keys, PIPER_LLM: 'none' }, []],
  [{ ...keys, PIPER_LLM: ' Cohere, anthropic,cohere,' }, ['cohere', 'anthropic']],
  [{ OLLAMA_BASE_URL: 'http://127.0.0.1:1' }, []],
  [{ OLLAMA_FAST_MODEL: 'small', GEMINI_API_KEY: 'g' }, ['gemini', 'ollama']],
])('%o gives the chain %o', (env, names) => {
  expect(chain(env).map(({ name }) => name)).toEqual(names);
});

test.each([
  [{ PIPER_LLM: 'claude' }, /"claude" is not a provider.*anthropic, openai/],
  [{ ...keys, PIPER_LLM: 'anthropic,gemini' }, /needs GEMINI_API_KEY/],
  [{ PIPER_LLM: 'ollama' }, /needs OLLAMA_FAST_MODEL/],
  [{ LOCAL_LLM_FAST_MODEL: 'small' }, /needs LOCAL_LLM_BASE_URL/],
  [{ OPENAI_API_KEY: 'Bearer abc' }, /OPENAI_API_KEY: must be the key alone/],
  [{ PIPER_LLM_FIRST_PERCENT: '101' }, /PIPER_LLM_FIRST_PERCENT/],
])('%o stops the start and says why', (env, message) => {
  expect(() => chain(env)).toThrow(message);
});

test.each(['', '/', '/v1', '/v1/'])('Ollama takes one model, and an address ending in "%s"', (ending) => {
  expect(chain({ OLLAMA_BASE_URL: `http://127.0.0.1:1${ending}`, OLLAMA_CAREFUL_MODEL: 'big' })).toMatchObject([
    { baseUrl: 'http://127.0.0.1:1/v1', models: { fast: 'big', careful: 'big' } },
  ]);
});
