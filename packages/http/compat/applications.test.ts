import { background, type Context, withCancel } from '@ctx/core';
import { eventually, seed, stressSize } from '@ctx/testing';
import compression from 'compression';
import express from 'express';
import session from 'express-session';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { context } from '../src/express.ts';
import { read } from '../test/client.ts';
import { causeOf, serveOn } from '../test/frameworks.ts';
import { applications } from './applications.ts';

const FILE =
  '--b\r\nContent-Disposition: form-data; name="f"; filename="f.txt"\r\n\r\ncontent\r\n--b--\r\n';
const JSON_BODY = { type: 'application/json', body: '{"a":[1,2,3],"b":"some text"}' };
const FORM_BODY = { type: 'multipart/form-data; boundary=b', body: FILE };

const requests = fc.record({
  method: fc.constantFrom('GET', 'GET', 'HEAD', 'POST'),
  path: fc.oneof(
    {
      weight: 4,
      arbitrary: fc.constantFrom(
        '/parsed',
        '/events',
        '/moved',
        '/empty',
        '/denied',
        '/middleware.ts',
        '/none',
      ),
    },
    { weight: 1, arbitrary: fc.nat(200_000).map((size) => `/page/${size}`) },
  ),
  upload: fc.constantFrom(JSON_BODY, FORM_BODY, { ...JSON_BODY, body: '{' }),
  headers: fc.record(
    {
      'accept-encoding': fc.constant('identity'),
      range: fc.constantFrom('bytes=5-9', 'bytes=9999999-'),
      'if-none-match': fc.constant('*'),
    },
    { requiredKeys: [] },
  ),
});

describe.each(applications)('%s under its usual middleware', (name, build) => {
  test('with a live context, status, headers and body are those of the app without ctx', async () => {
    const services = [
      await serveOn('HTTP/1.1', await build()),
      await serveOn('HTTP/1.1', await build({ timeout: '1h', onError() {} })),
    ];
    const statuses = new Set();
    const property = fc.asyncProperty(requests, async ({ method, path, upload, headers }) => {
      const answers = services.map(async ({ open }) => {
        const isPost = method === 'POST';
        const sent = open(method, {
          ':path': path,
          ...headers,
          ...(isPost && { 'content-type': upload.type }),
        });
        sent.upload.end(isPost ? upload.body : undefined);
        const answer = await read(sent);
        statuses.add(answer.status);
        return { ...answer, headers: { ...answer.headers, date: undefined } };
      });
      const [without, withCtx] = await Promise.all(answers);
      expect(withCtx).toEqual(without);
    });
    await fc.assert(property, { seed, numRuns: stressSize(150, 3000) });
    expect([...statuses]).toEqual(expect.arrayContaining([200, 204, 302, 401, 404]));
  });

  // Koa's body parser takes no files.
  describe.each(name === 'Koa' ? [JSON_BODY] : [JSON_BODY, FORM_BODY])(
    'an upload of $type',
    ({ type, body }) => {
      async function upload() {
        const [parent, seen, onError] = [withCancel(background), [] as Context[], vi.fn()];
        const service = await serveOn('HTTP/1.1', await build({ parent, onError }, seen));
        const sent = service.open('POST', {
          ':path': '/parsed',
          'content-type': type,
          'content-length': `${body.length}`,
        });
        sent.upload.write(body.slice(0, -12));
        const ctx = await eventually(() => seen[0] ?? expect.fail('no request'));
        // A whole request, which the same middleware has had time to pass on.
        const settle = () => service.get({ ':path': '/empty' });
        await settle();
        return { sent, ctx, parent, onError, settle };
      }

      test('leaves current() right', async () => {
        const { sent } = await upload();
        sent.upload.end(body.slice(-12));
        expect(JSON.parse((await read(sent)).text).at(-1)).toBe(true);
      });

      test('that its client drops is not reported', async () => {
        const { sent, ctx, onError, settle } = await upload();
        sent.leave();
        expect(await causeOf(ctx)).toBe('CLIENT_DISCONNECTED');
        await settle();
        expect(onError.mock.calls.map(([error]) => error)).toEqual([]);
      });

      test('that is taken over halfway is not reported', async () => {
        const { sent, parent, onError, settle } = await upload();
        parent.cancel();
        expect((await read(sent)).status).toBe(503);
        await eventually(() => expect(sent.upload.destroyed).toBe(true));
        await settle();
        expect(onError.mock.calls.map(([error]) => error)).toEqual([]);
      });
    },
  );
});

test('a silent session store does not hold back the 504, and is still told to save', async () => {
  const store = Object.assign(new session.MemoryStore(), { set: vi.fn() });
  const app = express().use(context({ timeout: 200 }), compression({ threshold: 0 }));
  app.use(session({ secret: 'secret', store, resave: false, saveUninitialized: true }), () => {});
  const { get } = await serveOn('HTTP/1.1', app);
  expect(await get()).toMatchObject({ status: 504, text: 'context deadline exceeded' });
  expect(store.set).toHaveBeenCalledOnce();
});
