import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { readSettings } from '../config/settings.js';
import { ical } from '../integrations/calendars/ical.js';
import { isAllowedHost, isPublicAddress } from '../integrations/http/addresses.js';
import { basicAuth, guardedClient, httpClient, jsonOf } from '../integrations/http/client.js';

// Every request here goes to a server that the test itself started on loopback.
const servers = [];
afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

async function serve(handle = (_, res) => res.end('{"ok":true}')) {
  const seen = { requests: [], connections: 0 };
  const server = createServer((req, res) => {
    seen.requests.push(req);
    handle(req, res);
  }).on('connection', () => seen.connections++);
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return Object.assign(seen, { server, port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}` });
}

const answering = (status, body = '', headers = {}) => serve((_, res) => res.writeHead(status, headers).end(body));
const headers = { authorization: 'Bearer secret-token', 'private-token': 'secret-token' };
const options = (env = {}) => ({ provider: 'acme', title: 'Acme', headers, settings: readSettings(env) });
const guarded = (...hosts) => guardedClient(options({ PIPER_ALLOWED_HOSTS: hosts.join() }));
const ok = z.object({ ok: z.boolean() });

describe('classifying addresses, with no connection', () => {
  const special = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 169.254.1.1 172.16.0.1 172.31.255.255 192.0.0.8 192.0.2.1
    192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 ::7f00:1 ::ffff:10.0.0.1 64:ff9b::a00:1
    64:ff9b:1::1 2001::1 2001:db8::1 2002:a00:1:: fc00::1 fd12::1 fe80::1%eth0 fec0::1 ff02::1 nonsense`.split(/\s+/);
  test('special ones are not public', () => expect(special.filter(isPublicAddress)).toEqual([]));

  test('ordinary ones are', () => {
    const ordinary = ['8.8.8.8', '172.32.0.1', '100.128.0.1', '2606:4700::1111', '64:ff9b::808:808'];
    expect(ordinary.filter(isPublicAddress)).toEqual(ordinary);
  });

  test.each([
    ['https://dav.corp/a', 'DAV.corp', true],
    ['https://dav.corp/a', 'dav.corp:443', true],
    ['http://[::1]:81/', '[::1]:81', true],
    ['http://dav.corp/a', 'dav.corp:443', false],
    ['https://evil-dav.corp/', 'dav.corp', false],
    ['https://dav.corp@other.corp/', 'dav.corp', false],
  ])('%s with %s allowed: %s', (address, entry, allowed) => {
    expect(isAllowedHost(new URL(address), [entry])).toBe(allowed);
  });
});

describe('an address that a user gave', () => {
  test.each(['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]', 'localhost'])(
    'does not reach %s',
    async (host) => {
      const target = await serve();
      const error = await guarded()
        .send(`http://${host}:${target.port}/secret-path`)
        .catch((thrown) => thrown);
      expect(error).toMatchObject({
        kind: 'invalid',
        neverSent: true,
        message: expect.stringContaining('PIPER_ALLOWED_HOSTS'),
      });
      expect(error.message).not.toContain('secret');
      expect(target.connections).toBe(0);
    },
  );

  test('reaches a host that the operator allows, on that port only', async () => {
    const [allowed, other] = [await serve(), await serve()];
    expect(await guarded(allowed.host).json(ok, allowed.url)).toEqual({ ok: true });
    await expect(guarded(allowed.host).send(other.url)).rejects.toThrow('not a public host');
    await expect(guarded().send(allowed.url)).rejects.toThrow('not a public host');
  });

  test.each(['127.0.0.1', 'localhost'])('is not redirected to %s', async (host) => {
    const target = await serve();
    const front = await answering(302, '', { location: `http://${host}:${target.port}/` });
    await expect(guarded(front.host).send(front.url)).rejects.toThrow('not a public host');
    expect(target.connections).toBe(0);
  });

  test('keeps credentials within an origin, and sends none to another', async () => {
    const target = await serve();
    const front = await serve((req, res) =>
      res.writeHead(307, { location: req.url === '/' ? '/b' : target.url }).end(),
    );
    await guarded('127.0.0.1').send(front.url);
    expect(front.requests[1].headers).toMatchObject(headers);
    expect(JSON.stringify(target.requests[0].headers)).not.toContain('secret');
    await expect(guarded('127.0.0.1').send(front.url, { method: 'POST', json: {} })).rejects.toThrow('redirects');
    expect(target.requests).toHaveLength(1);
  });

  test('may hold a user name and password', async () => {
    const target = await serve();
    const client = guardedClient({ ...options({ PIPER_ALLOWED_HOSTS: target.host }), headers: {} });
    await client.send(`http://me:p%40ss@${target.host}/`);
    expect(target.requests[0].headers.authorization).toBe(basicAuth('me', 'p@ss'));
  });

  test('is fetched over TLS when it starts with webcal://', async () => {
    const target = await serve();
    const greeting = once(target.server, 'clientError').then(
      ([error, socket]) => socket.destroy() && error.rawPacket[0],
    );
    const settings = readSettings({ PIPER_ALLOWED_HOSTS: target.host });
    await expect(ical.check({ url: `webcal://${target.host}/a.ics` }, settings)).rejects.toMatchObject({
      neverSent: true,
    });
    const TLS_HANDSHAKE = 0x16;
    expect(await greeting).toBe(TLS_HANDSHAKE);
  });

  test('must be a web address, and must lead somewhere', async () => {
    for (const address of ['data:,hello', 'calendar'])
      await expect(guarded().send(address)).rejects.toThrow('https://');
    const [loop, data] = [
      await answering(302, '', { location: '/' }),
      await answering(302, '', { location: 'data:,a' }),
    ];
    await expect(guarded(loop.host).send(loop.url)).rejects.toThrow('without end');
    await expect(guarded(data.host).send(data.url)).rejects.toThrow('not a web address');
  });
});

describe('calling a provider', () => {
  const http = httpClient(options());

  test.each([
    [400, 'invalid'],
    [401, 'not_connected'],
    [403, 'forbidden'],
    [404, 'not_found'],
    [409, 'conflict'],
    [429, 'rate_limited'],
    [502, 'unavailable'],
    [200, 'unavailable'],
  ])('status %i with no body is %s', async (status, kind) => {
    const { url } = await answering(status);
    await expect(http.json(ok, url)).rejects.toMatchObject({ kind, provider: 'acme', neverSent: false });
  });

  test('Retry-After is read as seconds or as a date', async () => {
    for (const [value, retryAfterMs] of [
      ['1.5', 1500],
      ['Thu, 01 Jan 2015 00:00:00 GMT', 0],
      ['soon', undefined],
    ]) {
      const { url } = await answering(429, '', { 'retry-after': value });
      await expect(http.send(url)).rejects.toMatchObject({ retryAfterMs });
    }
  });

  test("a provider's own error form is understood, and a token that it quotes is hidden", async () => {
    const { url } = await answering(200, '{"error":"Slow down, secret-token."}');
    const explain = (reply) => ({ kind: 'rate_limited', reason: jsonOf(z.object({ error: z.string() }), reply).error });
    await expect(httpClient({ ...options(), explain }).send(url)).rejects.toMatchObject({
      kind: 'rate_limited',
      message: expect.stringContaining('Slow down, [hidden].'),
    });
  });

  test('a POST that is answered with a redirect is not sent twice', async () => {
    const target = await answering(302, '', { location: '/done' });
    await expect(http.send(target.url, { method: 'POST', json: {} })).rejects.toThrow('redirects');
    expect(target.requests).toHaveLength(1);
  });

  test('a reply that never ends times out, and may have been carried out', async () => {
    const { url } = await serve((_, res) => res.write('{'));
    const call = httpClient(options({ PIPER_PROVIDER_TIMEOUT_MS: '50' })).send(url);
    await expect(call).rejects.toMatchObject({ kind: 'unavailable', neverSent: false, details: { timeout_ms: 50 } });
  });

  test('a refused connection was never sent', async () => {
    const { url, server } = await serve();
    await once(server.close(), 'close');
    await expect(http.send(url)).rejects.toMatchObject({ kind: 'unavailable', neverSent: true });
  });

  test('the size limit counts unpacked bytes', async () => {
    const { url } = await answering(200, gzipSync(Buffer.alloc(200_000)), { 'content-encoding': 'gzip' });
    await expect(httpClient({ ...options(), maxBytes: 100_000 }).send(url)).rejects.toMatchObject({
      kind: 'too_large',
    });
  });

  test('a token with a line break is refused without being shown', async () => {
    const { url } = await serve();
    const call = httpClient({ ...options(), headers: { authorization: 'secret\ntoken' } }).send(url);
    await expect(call).rejects.toMatchObject({ kind: 'invalid', message: expect.not.stringContaining('secret') });
  });
});
