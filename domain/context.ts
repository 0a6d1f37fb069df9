export const DEFAULT_WORKSPACE_ID = '00000000-0000-0000-0000-000000000000';
/** Where `piper up --demo` puts its sample data. */
export const SAMPLE_WORKSPACE_ID = '00000000-0000-0000-0000-000000000001';

/** Whose data something is. Every row, cache key, vector and event is keyed by both ids. */
export interface Owner {
  userId: string;
  workspaceId: string;
}

export const SURFACES = ['http', 'web', 'cli', 'slack', 'teams', 'discord', 'mcp'] as const;
export type Surface = (typeof SURFACES)[number];

/** Where a change was asked for; `schedule` is Piper acting on an earlier request. */
export type Source = Surface | 'schedule';

/** Where in a chat a request came from, and how much it mattered there. */
export interface Origin {
  team_id: string;
  room_id: string;
  room?: string;
  markers?: string[];
  priority?: string;
}

/** Made at the edge from the caller's credentials, and required by everything below it. */
export interface RequestContext extends Owner {
  requestId: string;
  timezone: string;
  isAdmin: boolean;
  /** Read with the credentials, which saves the request a query. */
  hours?: { work_start: string; work_end: string };
  /** The API key behind the request, if there is one. */
  keyId?: string | null;
  source: Source;
  origin?: Origin;
  traceparent?: string;
}

/** The first field of every workflow's input. It is recorded in histories, so it holds no secret. */
export interface JobContext extends Owner {
  createdAt: string;
  requestId: string;
  timezone: string;
  source: Source;
  origin?: Origin;
  traceparent?: string;
  /** Set when this workflow is one part of a larger request, whose record shows its tasks and holds its receipts. */
  part?: { workflow_id: string; step_id: string };
}

export function jobContext({
  userId,
  workspaceId,
  requestId,
  timezone,
  source,
  origin,
  traceparent,
}: RequestContext): JobContext {
  return { userId, workspaceId, createdAt: new Date().toISOString(), requestId, timezone, source, origin, traceparent };
}

/** The prefix of an owner's cache keys and event topics. */
export function ownerKey(owner: Owner): string {
  return `${owner.workspaceId}:${owner.userId}`;
}
