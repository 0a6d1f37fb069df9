import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Assistant } from '../assistant/assistant.js';
import type { RequestContext } from '../domain/context.js';
import type { Services } from '../runtime/services.js';
import type { Limits } from './limits.js';

/** What the routes of one API share. */
export interface Backend {
  services: Services;
  assistant: Assistant;
  limits: Limits;
}

export interface Incoming<Body = unknown, Query = unknown> extends Backend {
  ctx: RequestContext;
  body: Body;
  query: Query;
  /** A parameter of the path. */
  param(name: string): string;
  request: Request;
  /** For the status and headers. The handler returns the body. */
  response: Response;
}

/** A route below /api/v1. It is reached only with credentials, and its schemas validate the request. */
export interface Route<Body extends z.ZodType = z.ZodType, Query extends z.ZodType = z.ZodType> {
  method: 'get' | 'post' | 'put' | 'delete';
  path: string;
  summary: string;
  admin?: boolean;
  /** The code for a fault of Piper's own, in place of INTERNAL_ERROR. */
  faultCode?: string;
  body?: Body;
  query?: Query;
  /** What it answers with, for the OpenAPI document. Without one, the document promises only an object. */
  reply?: z.ZodType;
  /** Also for the document: its statuses when it succeeds (200 unless given), headers it reads, and its multipart form. */
  statuses?: readonly number[];
  headers?: readonly ('Idempotency-Key' | 'Prefer')[];
  form?: z.ZodType;
  /** Returns nothing only when it has sent the response itself. */
  handle(incoming: Incoming<z.output<Body>, z.output<Query>>): Promise<object | undefined> | object;
}

/** What a route that may start a workflow adds to its description. */
export const STARTS_WORK = { statuses: [200, 202], headers: ['Idempotency-Key', 'Prefer'] } as const;

export const route = <Body extends z.ZodType, Query extends z.ZodType>(definition: Route<Body, Query>): Route =>
  definition;

/** A WebSocket that sends each event as JSON, and closes after the last. */
export interface Stream {
  path: RegExp;
  /** Throws to refuse the socket. `params` are the path's groups. */
  open(
    backend: Backend,
    ctx: RequestContext,
    request: { params: string[]; query: URLSearchParams; signal: AbortSignal },
  ): Promise<AsyncIterable<object>>;
}

export const sessionId = z.string().min(1).max(200);

export const pageQuery = {
  limit: z.coerce.number().int().min(1).max(100).default(20),
  offset: z.coerce.number().int().min(0).max(1_000_000).default(0),
};
