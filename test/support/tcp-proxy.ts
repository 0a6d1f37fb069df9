import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/** Stands in front of one of the run's servers, so that a test can lose it without stopping it for the others. */
export async function startTcpProxy(upstreamPort: number | string) {
  const sockets = new Set<Socket>();
  let state: 'up' | 'down' | 'frozen' = 'up';
  const server = createServer((client) => {
    if (state === 'down') return void client.destroy();
    const upstream = connect(Number(upstreamPort), '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (chunk) => state === 'up' && to.write(chunk));
      from.on('error', () => {}).on('close', () => sockets.delete(from) && to.destroy());
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function become(next: typeof state) {
    state = next;
    if (next !== 'frozen') for (const socket of sockets) socket.destroy();
  }
  return {
    port: server.address().port,
    /** Drops every connection. */
    down: () => become('down'),
    /** Keeps connections open and loses what is sent. */
    freeze: () => become('frozen'),
    up: () => become('up'),
    close() {
      become('down');
      server.close();
    },
  };
}

/** The proxy for a server that a URL setting names, with the setting's new value. */
export async function proxyFor(url: string) {
  const address = new URL(url);
  const proxy = await startTcpProxy(address.port);
  address.port = String(proxy.port);
  return { ...proxy, url: address.href.replace(/\/$/, '') };
}
