import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type OutgoingHttpHeaders, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export interface SeenRequest {
  method: string;
  /** Without the query. */
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Match {
  method?: string;
  /** A string must be the whole path, without the query. */
  path?: string | RegExp;
  when?: (request: SeenRequest) => boolean;
  /** Until cleared, when left out. */
  times?: number;
}

export interface ProxyReply {
  status: number;
  headers?: OutgoingHttpHeaders;
  /** Anything but a string or a buffer is sent as JSON. */
  body?: unknown;
}

interface UpstreamReply extends ProxyReply {
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Undefined drops the connection. */
type Handle = (forward: () => Promise<UpstreamReply>) => Promise<ProxyReply | undefined>;

function deferred<T = void>() {
  let resolve!: (value: T) => void;
  const promise = new Promise<T>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

function matches({ method, path, when }: Match, seen: SeenRequest): boolean {
  const samePath = typeof path === 'string' ? path === seen.path : (path?.test(seen.path) ?? true);
  return (!method || method === seen.method) && samePath && (when?.(seen) ?? true);
}

/** Stands between Piper and any HTTP provider on loopback. The oldest fault that matches a request handles it. */
export async function startFaultProxy(upstream: string) {
  const { hostname, port } = new URL(upstream);
  const requests: SeenRequest[] = [];
  const faults = new Set<{ match: Match; hits: number; handle: Handle; clear(): void }>();

  const server = createServer(async (incoming, outgoing) => {
    try {
      const sent = await buffer(incoming);
      const { method = 'GET', url = '/', headers } = incoming;
      const { pathname, searchParams } = new URL(url, upstream);
      const seen = { method, path: pathname, query: searchParams, headers, body: sent.toString() };
      requests.push(seen);

      // The Host header passes through, so the upstream's paging links point back here.
      const forward = async (): Promise<UpstreamReply> => {
        const plain = { ...headers, 'accept-encoding': 'identity', connection: 'close' };
        const call = request({ hostname, port, method, path: url, headers: plain, agent: false }).end(sent);
        const [reply] = await once(call, 'response');
        return { status: reply.statusCode, headers: reply.headers, body: await buffer(reply) };
      };
      const fault = [...faults].find(({ match, hits }) => hits < (match.times ?? Infinity) && matches(match, seen));
      if (fault) fault.hits++;
      const reply = await (fault ? fault.handle(forward) : forward());
      if (!reply) return void outgoing.destroy();

      const { body = '' } = reply;
      const raw = typeof body === 'string' || Buffer.isBuffer(body);
      const { connection, 'content-length': length, 'transfer-encoding': encoding, ...kept } = reply.headers ?? {};
      outgoing.writeHead(reply.status, raw ? kept : { 'content-type': 'application/json', ...kept });
      outgoing.end(raw ? body : JSON.stringify(body));
    } catch {
      outgoing.destroy();
    }
  });
  // A server that closes an idle connection just as a client reuses it would be a fault nobody asked for.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function add(match: Match, handle: Handle, onClear = () => {}) {
    const fault = {
      match,
      handle,
      hits: 0,
      clear() {
        faults.delete(fault);
        onClear();
      },
    };
    faults.add(fault);
    return fault;
  }

  function clear() {
    for (const fault of faults) fault.clear();
  }

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** Every request so far that fits, faulted or not. */
    requests: (match: Match = {}) => requests.filter((seen) => matches(match, seen)),

    /** Answers without forwarding. Each kind of fault gives `hits` and `clear()`. */
    answer: (match: Match, reply: ProxyReply) => add(match, async () => reply),

    /** Forwards, then drops the connection: the upstream has saved, and the caller cannot know. */
    drop: (match: Match) => add(match, (forward) => forward().then(() => undefined)),

    /** Forwards and changes the reply. A JSON body arrives parsed, any other as text. */
    rewrite: (match: Match, change: (reply: ProxyReply) => ProxyReply) =>
      add(match, async (forward) => {
        const { status, headers, body } = await forward();
        const isJson = body.length > 0 && headers['content-type']?.includes('json');
        return change({ status, headers, body: isJson ? JSON.parse(body.toString()) : body.toString() });
      }),

    /** Forwards and keeps the reply until `release()`. `saved` resolves once the upstream has answered. */
    hold(match: Match) {
      const saved = deferred();
      const released = deferred();
      const handle: Handle = async (forward) => {
        const reply = await forward();
        saved.resolve();
        await released.promise;
        return reply;
      };
      const fault = add(match, handle, released.resolve);
      return Object.assign(fault, { saved: saved.promise, release: fault.clear });
    },

    /**
     * Neither forwards nor answers; `arrived` resolves at the first request. `release()` lets them land late, even
     * if the caller has given up, while `clear()` loses them.
     */
    stall(match: Match) {
      const arrived = deferred();
      const lands = deferred<boolean>();
      const handle: Handle = async (forward) => {
        arrived.resolve();
        return (await lands.promise) ? forward() : undefined;
      };
      const fault = add(match, handle, () => lands.resolve(false));
      const release = () => {
        lands.resolve(true);
        fault.clear();
      };
      return Object.assign(fault, { arrived: arrived.promise, release });
    },

    /** Removes every fault and forgets the requests. */
    reset() {
      clear();
      requests.length = 0;
    },

    async close() {
      clear();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
