// Import this before pg, which the instrumentation patches as it is loaded.
import { context, type Span, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { type ReadableSpan, TracerProvider } from '@opentelemetry/sdk-trace';
import { onTestFinished } from 'vitest';

const listeners = new Set<(span: ReadableSpan) => void>();
const unended = new Set<unknown>();
const processor = {
  onStart: (span: Span) => void unended.add(span),
  onEnd(span: ReadableSpan) {
    unended.delete(span);
    for (const listener of listeners) listener(span);
  },
  forceFlush: async () => {},
  shutdown: async () => {},
};
trace.setGlobalTracerProvider(new TracerProvider({ spanProcessors: [processor] }));
context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const instrumentation = new PgInstrumentation({ requireParentSpan: true });

type Config = NonNullable<ConstructorParameters<typeof PgInstrumentation>[0]>;

/** Traces what runs inside `inSpan` during this test, and collects the spans. */
export function traced(config: Config) {
  instrumentation.setConfig({ requireParentSpan: true, ...config });
  const spans: ReadableSpan[] = [];
  const collect = (span: ReadableSpan) => void spans.push(span);
  listeners.add(collect);
  unended.clear();
  onTestFinished(() => void listeners.delete(collect));
  return { spans, unended };
}

export function inSpan<T>(name: string, fn: () => Promise<T>): Promise<T> {
  return trace.getTracer('test').startActiveSpan(name, (span) => fn().finally(() => span.end()));
}
