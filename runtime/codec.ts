import type { Payload, PayloadCodec } from '@temporalio/common';
import type { Secrets } from '../db/secrets.js';
import { PiperError } from '../domain/errors.js';

const ENCODING = 'binary/piper-encrypted';
const BOUND_TO = 'temporal payload';

const bytes = (text: string, encoding?: BufferEncoding) => Buffer.from(text, encoding);
const textOf = (data: Uint8Array | null | undefined, encoding?: BufferEncoding) =>
  Buffer.from(data ?? []).toString(encoding);

/** A payload as Temporal's JSON has it, with its bytes in base64. */
export interface WirePayload {
  metadata?: Record<string, string>;
  data?: string;
}

export const toWire = ({ metadata, data }: Payload): WirePayload => ({
  metadata: Object.fromEntries(Object.entries(metadata ?? {}).map(([name, value]) => [name, textOf(value, 'base64')])),
  data: textOf(data, 'base64'),
});

export const fromWire = ({ metadata = {}, data = '' }: WirePayload): Payload => ({
  metadata: Object.fromEntries(Object.entries(metadata).map(([name, value]) => [name, bytes(value, 'base64')])),
  data: bytes(data, 'base64'),
});

/** Always decrypts, so that encryption can be turned on or off while workflows run. */
export function createCodec(secrets: Secrets, encrypts: boolean): PayloadCodec {
  const encrypt = (payload: Payload): Payload => ({
    metadata: { encoding: bytes(ENCODING) },
    data: bytes(secrets.seal(JSON.stringify(toWire(payload)), BOUND_TO)),
  });

  function decrypt(payload: Payload): Payload {
    if (textOf(payload.metadata?.encoding) !== ENCODING) return payload;
    const opened = secrets.open(textOf(payload.data), BOUND_TO);
    if (opened) return fromWire(JSON.parse(opened));
    throw new PiperError('invalid', 'A payload was encrypted with another key. Add that key to PIPER_OLD_SECRET_KEYS.');
  }

  return {
    encode: async (payloads) => (encrypts ? payloads.map(encrypt) : payloads),
    decode: async (payloads) => payloads.map(decrypt),
  };
}
