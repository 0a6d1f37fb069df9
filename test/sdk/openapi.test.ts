import { Ajv2020 } from 'ajv/dist/2020.js';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { routes } from '../../api/routes/index.js';
import { registry } from '../../commands/registry.js';
import { startGitHub } from '../support/github.js';
import { startPiper } from '../support/piper.js';
import { notify } from './support.js';

let piper;
let github;
let document;
let operations;
beforeAll(async () => {
  github = await startGitHub();
  piper = await startPiper({ GITHUB_API_URL: github.url });
  document = await (await fetch(`${piper.url}/api/v1/openapi.json`)).json();
  operations = Object.values(document.paths).flatMap(Object.values);
});
afterAll(async () => {
  await piper.stop();
  await github.close();
});

const templateOf = (path) => path.replace(/:(\w+)/g, '{$1}');

/** Checks against the document with its objects closed, so that a field which it lacks is a failure too. */
function checker() {
  const close = (_key, value) =>
    value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value;
  const text = JSON.stringify(document.components.schemas).replaceAll('#/components/schemas/', 'piper#/$defs/');
  const ajv = new Ajv2020({ validateFormats: false, allowUnionTypes: true }).addSchema({
    $id: 'piper',
    $defs: JSON.parse(text, close),
  });
  return (schema, value) => {
    ajv.validate(JSON.parse(JSON.stringify(schema).replaceAll('#/components/schemas/', 'piper#/$defs/')), value);
    return ajv.errors ?? [];
  };
}

test('with no key, the document lists every route and every command under an id of its own', () => {
  expect(document).toMatchObject({ openapi: '3.1.0', servers: [{ url: `${piper.url}/api/v1` }] });
  expect(routes.filter(({ method, path }) => !document.paths[templateOf(path)]?.[method])).toEqual([]);
  const ids = operations.map(({ operationId }) => operationId);
  expect(new Set(ids).size).toBe(ids.length);
  const commands = registry.filter(({ interfaces }) => interfaces?.http !== false).map(({ name }) => name);
  expect(ids).toEqual(expect.arrayContaining([...commands, 'post_intent', 'get_workflows_by_id', 'post_files']));

  const { parameters, requestBody } = document.paths['/commands/create_issue'].post;
  expect(parameters.map(({ name }) => name)).toEqual(['Idempotency-Key', 'Prefer']);
  const { schema } = requestBody.content['application/json'];
  const faultsOf = checker();
  expect(faultsOf(schema, { title: 'Crash', labels: ['bug'], session_id: 's' })).toEqual([]);
  for (const wrong of [{}, { title: 'Crash', labels: 'bug' }, { title: 'Crash', titel: 'x' }])
    expect(faultsOf(schema, wrong)).not.toEqual([]);
  expect(document.paths['/files'].post.requestBody.content['multipart/form-data'].schema).toMatchObject({
    required: ['file'],
    properties: { file: { format: 'binary' } },
  });
});

test('real replies match the document', async () => {
  const user = await piper.addUser({ admin: true });
  const faultsOf = checker();
  async function call(status, method, template, { id = '', query = '', body = undefined, wait = true } = {}) {
    const reply = await user.http(
      method,
      template.replace(/\{\w+\}/, id) + query,
      body,
      wait ? { prefer: 'wait=50' } : {},
    );
    const { responses } = document.paths[template][method.toLowerCase()];
    const { schema } = responses[status < 400 ? status : 'default'].content['application/json'];
    expect([method, template, reply.status, faultsOf(schema, reply.body)]).toEqual([method, template, status, []]);
    return reply.body;
  }
  const session_id = user.session;
  const say = (status, message) => call(status, 'POST', '/intent', { body: { message, session_id } });

  const { workflow_id, turn_id } = await say(200, 'file a bug: checkout crashes on Safari');
  await call(200, 'POST', '/conversation/message', { body: { message: 'show that issue', session_id } });
  await call(200, 'POST', '/conversation/resolve-references', {
    body: { session_id, messages: ['close that issue', 'open that document'] },
  });
  await call(200, 'GET', '/conversation/{session_id}/context', { id: session_id, query: '?performance_summary=true' });
  await call(200, 'GET', '/conversation/{session_id}/references', { id: session_id });
  await call(200, 'PUT', '/conversation/{session_id}/settings', { id: session_id, body: { context_window: 5 } });
  expect((await say(200, 'file a bug: checkout crashes on Safari')).choices).not.toEqual([]);
  await call(200, 'POST', '/intent/classify', { body: { message: 'list my projects' } });
  await call(200, 'POST', '/feedback', { body: { turn_id, correct_action: 'draft_issue' } });
  await call(200, 'GET', '/commands');
  await call(200, 'GET', '/commands/{name}', { id: 'list_issues' });
  await call(200, 'GET', '/calendar/today');
  await call(200, 'POST', '/commands/add_todo', { body: { title: 'Old' } });
  await call(200, 'GET', '/workflows/{id}', { id: workflow_id });

  const preview = () => call(202, 'POST', '/commands/delete_todo', { body: { todos: ['Old'] } });
  await call(200, 'POST', '/workflows/{id}/cancel', { id: (await preview()).workflow_id });
  const { approval } = await preview();
  await call(200, 'GET', '/workflows/{id}/answer', { id: approval.id });
  await call(200, 'POST', '/approvals/{id}', { id: approval.id, body: { decision: 'approve' } });

  const form = new FormData();
  form.set('file', new Blob(['# Checkout\n\nIt must work on Safari.']), 'spec.md');
  const { file } = await call(200, 'POST', '/files', { body: form });
  await call(200, 'GET', '/files');
  await call(200, 'GET', '/files/{id}', { id: file.id });
  await call(200, 'GET', '/search', { query: '?q=checkout' });
  await call(200, 'DELETE', '/files/{id}', { id: file.id });
  await call(200, 'GET', '/workflows');

  await notify(piper, user, 'Stand up');
  const { notifications } = await call(200, 'GET', '/notifications');
  await call(200, 'POST', '/notifications/{id}/read', { id: notifications[0].id });
  await call(200, 'POST', '/notifications/read');
  await call(200, 'GET', '/me');
  await call(200, 'DELETE', '/keys/{id}', { id: (await call(201, 'POST', '/keys')).key.id });
  await call(200, 'GET', '/keys');
  await call(200, 'PUT', '/integrations/{provider}', { id: 'github', body: { token: github.addRepo().owner.token } });
  await call(200, 'GET', '/integrations');
  await call(200, 'DELETE', '/integrations/{provider}', { id: 'github' });
  await call(200, 'POST', '/sign-in-links');
  await call(200, 'POST', '/sign-out');
  await call(200, 'POST', '/doctor');
  await call(422, 'POST', '/commands/create_issue', { body: { title: 7 } });
  await call(404, 'GET', '/workflows/{id}', { id: 'none' });
});

test('the page shows every operation, links only to itself and keeps text as text', async () => {
  const response = await fetch(`${piper.url}/docs`);
  const html = await response.text();
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(operations.filter(({ operationId }) => !html.includes(`id="${operationId}"`))).toEqual([]);
  const targets = [...html.matchAll(/(?:href|src)="([^"]*)"/g)].map(([, target]) => target);
  expect(targets.filter((target) => !html.includes(`id="${target.slice(1)}"`))).toEqual(['/api/v1/openapi.json']);
  expect(html).toContain('&#34;Authorization: Bearer KEY&#34;');
});
