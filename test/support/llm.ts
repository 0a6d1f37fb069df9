import { LLMock } from '@copilotkit/aimock';

const KEY = 'emulated-llm-key';

const textOf = (request) => request.messages.map((message) => message.content).join('\n');

/**
 * Serves Anthropic's and OpenAI's wire formats on loopback. A prompt that no script matches gets a 404, which Piper
 * does not retry. The newest matching script wins.
 *
 *   const llm = await startLlm();
 *   const settings = readSettings({ ...llm.env });
 *   llm.answer('login crash', { title: 'Fix the login crash' });
 */
export async function startLlm() {
  const mock = await LLMock.create({ host: '127.0.0.1', port: 0, logLevel: 'silent', auth: { apiKeys: [KEY] } });

  /** `match` is a string or a RegExp to find in the system prompt or any message, or a function of their text. */
  function script(match, response) {
    const fits = (text) => {
      if (typeof match === 'function') return match(text);
      return typeof match === 'string' ? text.includes(match) : match.test(text);
    };
    mock.prependFixture({ match: { predicate: (request) => fits(textOf(request)) }, response });
  }

  return {
    url: mock.url,
    /** Settings for Anthropic alone. For a hang or a dropped connection, put the fault proxy in ANTHROPIC_BASE_URL. */
    env: { PIPER_LLM: 'anthropic', ANTHROPIC_API_KEY: KEY, ANTHROPIC_BASE_URL: mock.url },
    /** Add these, and name `openai` in PIPER_LLM, for the other format. */
    openAiEnv: { OPENAI_API_KEY: KEY, OPENAI_BASE_URL: `${mock.url}/v1` },

    /** `value` is an object, raw text, or an async function that gives either. `extra` sets `finishReason` or `usage`. */
    answer: (match, value, extra = {}) =>
      script(match, async (request) => {
        const answer = typeof value === 'function' ? await value(textOf(request)) : value;
        return { content: typeof answer === 'string' ? answer : JSON.stringify(answer), ...extra };
      }),
    /** `retryAfter` is in seconds. */
    fail: (match, status, { message = 'Scripted failure', code = undefined, retryAfter = undefined } = {}) =>
      script(match, { status, retryAfter, error: { message, code } }),

    /** The requests answered so far, oldest first; `text` is the system prompt and the messages. */
    requests: () =>
      mock.getRequests().map(({ path, headers, body }) => ({ path, headers, model: body.model, text: textOf(body) })),
    reset: () => void mock.clearFixtures().clearRequests(),
    stop: () => mock.stop(),
  };
}
