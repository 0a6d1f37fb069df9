import type { UploadOptions } from './options.js';

declare const XMLHttpRequest:
  | undefined
  | (new () => EventTarget & {
      upload: { onprogress(event: { loaded: number; total: number }): void };
      status: number;
      responseText: string;
      open(method: string, url: string): void;
      setRequestHeader(name: string, value: string): void;
      send(form: FormData): void;
      abort(): void;
    });

const CHUNK_BYTES = 64 * 1024;

async function sendAsStream(url: string, headers: Record<string, string>, form: FormData, options: UploadOptions) {
  const encoded = new Response(form);
  const type = encoded.headers.get('Content-Type') ?? '';
  const bytes = new Uint8Array(await encoded.arrayBuffer());
  let sent = 0;
  const body = new ReadableStream({
    pull(stream) {
      stream.enqueue(bytes.subarray(sent, sent + CHUNK_BYTES));
      sent = Math.min(sent + CHUNK_BYTES, bytes.length);
      options.onProgress?.(sent, bytes.length);
      if (sent === bytes.length) stream.close();
    },
  });
  const init = { method: 'POST', headers: { ...headers, 'Content-Type': type }, body, duplex: 'half' as const };
  return fetch(url, { ...init, signal: options.signal });
}

/** Posts a form and reports its progress, which a browser does only for XMLHttpRequest. */
export function sendForm(
  url: string,
  headers: Record<string, string>,
  form: FormData,
  options: UploadOptions,
): Promise<Response> {
  if (typeof XMLHttpRequest === 'undefined') return sendAsStream(url, headers, form, options);
  const request = new XMLHttpRequest();
  return new Promise((resolve, reject) => {
    request.open('POST', url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => options.onProgress?.(loaded, total);
    request.addEventListener('loadend', () =>
      request.status
        ? resolve(new Response(request.responseText || null, { status: request.status }))
        : reject(new Error('The upload was cut short.')),
    );
    options.signal?.addEventListener('abort', () => request.abort());
    request.send(form);
  });
}
