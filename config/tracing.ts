import { createRequire } from 'node:module';
import type { Attributes } from '@opentelemetry/api';
import type { Settings } from './settings.js';

export interface Span {
  /** The W3C header that makes another span this one's child. It travels to activities in the job. */
  traceparent: string;
  /** Like logs, names and attributes hold no user's words. */
  end(name: string, attributes: Attributes, failed: boolean): void;
}

export interface Tracing {
  start(kind: 'SERVER' | 'CONSUMER', traceparent: unknown): Span;
  close(): Promise<void>;
}

/** Undefined unless a collector is set, and only then is OpenTelemetry loaded. */
export function openTracing({
  OTEL_EXPORTER_OTLP_ENDPOINT: endpoint,
  OTEL_SERVICE_NAME,
}: Settings): Tracing | undefined {
  if (!endpoint) return undefined;
  const load = createRequire(import.meta.url);
  const { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace }: typeof import('@opentelemetry/api') =
    load('@opentelemetry/api');
  const { BasicTracerProvider, BatchSpanProcessor }: typeof import('@opentelemetry/sdk-trace-base') = load(
    '@opentelemetry/sdk-trace-base',
  );
  const { OTLPTraceExporter }: typeof import('@opentelemetry/exporter-trace-otlp-http') = load(
    '@opentelemetry/exporter-trace-otlp-http',
  );
  const { resourceFromAttributes }: typeof import('@opentelemetry/resources') = load('@opentelemetry/resources');
  const provider = new BasicTracerProvider({
    resource: resourceFromAttributes({ 'service.name': OTEL_SERVICE_NAME }),
    spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter({ url: `${endpoint}/v1/traces` }))],
  });
  const tracer = provider.getTracer('piper');

  return {
    start(kind, parent) {
      const [, parentTrace, parentSpan = '', flags = ''] =
        /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/.exec(String(parent)) ?? [];
      const remote = { spanId: parentSpan, traceFlags: Number.parseInt(flags, 16), isRemote: true };
      const context = parentTrace
        ? trace.setSpanContext(ROOT_CONTEXT, { ...remote, traceId: parentTrace })
        : ROOT_CONTEXT;
      const span = tracer.startSpan(kind, { kind: SpanKind[kind] }, context);
      const { traceId, spanId, traceFlags } = span.spanContext();
      return {
        traceparent: `00-${traceId}-${spanId}-0${traceFlags & 1}`,
        end: (name, attributes, failed) =>
          span
            .updateName(name)
            .setAttributes(attributes)
            .setStatus({ code: failed ? SpanStatusCode.ERROR : SpanStatusCode.UNSET })
            .end(),
      };
    },
    // A collector that is away must not fail a shutdown.
    close: () => provider.shutdown().catch(() => {}),
  };
}
