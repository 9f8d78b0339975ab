// Loaded before the application, as OpenTelemetry asks. Prints each span as a line of JSON.
import { createRequire } from 'node:module';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { IORedisInstrumentation } from '@opentelemetry/instrumentation-ioredis';
import { PgInstrumentation } from '@opentelemetry/instrumentation-pg';
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import pino from 'pino';

const out = pino.destination({ sync: true });
const processor = {
  onStart() {},
  onEnd(span) {
    const { instrumentationScope, attributes } = span;
    const { traceId } = span.spanContext();
    out.write(`${JSON.stringify({ span: instrumentationScope.name, traceId, attributes })}\n`);
  },
  async forceFlush() {},
  async shutdown() {},
};
new NodeTracerProvider({ spanProcessors: [processor] }).register();
new HttpInstrumentation();
new UndiciInstrumentation();
new IORedisInstrumentation();
new PgInstrumentation({ enhancedDatabaseReporting: true });
// The instrumentations patch a module when it is required, not when it is imported.
for (const name of ['node:http', 'pg', 'ioredis']) createRequire(import.meta.url)(name);
