const kinds = {
  malformed: { status: 400, category: 'user_input', code: 'MALFORMED_REQUEST' },
  invalid: { status: 422, category: 'user_input', code: 'VALIDATION_ERROR' },
  not_found: { status: 404, category: 'user_input', code: 'NOT_FOUND' },
  conflict: { status: 409, category: 'user_input', code: 'CONFLICT' },
  too_large: { status: 413, category: 'user_input', code: 'TOO_LARGE' },
  /** Past one of Piper's own hourly limits. */
  over_limit: { status: 429, category: 'user_input', code: 'RATE_LIMITED' },
  unauthenticated: { status: 401, category: 'authorization', code: 'UNAUTHENTICATED' },
  forbidden: { status: 403, category: 'authorization', code: 'FORBIDDEN' },
  /** A provider has no token for this user, or refuses it. */
  not_connected: { status: 424, category: 'integration', code: 'NOT_CONNECTED' },
  unsupported: { status: 422, category: 'integration', code: 'UNSUPPORTED' },
  /** Refused for now, and certainly not carried out. */
  rate_limited: { status: 429, category: 'integration', code: 'RATE_LIMITED' },
  /** No usable answer. A write may have been carried out, unless `neverSent` says otherwise. */
  unavailable: { status: 503, category: 'integration', code: 'UNAVAILABLE' },
  internal: { status: 500, category: 'processing', code: 'INTERNAL_ERROR' },
} as const;

export type ErrorKind = keyof typeof kinds;

interface ErrorOptions {
  code?: string;
  /** The outside service that failed, such as `github`. */
  provider?: string;
  retryAfterMs?: number;
  /** The request certainly never reached the provider, as when the connection was refused. */
  neverSent?: boolean;
  details?: Record<string, unknown>;
}

/** The one error that Piper throws on purpose. Its message is shown to the user and says what to do next. */
export class PiperError extends Error {
  override readonly name = 'PiperError';
  readonly kind: ErrorKind;
  readonly status: number;
  readonly category: string;
  readonly code: string;
  readonly provider?: string;
  readonly retryAfterMs?: number;
  readonly neverSent: boolean;
  readonly details?: Record<string, unknown>;

  constructor(kind: ErrorKind, message: string, options: ErrorOptions = {}) {
    super(message);
    this.kind = kind;
    this.status = kinds[kind].status;
    this.category = options.provider ? 'integration' : kinds[kind].category;
    this.code = options.code ?? kinds[kind].code;
    this.provider = options.provider;
    this.retryAfterMs = options.retryAfterMs;
    this.neverSent = options.neverSent ?? false;
    this.details = options.details;
  }

  /** Whether the same call can succeed later with nothing changed. */
  get retryable(): boolean {
    return this.kind === 'rate_limited' || this.kind === 'unavailable';
  }
}

export function isKind(error: unknown, ...wanted: ErrorKind[]): error is PiperError {
  return error instanceof PiperError && wanted.includes(error.kind);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
