// Requests that a Lambda wrapper or a unit test has made.
import { EventEmitter } from 'node:events';
import serverlessExpress from '@codegenie/serverless-express';
import { background, type Context, withCancel } from '@ctx/core';
import { eventually } from '@ctx/testing';
import express from 'express';
import { createMocks } from 'node-mocks-http';
import serverless from 'serverless-http';
import { describe, expect, test } from 'vitest';
import { context, contextErrors } from '../src/express.ts';
import { handle } from '../src/index.ts';
import { causeOf } from '../test/frameworks.ts';

const event = (path: string, headers = {}) => ({
  version: '2.0',
  routeKey: '$default',
  rawPath: path,
  rawQueryString: '',
  headers,
  requestContext: { http: { method: 'GET', path, sourceIp: '127.0.0.1' } },
});

describe.each([
  ['serverless-http', (app) => serverless(app)],
  [
    'serverless-express',
    (app) => (serverlessExpress as Function)({ app, logSettings: { level: 'none' } }),
  ],
])('under %s', (_name, wrap) => {
  function build() {
    const [parent, contexts] = [withCancel(background), [] as Context[]];
    const app = express().use(
      context({ parent }),
      (req, _res, next) => (contexts.push(req.ctx), next()),
    );
    app.get('/', (req, res) => void setImmediate(() => res.send(`live ${!req.ctx.err}`)));
    app.get('/hang', () => {});
    app.get('/half', (_req, res) => void (res.write('half'), setImmediate(parent.cancel)));
    const lambda = wrap(app.use(contextErrors()));
    return { contexts, invoke: (path: string, headers = {}) => lambda(event(path, headers), {}) };
  }

  test('a request is served, and its context ends', async () => {
    const { invoke, contexts } = build();
    expect(await invoke('/')).toMatchObject({ statusCode: 200, body: 'live true' });
    expect(await causeOf(contexts[0] as Context)).toBe('RESPONSE_FINISHED');
  });

  test('the deadline applies', async () => {
    const answer = await build().invoke('/hang', { 'grpc-timeout': '50m' });
    expect(answer).toMatchObject({ statusCode: 504, body: 'context deadline exceeded' });
  });

  test('an invocation whose response is aborted fails', async () => {
    const outcome = await build()
      .invoke('/half')
      .then(({ statusCode }) => statusCode, String);
    expect(`${outcome}`).toMatch(/^500$|cut short/);
  });
});

describe.each([{}, { eventEmitter: EventEmitter }])('with node-mocks-http and %o', (options) => {
  test('a request is served, and its context ends', async () => {
    const { req, res } = createMocks({}, options);
    let ctx = background;
    handle((own) => ((ctx = own), res.end(`live ${!own.err}`)), { timeout: '1h' })(req, res);
    expect(res._getData()).toBe('live true');
    expect(await causeOf(ctx)).toBe('RESPONSE_FINISHED');
  });

  test('the deadline applies', async () => {
    const { req, res } = createMocks({}, options);
    context({ timeout: 20 })(req, res, () => {});
    await eventually(() => {
      expect(res.statusCode).toBe(504);
      expect(res._getData()).toBe('context deadline exceeded');
    });
  });
});
