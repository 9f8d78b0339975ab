import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { PassThrough, promises, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { background, type Context, createKey, done, onDone, withCancel } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { GET, rawSocket, read } from './client.ts';
import { serveOn } from './frameworks.ts';
import { handle } from '../src/handle.ts';

const boom = new Error('boom');
const fail = () => {
  throw boom;
};

describe.each(['HTTP/1.1', 'HTTP/2'] as const)('over %s', (protocol) => {
  test('a callback that writes after the 504 throws nothing', async () => {
    let late = () => {};
    const listener = handle((_ctx, _req, res) => {
      late = () => res.setHeader('x-a', '1').writeHead(200).end('late');
    });
    const { get } = await serveOn(protocol, listener);
    expect((await get({ 'grpc-timeout': '100m' })).status).toBe(504);
    expect(late).not.toThrow();
  });

  test('an error response keeps CORS headers, and drops those about the body', async () => {
    const onError = vi.fn();
    const listener = handle(
      (_ctx, _req, res) => {
        res.setHeader('access-control-allow-origin', '*');
        res.setHeader('content-encoding', 'gzip');
        fail();
      },
      { onError },
    );
    const { status, headers, text } = await (await serveOn(protocol, listener)).get();
    expect(status).toBe(500);
    expect(text).toBe('Internal Server Error');
    expect(headers).toMatchObject({
      'access-control-allow-origin': '*',
      'cache-control': 'no-store',
    });
    expect(headers).not.toHaveProperty('content-encoding');
    expect(onError.mock.calls).toMatchObject([
      [boom, { err: { cause: { code: 'HANDLER_FAILED' } } }, { url: '/' }],
    ]);
  });

  test('an error halfway through a response aborts it', async () => {
    let breakOff = (_error: Error) => {};
    const listener = handle(
      (_ctx, _req, res) => {
        res.write('half');
        return new Promise((_, reject) => (breakOff = reject));
      },
      { onError() {} },
    );
    const { body } = await (await serveOn(protocol, listener)).start().response;
    breakOff(boom);
    await expect(text(body)).rejects.toThrow(/aborted|INTERNAL_ERROR/);
  });

  test.each([
    ['end', (res: ServerResponse) => Object.assign(res, { statusCode: 500 }).end('oops')],
    ['writeHead', (res: ServerResponse) => res.writeHead(500).end('oops')],
    [
      'write',
      (res: ServerResponse) => (Object.assign(res, { statusCode: 500 }).write('oops'), res.end()),
    ],
  ])(
    "a router's 500 for the deadline, by %s, is 504 or what respond writes",
    async (_by, caught) => {
      for (const respond of [undefined, () => ({ body: 'late' })]) {
        const listener = handle((ctx, _req, res) => done(ctx).then(() => caught(res)), {
          timeout: 100,
          respond,
        });
        const answer = await (await serveOn(protocol, listener)).get();
        expect(answer).toMatchObject({ status: 504, text: respond ? 'late' : 'oops' });
      }
    },
  );

  test('a response with only a head is aborted after that head, and closes unfinished', async () => {
    using parent = withCancel(background);
    const closes: boolean[] = [];
    const listener = handle(
      (_ctx, _req, res) => {
        res.writeHead(200).on('close', () => closes.push(res.writableEnded));
        setImmediate(parent.cancel);
      },
      { parent },
    );
    const { status, body } = await (await serveOn(protocol, listener)).start().response;
    await expect(text(body)).rejects.toThrow(/aborted|INTERNAL_ERROR/);
    await eventually(() => {
      expect(status).toBe(200);
      expect(closes).toEqual([false]);
    });
  });

  test('a deadline during a stalled upload sends 504, and frees the reader', async () => {
    let isFree = false;
    const listener = handle((_ctx, req) => text(req).finally(() => (isFree = true)), {
      timeout: 100,
    });
    const sent = (await serveOn(protocol, listener)).open('POST');
    sent.upload.write('some');
    expect((await read(sent)).status).toBe(504);
    await eventually(() => expect(isFree).toBe(true));
  });

  test("a pipeline that stops reading an upload at the context's end leaves room for the error response", async () => {
    const listener = handle(
      ({ signal }, req) => promises.pipeline(req, new PassThrough(), { signal }),
      { timeout: 100 },
    );
    const sent = (await serveOn(protocol, listener)).open('POST');
    sent.upload.write('some');
    expect((await read(sent)).status).toBe(504);
  });

  describe('a stream that is piped with no listener for its errors', () => {
    async function piped(bind: (ctx: Context) => Context) {
      const [source, onError] = [new PassThrough(), vi.fn()];
      const listener = handle(
        (ctx, _req, res) => (onDone(bind(ctx), (err) => source.destroy(err)), source.pipe(res)),
        { onError },
      );
      source.write('half');
      const sent = (await serveOn(protocol, listener)).start();
      return { source, sent, onError, body: (await sent.response).body };
    }

    test('fails quietly when the client disconnects', async () => {
      const { source, sent, onError } = await piped((ctx) => ctx);
      sent.leave();
      await eventually(() => expect(source.closed).toBe(true));
      expect(source.errored?.name).toBe('AbortError');
      expect(onError).not.toHaveBeenCalled();
    });

    test("aborts the response when a step's own context ends", async () => {
      using step = withCancel(background);
      const { body, onError } = await piped(() => step);
      step.cancel();
      await expect(text(body)).rejects.toThrow(/aborted|INTERNAL_ERROR/);
      expect(onError).toHaveBeenCalledOnce();
    });

    test('still throws any other error', async () => {
      const { source } = await piped(() => background);
      expect(() => source.emit('error', boom)).toThrow(boom);
    });
  });

  describe('a response that was taken over', () => {
    async function takenOver(prepare = (_res: ServerResponse) => {}) {
      using parent = withCancel(background);
      const responses: ServerResponse[] = [];
      const listener = handle((_ctx, _req, res) => (prepare(res), responses.push(res)), { parent });
      const running = (await serveOn(protocol, listener)).get();
      const res = await eventually(() => responses[0] ?? expect.fail('no request'));
      parent.cancel();
      await Promise.all([running, once(res, 'close')]);
      return res;
    }
    const endless = () =>
      new Readable({
        read() {
          this.push('x');
        },
      });

    test('says that it is closed, and keeps its status', async () => {
      const res = await takenOver();
      res.statusCode = 200;
      expect(res.statusCode).toBe(503);
      expect(res.writableEnded).toBe(true);
      expect(res.write('x')).toBe(false);
      if (protocol === 'HTTP/1.1') {
        expect(res.destroyed).toBe(true);
        expect(res.closed).toBe(true);
      }
      const error = await new Promise((resolve) => res.write('x', resolve));
      expect(error).toMatchObject({ code: 'ERR_STREAM_DESTROYED' });
    });

    test('closes what is piped into it, before or after', async () => {
      const [early, late] = [new PassThrough(), endless()];
      const res = await takenOver((response) => early.pipe(response));
      late.pipe(res);
      await expect(promises.pipeline(endless(), res)).rejects.toThrow();
      await eventually(() => expect([early, late].filter(({ closed }) => !closed)).toEqual([]));
    });

    test('leaves a source to its other readers', async () => {
      const [shared, other] = [new PassThrough(), new PassThrough()];
      shared.pipe(other);
      shared.pipe(await takenOver((res) => shared.pipe(res)));
      await new Promise(setImmediate);
      shared.end('news');
      expect(await text(other)).toBe('news');
    });

    test('fails a loop that waits for drain', async () => {
      const res = await takenOver();
      const loop = async () => {
        for (;;) if (!res.write('x')) await once(res, 'drain');
      };
      await expect(loop()).rejects.toMatchObject({ code: 'ERR_STREAM_DESTROYED' });
    });
  });

  test('once the parent has ended, requests get 503', async () => {
    const parent = withCancel(background);
    parent.cancel();
    const { get } = await serveOn(protocol, handle(fail, { parent }));
    expect((await get()).status).toBe(503);
  });
});

test('an onError that fails is logged, with the error it was given', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const failure = new Error('no logger');
  const { get } = await serveOn(
    'HTTP/1.1',
    handle(fail, { onError: () => Promise.reject(failure) }),
  );
  expect((await get()).status).toBe(500);
  expect(logged.mock.calls).toMatchObject([[{ errors: [boom, failure] }]]);
});

test.each([
  ['5s', /options must be an object/],
  [{ timeout: '5' }, /expected a duration/],
  [{ parent: {} }, /parent must be a context/],
  [{ headers: { 'x a': createKey('a') } }, /Header name/],
  [{ headers: { 'x-a': 'a' } }, /expected a key/],
  [{ maxValueLength: 0 }, /positive integer/],
  [{ onError: true }, /onError must be a function/],
  [{ respond: {} }, /respond must be a function/],
  [{ interruptible: 'GET' }, /interruptible must be/],
])('%j throws before any request', (options, message) => {
  expect(() => handle(fail, options as never)).toThrow(message);
});

test("an earlier response on the connection does not pass for an upgrade's handshake", async () => {
  using parent = withCancel(background);
  const responses: { end(text: string): unknown }[] = [];
  const { port } = await serveOn(
    'HTTP/1.1',
    handle((_ctx, _req, res) => responses.push(res), { parent }),
  );
  const client = await rawSocket(port, GET + GET.replace('\r\n', '\r\nupgrade: h2c\r\n'));
  await eventually(() => expect(responses).toHaveLength(2));
  responses[0]?.end('first');
  await eventually(() => expect(client.received).toMatch(/first$/));
  parent.cancel();
  await eventually(() => expect(client.received).toMatch(/firstHTTP\/1.1 503/));
});

test("early hints do not pass for an upgrade's handshake", async () => {
  using parent = withCancel(background);
  const link = '</a.css>; rel=preload; as=style';
  const { port } = await serveOn(
    'HTTP/1.1',
    handle((_ctx, _req, res) => res.writeEarlyHints({ link }), { parent }),
  );
  const client = await rawSocket(port, GET.replace('\r\n', '\r\nupgrade: h2c\r\n'));
  await eventually(() => expect(client.received).toMatch(/^HTTP\/1.1 103/));
  parent.cancel();
  await eventually(() => expect(client.received).toMatch(/HTTP\/1.1 503/));
});
