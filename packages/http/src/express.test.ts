import { createKey, remaining } from '@ctx/core';
import { current } from '@ctx/core/node';
import express from 'express';
import { expect, test, vi } from 'vitest';
import { read } from '../test/client.ts';
import { serveOn } from '../test/frameworks.ts';
import { context, contextErrors } from './express.ts';

test("after express.json, current() holds, and the parser's own 400 is an answer", async () => {
  const onError = vi.fn();
  const app = express().use(context({ onError }), express.json());
  app.post('/', (req, res) => void res.json([req.body, current() === req.ctx, !req.ctx.err]));
  const { open } = await serveOn('HTTP/1.1', app.use(contextErrors()));
  const post = (body: string) => {
    const sent = open('POST', { 'content-type': 'application/json' });
    sent.upload.write(body[0]);
    setTimeout(() => sent.upload.end(body.slice(1)), 5);
    return read(sent);
  };
  expect((await post('[1]')).text).toBe('[[1],true,true]');
  expect(await post('[1')).toMatchObject({ status: 400, text: expect.stringMatching(/JSON/) });
  expect(onError).not.toHaveBeenCalled();
});

test("an error's status is kept, but its message stays private unless it is exposed", async () => {
  const [onError, error] = [vi.fn(), Object.assign(new Error('secret'), { status: 502 })];
  const app = express().use(context({ onError }), () => Promise.reject(error), contextErrors());
  const { get } = await serveOn('HTTP/1.1', app);
  expect(await get()).toMatchObject({ status: 502, text: 'Bad Gateway' });
  expect(onError.mock.calls[0]?.[0]).toBe(error);
});

test('used again on a route, it narrows the context and keeps its values', async () => {
  const key = createKey<string>('id');
  const app = express().use(context({ timeout: '1h', headers: { 'x-id': key } }));
  app.get('/', context({ timeout: '1m' }), (req, res) => {
    res.json([req.ctx.value(key), remaining(req.ctx) <= 60_000]);
  });
  expect((await (await serveOn('HTTP/1.1', app)).get({ 'x-id': '7' })).text).toBe('["7",true]');
});
