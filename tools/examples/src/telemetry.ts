// Turns each call that a context cut into an OpenTelemetry span event and a count.
import { subscribe } from 'node:diagnostics_channel';
import { createServer } from 'node:http';
import { background, type CutMessage, withCancel } from '@ctx/core';
import { fetch } from '@ctx/fetch';
import { metrics, trace } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { urlOf } from './loopback.ts';

// Your application has its own exporters. These keep everything in memory.
const spans = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }).register();
const reader = new (class extends MetricReader {
  protected async onForceFlush(): Promise<void> {}
  protected async onShutdown(): Promise<void> {}
})();
metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));

// The part to copy.
const cuts = metrics.getMeter('ctx').createCounter('ctx.cuts');
subscribe('ctx.cut', (message) => {
  const { adapter, operation, phase, outcome, elapsed, error } = message as CutMessage;
  const attributes = { adapter, operation, phase, outcome, reason: error.name };
  cuts.add(1, attributes);
  trace.getActiveSpan()?.addEvent('ctx.cut', { ...attributes, elapsed });
});

// Two requests wait for a server that never answers, and one cancel cuts both.
using app = withCancel(background);
let arrived = 0;
const server = createServer(() => ++arrived === 2 && app.cancel()).listen(0, '127.0.0.1');
const url = await urlOf(server);
const request = (name: string) =>
  trace.getTracer('example').startActiveSpan(name, async (span) => {
    await fetch(app, url).catch(() => {});
    span.end();
  });
await Promise.all([request('first'), request('second')]);
server.close().closeAllConnections();

for (const { name, events } of spans.getFinishedSpans()) {
  for (const event of events) console.log(`${name}: ${event.name}`, event.attributes?.adapter);
}
const [counter] = (await reader.collect()).resourceMetrics.scopeMetrics[0]?.metrics ?? [];
console.log(counter?.descriptor.name, counter?.dataPoints[0]?.value);

// Output:
// first: ctx.cut fetch
// second: ctx.cut fetch
// ctx.cuts 2
