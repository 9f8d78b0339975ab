import { stat } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { done, reportCut } from '@ctx/core';
import { eventually, startProgram } from '@ctx/testing';
import express from 'express';
import { describe, expect, test } from 'vitest';
import { context } from '../src/express.ts';
import { type HandleOptions, handle, requestContext } from '../src/index.ts';
import { read } from './client.ts';
import { causeOf, frameworks, serveOn, starter } from './frameworks.ts';
import { limitsContract } from './limits-contract.ts';

describe.each(frameworks)('%s over %s', limitsContract);

test.each([0, -1, '10', 'soon', null, Number.NaN, true])('a limit of %s is refused', (value) => {
  for (const name of ['responseTimeout', 'idleTimeout']) {
    expect(() => handle(() => {}, { [name]: value })).toThrow(
      `${name} must be a duration above zero, such as "10s"`,
    );
  }
});

test('an onCancel that is not a function is refused', () => {
  expect(() => handle(() => {}, { onCancel: 'log' as never })).toThrow(/onCancel must be/);
});

test('a function gives each request its limit, and a mistake in it is a 500', async () => {
  const limits = ['1ms', undefined, 'soon'];
  const listener = handle((_ctx, _req, res) => delay(30).then(() => res.end()), {
    responseTimeout: () => limits.shift(),
    onError() {},
  });
  const { get } = await serveOn('HTTP/1.1', listener);
  expect((await get()).status).toBe(504);
  expect((await get()).status).toBe(200);
  expect((await get()).status).toBe(500);
});

describe.each(['HTTP/1.1', 'HTTP/2'] as const)('over %s', (protocol) => {
  test('flushHeaders begins the response, so idleTimeout takes over', async () => {
    let cause: Promise<string> | undefined;
    const listener = handle(
      (ctx, _req, res) => {
        cause = causeOf(ctx);
        res.flushHeaders();
      },
      { responseTimeout: 1, idleTimeout: 40 },
    );
    const { get } = await serveOn(protocol, listener);
    await expect(get()).rejects.toThrow();
    expect(await cause).toBe('IDLE_TIMEOUT');
  });

  test('a chunk that became ready during a stall of the event loop is not silence', async () => {
    const listener = handle(
      (_ctx, _req, res) =>
        setImmediate(() => {
          res.write('first, ');
          stat(import.meta.filename, () => res.end('second'));
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
        }),
      { idleTimeout: 50 },
    );
    const { get } = await serveOn(protocol, listener);
    expect(await get()).toMatchObject({ status: 200, text: 'first, second' });
  });

  test('requestContext takes the limits, and leaves the response to the handler', async () => {
    const { get } = await serveOn(protocol, (req, res) => {
      void causeOf(requestContext(req, res, { responseTimeout: 5 })).then((code) => res.end(code));
    });
    expect(await get()).toMatchObject({ status: 200, text: 'RESPONSE_TIMEOUT' });
  });
});

test.each<[HandleOptions, HandleOptions, string, number]>([
  [{ responseTimeout: '1h' }, { responseTimeout: 1 }, 'GET', 504],
  [{ responseTimeout: 1 }, { responseTimeout: '1h' }, 'GET', 504],
  [{ responseTimeout: 1 }, { interruptible: true }, 'POST', 504],
  [{ responseTimeout: 1 }, { timeout: '1h' }, 'POST', 200],
  [{ timeout: '1h' }, { responseTimeout: 1 }, 'POST', 200],
  [{ interruptible: true }, { responseTimeout: 1 }, 'POST', 504],
  [{ interruptible: false }, { responseTimeout: 1 }, 'GET', 200],
])('under %o, a route with %o answers a slow %s with %i', async (outer, inner, method, status) => {
  const app = express().use(context(outer), context(inner), async (req, res) => {
    await text(req);
    await (status === 504 ? done(req.ctx).then(() => new Promise(() => {})) : delay(20));
    res.end();
  });
  const sent = (await serveOn('HTTP/1.1', app)).open(method);
  sent.upload.end();
  expect((await read(sent)).status).toBe(status);
});

// The frameworks share one test, so that they also share the wait for `onCancel`.
test('onCancel hears once of each cancelled request, with its cut, and of no other', async () => {
  const heard: Record<string, object[]> = {};
  for (const [name, protocol, mount] of frameworks) {
    const errors: object[] = (heard[`${name} over ${protocol}`] = []);
    const steps = ['respond', 'fail', 'wait', 'wait'];
    const service = await starter(
      protocol,
      mount,
    )({
      async route(ctx) {
        const step = steps.shift();
        if (step === 'respond') return 'ok';
        if (step === 'fail') throw new Error('boom');
        const err = await done(ctx);
        await delay(10);
        const cut = { adapter: 'db', operation: 'query', phase: 'running', startedAt: 0 };
        reportCut(ctx, { ...cut, outcome: 'stopped' });
        throw err;
      },
      options: {
        responseTimeout: () => (steps.length === 2 ? 5 : undefined),
        onCancel: ({ cause, cut }) => errors.push({ cause, cut }),
      },
    });
    for (let count = 0; count < 3; count++) await service.get();
    const sent = service.start();
    await service.arrival(3);
    sent.leave();
  }
  const cut = expect.arrayContaining([expect.stringMatching(/^db query/)]);
  const expected = [
    { cause: { code: 'RESPONSE_TIMEOUT' }, cut },
    { cause: { code: 'CLIENT_DISCONNECTED' }, cut },
  ];
  await eventually(() =>
    expect(heard).toMatchObject(
      Object.fromEntries(Object.keys(heard).map((key) => [key, expected])),
    ),
  );
});

test("{ only: 'requests' } drops an unhandled responseTimeout", async () => {
  await using program = startProgram([`${import.meta.dirname}/unhandled-limit.fixture.ts`]);
  await program.waitFor(/status 504, still alive/);
});
