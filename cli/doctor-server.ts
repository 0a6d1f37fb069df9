// What a running Piper can tell about itself.
import { z } from 'zod';
import type { Check } from '../api/routes/doctor.js';
import { type Client, type Integration, PiperClientError } from '../client/client.js';

const READY_MS = 10_000;

export const SERVERS = {
  postgres: { name: 'Postgres', setting: 'DATABASE_URL', without: undefined },
  temporal: { name: 'Temporal', setting: 'TEMPORAL_ADDRESS', without: undefined },
  redis: { name: 'Redis', setting: 'REDIS_URL', without: 'replies are slower and limits are counted per process' },
  chroma: { name: 'Chroma', setting: 'CHROMA_URL', without: 'documents are searched by their words alone' },
} as const;

const readiness = z.object({ dependencies: z.record(z.string(), z.object({ status: z.string() })) });

/** Undefined when no Piper answers there. */
export async function checkDependencies(url: string): Promise<Check[] | undefined> {
  const reply = await fetch(`${url}/ready`, { signal: AbortSignal.timeout(READY_MS) })
    .then((response) => response.json())
    .catch(() => undefined);
  const dependencies = readiness.safeParse(reply).data?.dependencies;
  if (!dependencies) return undefined;
  const servers = Object.entries(SERVERS).map(([key, { name, setting, without }]): Check => {
    const state = dependencies[key]?.status;
    if (state === 'up') return { name, status: 'ok', detail: 'answers' };
    const detail = `${state === 'off' ? 'Piper runs without it' : 'It does not answer'}${without ? `, so ${without}` : ''}.`;
    const fix =
      state === 'off'
        ? `Set ${setting}, or restart \`piper up\`, which says why it could not start one.`
        : `If ${setting} names your own server, start it. Otherwise read logs/${key}.log in PIPER_HOME and restart \`piper up\`.`;
    return { name, status: without ? 'warning' : 'failed', detail, fix };
  });
  const embeddings: Check =
    dependencies.embeddings?.status === 'up'
      ? { name: 'Embeddings', status: 'ok', detail: 'a model is set up' }
      : {
          name: 'Embeddings',
          status: 'warning',
          detail: 'There is no model, so search and duplicate checks go by words alone.',
          fix: 'Restart `piper up`, which says why it could not download one, or set PIPER_MODEL_DIR.',
        };
  return [...servers, embeddings];
}

const failure =
  (name: string, fix: (error: PiperClientError) => string) =>
  (error: unknown): Check => {
    if (!(error instanceof PiperClientError)) throw error;
    return { name, status: 'failed', detail: error.message, fix: fix(error) };
  };

async function checkIntegration(client: Client, { provider, title: name, account }: Integration): Promise<Check> {
  const connected = `connected as ${account}`;
  const fix = `If ${name} itself is up, connect again with \`piper connect ${provider}\`, or in the web app's settings.`;
  try {
    const { error } = await client.request<{ error: string | null }>(
      'POST',
      `/integrations/${encodeURIComponent(provider)}/check`,
    );
    return error ? { name, status: 'failed', detail: error, fix } : { name, status: 'ok', detail: connected };
  } catch (error) {
    if (!(error instanceof PiperClientError)) throw error;
    return {
      name,
      status: error.code === 'UNSUPPORTED' ? 'off' : 'warning',
      detail: `${connected}, not checked. ${error.message}`,
    };
  }
}

/** The key, then everything that takes one. */
export async function checkAccount(client: Client): Promise<Check[]> {
  const key = await client.me().then(
    ({ name, is_admin }): Check => ({
      name: 'Key',
      status: 'ok',
      detail: `acts as ${name}${is_admin ? ', an admin' : ''}`,
    }),
    failure('Key', ({ status }) =>
      status === 401
        ? 'Make one with `piper user key NAME`, and set PIPER_API_KEY to it.'
        : 'Mend the faults above first.',
    ),
  );
  if (key.status !== 'ok') return [key];
  const connected = (await client.integrations()).filter(({ account }) => account !== null);
  const [own, ...integrations] = await Promise.all([
    client.request<{ checks: Check[] }>('POST', '/doctor').then(
      ({ checks }) => checks,
      failure('Worker and LLM', () => 'Try again shortly.'),
    ),
    ...connected.map((integration) => checkIntegration(client, integration)),
  ]);
  const none: Check = {
    name: 'Integrations',
    status: 'off',
    detail: 'None is connected. See `piper list_integrations`.',
  };
  return [key, own, connected.length > 0 ? integrations : none].flat();
}
