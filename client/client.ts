import { newKey, send } from './http.js';
import type { ClientOptions, RequestOptions, UploadOptions, WatchOptions } from './options.js';
import { stream } from './stream.js';
import type {
  Answer,
  Args,
  Command,
  Decision,
  Integration,
  Notification,
  Profile,
  Workflow,
  WorkflowEvent,
  WorkflowStatus,
} from './types.js';

export { PiperClientError } from './error.js';
export type { ClientOptions, RequestOptions, UploadOptions, WatchOptions } from './options.js';
export type * from './types.js';

type Page = { limit?: number; offset?: number };

const LAST_EVENTS = ['workflow.completed', 'workflow.failed', 'workflow.cancelled'];
const POLL_SECONDS = 30;

const segment = encodeURIComponent;
const given = (fields: object) =>
  Object.entries(fields).flatMap(([name, value]): [string, string][] =>
    value === undefined ? [] : [[name, `${value}`]],
  );

/** A client of one Piper, as one user. */
export function createClient(options: ClientOptions) {
  const client = { ...options, url: options.url.replace(/\/+$/, '') };
  const get = <T>(path: string, query = {}, sending?: RequestOptions) =>
    send<T>(client, 'GET', `${path}?${new URLSearchParams(given(query))}`.replace(/\?$/, ''), undefined, sending);
  const post = <T>(path: string, body: unknown, sending: UploadOptions = {}) =>
    send<T>(client, 'POST', path, body, { ...sending, idempotencyKey: sending.idempotencyKey ?? newKey() });
  // A stream has its own patience.
  const probe = <T>(path: string, signal: AbortSignal) =>
    send<T>({ ...client, retries: 0 }, 'GET', path, undefined, { signal });

  const workflow = (id: string, options?: RequestOptions) => get<Workflow>(`/workflows/${segment(id)}`, {}, options);

  return {
    /** Any route below /api/v1. It is sent again only if it is a GET or you give it a key. */
    request: <T = Args>(method: string, path: string, body?: unknown, options?: RequestOptions) =>
      send<T>(client, method, path, body, options),

    /** One turn of a conversation. Pass the same `session_id` to continue it. */
    say: (
      message: string,
      fields: { session_id?: string; project_id?: string; allow_duplicate?: boolean } = {},
      options?: RequestOptions,
    ) => post<Answer>('/intent', { message, ...fields }, options),

    /** Runs a command by name. With a `session_id` among the arguments, it becomes a turn of that conversation. */
    run: <Data = Args>(command: string, args: Args = {}, options?: RequestOptions) =>
      post<Answer<Data>>(`/commands/${segment(command)}`, args, options),

    upload(
      file: Blob,
      { name, ...fields }: { name: string; project?: string; project_id?: string; session_id?: string },
      options?: UploadOptions,
    ) {
      const form = new FormData();
      for (const [field, value] of given(fields)) form.set(field, value);
      form.set('file', file, name);
      return post<Answer & { file?: { id: string; name: string } }>('/files', form, options);
    },

    /** The answer once its workflow has ended or shows a preview. Any other answer is given back as it is. */
    async settle<T extends Answer<unknown>>(answer: T, { signal }: { signal?: AbortSignal } = {}): Promise<T> {
      let latest = answer;
      while (latest.workflow_id && (latest.status === 'pending' || latest.status === 'running')) {
        const path = `/workflows/${segment(latest.workflow_id)}/answer`;
        const now = await get<Answer>(path, {}, { waitSeconds: POLL_SECONDS, signal });
        latest = { ...answer, ...now };
      }
      return latest;
    },

    decide: (id: string, decision: Decision, options?: RequestOptions) =>
      post<Answer>(`/approvals/${segment(id)}`, decision, options),

    cancel: (id: string) => post<Workflow>(`/workflows/${segment(id)}/cancel`, {}),

    workflow,

    workflows: (query: Page & { status?: WorkflowStatus; type?: string } = {}) =>
      get<{ workflows: Workflow[]; total_count: number }>('/workflows', query),

    commands: async (query: { q?: string; group?: string } = {}) =>
      (await get<{ commands: Command[] }>('/commands', query)).commands,

    me: () => get<Profile>('/me'),

    integrations: async () => (await get<{ integrations: Integration[] }>('/integrations')).integrations,

    notifications: (query: Page & { unread?: boolean } = {}) =>
      get<{ notifications: Notification[]; total_count: number; unread_count: number }>('/notifications', query),

    /** Rates a turn, or names the command that it meant. */
    async feedback(fields: { turn_id: string; rating?: 'up' | 'down'; correct_action?: string; comment?: string }) {
      await post('/feedback', fields);
    },

    /** Gives each event of a workflow once, from its first to its last. Returns the function that stops it. */
    watch(id: string, onEvent: (event: WorkflowEvent) => void, options: WatchOptions = {}): () => void {
      // Every connection replays from the start.
      const seen = new Set<string>();
      async function path(again: boolean, signal: AbortSignal) {
        if (again) await probe(`/workflows/${segment(id)}`, signal);
        return `/ws/workflows/${segment(id)}`;
      }
      function receive(message: string) {
        const event: WorkflowEvent = JSON.parse(message);
        if (seen.size < seen.add(message).size) onEvent(event);
        return LAST_EVENTS.includes(event.type);
      }
      return stream(client, { path, receive }, options);
    },

    /** Gives each notification once: those after the id `after`, or else from now on. Returns the function that stops it. */
    watchNotifications(
      onNotification: (notification: Notification) => void,
      { after, ...options }: WatchOptions & { after?: number } = {},
    ): () => void {
      let lastId = after;
      async function path(_again: boolean, signal: AbortSignal) {
        const { notifications } = await probe<{ notifications: Notification[] }>('/notifications?limit=1', signal);
        lastId ??= notifications[0]?.id ?? 0;
        return `/ws/notifications?after=${lastId}`;
      }
      function receive(message: string) {
        const notification: Notification = JSON.parse(message);
        lastId = notification.id;
        onNotification(notification);
        return false;
      }
      return stream(client, { path, receive }, options);
    },
  };
}

export type Client = ReturnType<typeof createClient>;
