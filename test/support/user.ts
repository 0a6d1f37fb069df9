import { randomUUID } from 'node:crypto';
import { WebSocket } from 'ws';

/** One user of a running Piper, over HTTP. `http` gives `{ status, headers, body }`; the other calls give the body. */
export function userOf(url: string, apiKey: string) {
  async function http(method, path, body = undefined, headers = {}) {
    const init = {
      method,
      headers: { authorization: `Bearer ${apiKey}`, ...headers },
      body: body instanceof FormData ? body : JSON.stringify(body),
    };
    const response = await fetch(`${url}/api/v1${path}`, init);
    return { status: response.status, headers: response.headers, body: await response.json() };
  }
  const waiting = { prefer: 'wait=50' };
  const session = randomUUID();

  /** The body of a call that must succeed. */
  async function ok(call) {
    const { status, body } = await call;
    if (status >= 400) throw new Error(`${status} ${body.error.code}: ${body.error.message}`);
    return body;
  }

  function socket(path) {
    const client = new WebSocket(`${url.replace('http', 'ws')}${path}`, {
      headers: { authorization: `Bearer ${apiKey}` },
    });
    const events = [];
    client.on('message', (data) => events.push(JSON.parse(String(data))));
    const closed = new Promise((resolve, reject) => client.on('close', () => resolve(events)).on('error', reject));
    return { events, closed, close: () => client.close() };
  }

  return {
    apiKey,
    session,
    http,
    socket,
    get: (path) => ok(http('GET', path)),
    /** A turn in this user's own session, waited for. Gives the body, and throws on an error. */
    say: (message, fields = {}) => ok(http('POST', '/intent', { message, session_id: session, ...fields }, waiting)),
    /** A command, waited for. Gives the body, and throws on an error. */
    run: (command, args = {}) => ok(http('POST', `/commands/${command}`, args, waiting)),
    /** The workflow once it has ended or needs an answer. */
    workflow: (id) => ok(http('GET', `/workflows/${id}`, undefined, waiting)),
    decide: (id, decision, drop = undefined) => ok(http('POST', `/approvals/${id}`, { decision, drop }, waiting)),
    connect: (provider, credentials) => ok(http('PUT', `/integrations/${provider}`, credentials)),
  };
}
