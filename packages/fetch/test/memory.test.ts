import { getEventListeners } from 'node:events';
import { createServer } from 'node:http';
import { background, withTimeout } from '@ctx/core';
import { eventually, heapUsed, stressSize } from '@ctx/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bind, fetch } from '../src/index.ts';
import { agent, cancellable, listen, senders, startOrigin } from './rig.ts';

const calls = stressSize(3_000, 100_000);
const WORKERS = 8;

describe.each(senders)('%s', (name, send) => {
  test.each(['read', 'dropped'])(
    'calls under one context keep nothing, bodies %s',
    async (fate) => {
      const origin = await listen(createServer((_, res) => res.end('ok')));
      const warnings: Error[] = [];
      const onWarning = (warning: Error) => warnings.push(warning);
      process.on('warning', onWarning);
      onTestFinished(() => void process.off('warning', onWarning));
      using ctx = withTimeout(background, '1h');
      const options = { dispatcher: agent({ connections: WORKERS }), signal: ctx.signal };
      const run = async (count: number) => {
        const worker = async () => {
          for (let call = 0; call < count / WORKERS; call++) {
            const response = await send(ctx, origin.url, options);
            if (fate === 'read') await response.text();
          }
        };
        await Promise.all(Array.from({ length: WORKERS }, worker));
        return heapUsed();
      };

      const before = await run(1_000);
      const kept = (await run(calls)) - before;
      if (process.env.STRESS) console.log(name, fate, { calls, kept });
      // Compiled code comes and goes. Calls that stayed subscribed would keep several times this.
      expect(kept).toBeLessThan(1_500_000);
      expect(getEventListeners(ctx.signal, 'abort')).toEqual([]);
      expect(warnings).toEqual([]);
      expect(origin.accepted).toBe(WORKERS);
    },
  );
});

test('a response that is dropped while its body arrives is closed when it is collected', async () => {
  const origin = await startOrigin();
  using ctx = withTimeout(background, '1h');
  await fetch(ctx, `${origin.url}/flood`).then(() => {});
  await eventually(async () => {
    await heapUsed();
    expect(origin.seen[0]?.socket.destroyed).toBe(true);
  });
});

test.each([
  ['read', 'ok', (response: Response) => response.text()],
  ['dropped', 'ok', () => {}],
  ['empty', '', () => {}],
])('bind keeps nothing under one context, bodies %s', async (_, text, use) => {
  const origin = await listen(createServer((_, res) => res.end(text)));
  const [ctx, { signal }] = [cancellable(), new AbortController()];
  const bound = bind(ctx);
  for (let call = 0; call < 20; call++) await bound(origin.url, { signal }).then(use);
  // A call lets go of its context and its signal together.
  await eventually(async () => {
    await heapUsed();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});
