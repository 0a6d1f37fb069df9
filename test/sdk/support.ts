import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { INBOX_TOPIC, notificationStore } from '../../db/notifications.js';

export async function mcpClient(transport) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(transport);
  return client;
}

export const httpTransport = (url, apiKey) =>
  new StreamableHTTPClientTransport(new URL(`${url}/mcp`), {
    requestInit: { headers: { authorization: `Bearer ${apiKey}` } },
  });

export async function notify({ services: { db, bus } }, user, text) {
  await notificationStore(db, user.owner).add({ key: text, kind: 'reminder', text, late: false });
  bus.publish(user.owner, INBOX_TOPIC);
}

export const todosOf = async (user) => (await user.run('list_todos')).data.todos.map(({ title }) => title).sort();
