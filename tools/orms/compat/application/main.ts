import { createServer } from 'node:http';
import { background, createKey } from '@ctx/core';
import { current, withShutdown } from '@ctx/core/node';
import { serve } from '@ctx/http';
import { context, contextErrors } from '@ctx/http/express';
import { trace } from '@opentelemetry/api';
import compression from 'compression';
import express from 'express';
import session from 'express-session';
import pino from 'pino';
import { connection } from '../../src/recipes/clients.ts';
import { pool, prisma } from '../../src/recipes/prisma.ts';
import { routes } from './routes.ts';

const requestIdKey = createKey('request id');
const mixin = () => ({
  requestId: current()?.value(requestIdKey),
  traceId: trace.getActiveSpan()?.spanContext().traceId,
});
const log = pino({ mixin }, pino.destination({ sync: true }));

const app = express();
app.use(
  context({
    timeout: '2m',
    headers: { 'x-request-id': requestIdKey },
    onError: (err) => log.error({ err }, 'unexpected'),
  }),
);
app.use(compression());
app.use(session({ secret: 'test', resave: false, saveUninitialized: false }));
// A route whose COMMIT finishes just past the deadline still answers 200, but its request has ended.
app.use((req, res, next) => {
  const json = res.json.bind(res);
  res.json = (body) => {
    json(body);
    if (!req.ctx.err) log.info({ order: body.order }, 'answered in time');
  };
  next();
});
app.use(routes(log));
app.use(contextErrors());

await prisma.note.count();
const server = createServer(app).on('listening', () => log.info(`port ${server.address().port}`));
await serve(withShutdown(background), server, { host: '127.0.0.1' });
await Promise.all([pool.end(), connection.quit()]);
