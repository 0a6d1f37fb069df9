/** Piper refused a request, or could not be reached (status 0). The message says what to do next. */
export class PiperClientError extends Error {
  override readonly name = 'PiperClientError';
  readonly status: number;
  readonly code: string;
  /** For a write that may have started, `idempotency_key` is the key to send it again with. */
  readonly details: Record<string, unknown>;

  constructor(status: number, code: string, message: string, details: Record<string, unknown> = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.details = details;
  }
}
