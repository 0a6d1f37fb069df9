import { randomInt } from 'node:crypto';
import { connect, createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

export function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', () => resolve(false));
  });
}

async function isFree(port: number): Promise<boolean> {
  // macOS lets loopback be bound while another program listens on every address.
  if (await isListening(port)) return false;
  return new Promise((resolve) => {
    const probe = createServer((socket) => socket.destroy());
    probe.on('error', () => resolve(false));
    probe.listen(port, LOOPBACK, () => probe.close(() => resolve(true)));
  });
}

/** The first of the wanted ports that is free, else any free one. */
export async function pickPort(...wanted: (number | undefined)[]): Promise<number> {
  for (const port of wanted) if (port && (await isFree(port))) return port;
  for (let attempt = 0; attempt < 100; attempt++) {
    // Below the range of outgoing connections, one of which could take the port during a restart.
    const port = randomInt(15_000, 32_000);
    if (await isFree(port)) return port;
  }
  throw new Error(`No port can be opened on ${LOOPBACK}.`);
}
