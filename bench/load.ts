import { Pool } from 'undici';

/** A lean client, since it shares the machine with what it measures. Throws on any reply but a success. */
export function poster(url) {
  const pool = new Pool(url, { connections: 64 });
  return async (path, body, key = '', headers = {}) => {
    const request = { path, method: 'POST', body: JSON.stringify(body) };
    const reply = await pool.request({
      ...request,
      headers: { 'content-type': 'application/json', authorization: `Bearer ${key}`, ...headers },
    });
    const answer = await reply.body.json();
    if (reply.statusCode !== 200 || answer.requires_clarification || answer.fallback || answer.error) {
      throw new Error(`${JSON.stringify(body)} gave ${reply.statusCode}: ${answer.response ?? answer.error?.message}`);
    }
    return answer;
  };
}
