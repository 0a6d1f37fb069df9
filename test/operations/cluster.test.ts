import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { createServer as createTlsServer } from 'node:tls';
import { Client, Connection, ScheduleNotFoundError } from '@temporalio/client';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { createLog } from '../../config/log.js';
import { readSettings } from '../../config/settings.js';
import { openDatabase } from '../../db/database.js';
import { tablesOf } from '../../db/dump.js';
import { migrate } from '../../db/migrate.js';
import { reseal, SEALED } from '../../db/reseal.js';
import { toWire } from '../../runtime/codec.js';
import { connectionOptions } from '../../runtime/temporal-options.js';
import { deleteUser } from '../../runtime/user-data.js';
import { signIn } from '../support/browser-session.js';
import { startGitHub } from '../support/github.js';
import { startPiper, userOf } from '../support/piper.js';
import { addFiles } from '../support/uploads.js';

const spans = [];
let collector;
let github;
let piper;
let connection;
beforeAll(async () => {
  collector = createServer(async (request, response) => {
    spans.push(
      ...(await json(request)).resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)),
    );
    response.end('{}');
  });
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  github = await startGitHub();
  const OTEL_EXPORTER_OTLP_ENDPOINT = `http://127.0.0.1:${collector.address().port}`;
  piper = await startPiper({ PIPER_ENCRYPT_PAYLOADS: 'on', GITHUB_API_URL: github.url, OTEL_EXPORTER_OTLP_ENDPOINT });
  connection = await Connection.connect({ address: piper.env.TEMPORAL_ADDRESS });
});
afterAll(async () => {
  await piper.stop();
  await Promise.all([github.close(), connection.close()]);
  collector.close();
});

const historyOf = (id) => new Client({ connection }).workflow.getHandle(id).fetchHistory();
const decode = (payloads, headers) =>
  fetch(`${piper.url}/codec/decode`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ payloads }),
  });

test("a history shows no user's text, not even in a failure, and only an admin can decode it", async () => {
  const [user, admin] = [await piper.addGitHubUser(github), await piper.addUser({ admin: true })];
  await user.run('update_project', { project: 'Mobile App', tracker: { repository: 'zanzibar/nothing' } });
  const { workflow_id, error } = await user.run('create_issue', { title: 'zanzibar crashes' });
  expect(error).toContain('zanzibar');
  await piper.services.temporal.client.workflow
    .getHandle(workflow_id)
    .result()
    .catch(() => {});
  const history = await historyOf(workflow_id);
  expect(Buffer.from(history.constructor.encode(history).finish()).includes('zanzibar')).toBe(false);

  const payloads = history.events[0].workflowExecutionStartedEventAttributes.input.payloads.map(toWire);
  expect((await decode(payloads, {})).status).toBe(401);
  expect((await decode(payloads, { authorization: `Bearer ${user.apiKey}` })).status).toBe(403);
  const cookie = await signIn(admin);
  expect((await decode(payloads, { cookie, origin: 'https://elsewhere.example' })).status).toBe(403);
  const reply = await decode(payloads, { cookie, origin: piper.env.TEMPORAL_UI_URL });
  expect(reply.headers.get('access-control-allow-origin')).toBe(piper.env.TEMPORAL_UI_URL);
  expect(atob((await reply.json()).payloads[0].data)).toContain('zanzibar crashes');
});

test("a trace runs from the caller's request to each activity, and metrics count both", async () => {
  const user = await piper.addUser();
  const traceId = 'ab'.repeat(16);
  await user.http(
    'POST',
    '/commands/create_issue',
    { title: 'zanzibar' },
    { traceparent: `00-${traceId}-${'cd'.repeat(8)}-01`, prefer: 'wait=50' },
  );
  const named = (name) => spans.find((span) => span.traceId === traceId && span.name === name);
  await expect
    .poll(() => named('createIssue') && named('POST /api/v1/commands/:name'), { timeout: 30_000 })
    .toBeTruthy();
  expect(named('createIssue').parentSpanId).toBe(named('POST /api/v1/commands/:name').spanId);
  expect(JSON.stringify(spans)).not.toContain('zanzibar');

  const metrics = await (await fetch(`${piper.url}/metrics`)).text();
  expect(metrics).toMatch(/piper_activity_duration_seconds_count\{activity="createIssue",outcome="ok"\} [1-9]/);
  expect(metrics).toMatch(
    /piper_http_request_duration_seconds_count\{method="POST",route="\/api\/v1\/commands\/:name",status="200"\} [1-9]/,
  );
  expect((await fetch(`${piper.url}/metrics`, { headers: { 'x-forwarded-for': 'elsewhere' } })).status).toBe(401);
});

test('the client and the worker reach Temporal through mutual TLS', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'piper-tls-'));
  const openssl = (line) => execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'ignore' });
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2';
  openssl(`${request} -subj /CN=ca -keyout ca.key -out ca.pem`);
  openssl(
    `${request} -subj /CN=localhost -CA ca.pem -CAkey ca.key -addext subjectAltName=DNS:localhost -addext basicConstraints=CA:FALSE -keyout own.key -out own.pem`,
  );
  const [ca, cert, key] = ['ca.pem', 'own.pem', 'own.key'].map((name) => join(folder, name));
  const options = {
    ca: readFileSync(ca),
    cert: readFileSync(cert),
    key: readFileSync(key),
    requestCert: true,
    ALPNProtocols: ['h2'],
  };
  const front = createTlsServer(options, (socket) => {
    const upstream = connect(Number(piper.env.TEMPORAL_ADDRESS.split(':')[1]), '127.0.0.1');
    socket
      .on('error', () => {})
      .pipe(upstream.on('error', () => {}))
      .pipe(socket);
  });
  await once(front.listen(0, '127.0.0.1'), 'listening');
  const tls = {
    TEMPORAL_ADDRESS: `localhost:${front.address().port}`,
    TEMPORAL_TLS_CA: ca,
    TEMPORAL_TLS_CERT: cert,
    TEMPORAL_TLS_KEY: key,
  };
  const withWorker = await startPiper(tls);
  const apiAlone = await startPiper(withWorker.env, { worker: false });
  onTestFinished(async () => {
    await Promise.all([apiAlone.stop(), withWorker.stop()]);
    front.close();
    rmSync(folder, { recursive: true });
  });
  expect((await apiAlone.addUser()).project.name).toBe('Mobile App');
  expect(connectionOptions(readSettings({ TEMPORAL_API_KEY: 'key' }))).toMatchObject({ apiKey: 'key', tls: {} });
});

test('after a rotation, tokens open with the new key alone', async () => {
  const before = await startPiper({ GITHUB_API_URL: github.url });
  const { apiKey } = await before.addGitHubUser(github);
  await before.stop();
  const listWith = async (keys, then = async (_services) => {}) => {
    const api = await startPiper({ ...before.env, ...keys }, { worker: false });
    const { fallback } = await userOf(api.url, apiKey).run('list_issues');
    await then(api.services).finally(api.stop);
    return !fallback;
  };
  const fresh = { PIPER_SECRET_KEY: 'a brand new key, long enough' };
  expect(await listWith(fresh)).toBe(false);
  const rotate = async ({ db, secrets }) => {
    expect(await reseal(db, secrets)).toEqual({ resealed: 1, unreadable: 0 });
    expect((await tablesOf(db)).filter(({ columns }) => columns.includes('sealed')).map(({ name }) => name)).toEqual(
      Object.keys(SEALED),
    );
  };
  expect(await listWith({ ...fresh, PIPER_OLD_SECRET_KEYS: before.env.PIPER_SECRET_KEY }, rotate)).toBe(true);
  expect(await listWith(fresh)).toBe(true);
});

test("a user's data is exported without secrets, and deleted everywhere, leaving others' alone", async () => {
  const [user, other] = [await piper.addGitHubUser(github), await piper.addUser()];
  await addFiles(user, { 'notes.md': 'Zanzibar launches in spring.' });
  await user.say('remind me in 90 minutes to call Zanzibar');
  await user.run('schedule_standup', { when: 'every weekday at 9' });
  const exported = await user.get('/me/export');
  expect(exported).toMatchObject({
    users: [{ name: user.name }],
    files: [{ name: 'notes.md' }],
    reminders: [{ title: 'call Zanzibar' }],
    connections: [{ provider: 'github' }],
  });
  expect(JSON.stringify(exported)).not.toMatch(/"(sealed|hash)"/);

  const { db, temporal } = piper.services;
  await deleteUser(piper.services, user.owner.userId);
  const left = [];
  for (const { name } of await tablesOf(db)) {
    const { rows } =
      await sql`select from ${sql.id(name)} t where t::text ilike '%zanzibar launches%' or t::text like ${`%${user.owner.userId}%`}`.execute(
        db,
      );
    left.push(...rows.map(() => name));
  }
  expect(left).toEqual(['audit_log']);
  // Temporal removes a history in its own time; until then the workflow is terminated.
  const timer = temporal.client.workflow.getHandle(`reminder-${exported.reminders[0].id}`).describe();
  expect(
    await timer.then(
      ({ status }) => status.name,
      ({ name }) => name,
    ),
  ).toMatch(/TERMINATED|NotFound/);
  await expect(temporal.client.schedule.getHandle(`standup-${exported.schedules[0].id}`).describe()).rejects.toThrow(
    ScheduleNotFoundError,
  );
  expect((await other.run('list_projects')).data.total_count).toBe(1);
});

test('several replicas can migrate an empty database at once', async () => {
  const url = new URL(inject('stackEnv').DATABASE_URL);
  url.pathname = `/empty_${Date.now()}`;
  await sql`create database ${sql.id(url.pathname.slice(1))}`.execute(piper.services.db);
  const replicas = Array.from({ length: 4 }, () => openDatabase(url.href, createLog(readSettings({}))));
  onTestFinished(() => Promise.all(replicas.map((db) => db.destroy())));
  await Promise.all(replicas.map((db) => migrate(db)));
  expect(await tablesOf(replicas[0])).toEqual(await tablesOf(piper.services.db));
});
