import { background } from '@ctx/core';
import { eventually } from '@ctx/testing';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { IORedisInstrumentation } from '@opentelemetry/instrumentation-ioredis';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { beforeEach, describe, expect, test } from 'vitest';
import { bind, configure, subscribe, watch } from '../src/index.ts';
import { blocked, cancellable, drivers, expectWithdrawn, useServer } from '../test/rig.ts';
import { consumeJobs, note, writeAcrossCuts } from '../test/stress-scenarios.ts';

const rig = useServer();
const timeout = process.env.STRESS ? 1_800_000 : 300_000;

/** For each span of a call, by its id: its name, and how many commands were traced under it. */
const calls = new Map();
let open = 0;
let onCommand = () => {};
const spanProcessor = {
  onStart: () => open++,
  onEnd(span) {
    open--;
    const text = span.attributes['db.query.text'];
    if (!text) return;
    const hasFailed = span.status.code === SpanStatusCode.ERROR;
    onCommand({ text, hasFailed, call: calls.get(span.parentSpanContext.spanId) });
  },
  forceFlush: async () => {},
  shutdown: async () => {},
};
new NodeTracerProvider({ spanProcessors: [spanProcessor] }).register();
const instrumentation = new IORedisInstrumentation({
  enabled: false,
  dbStatementSerializer: (name, args) => [name, ...args].join(' '),
});
// Its module hook knows ioredis by that name only, and version 5 is installed under another.
for (const { Redis } of drivers) instrumentation.getModuleDefinitions()[0].patch(Redis);

function around(name, run) {
  return trace.getTracer('test').startActiveSpan(name, (span) => {
    const call = { name, succeeded: 0, hasFailed: false };
    calls.set(span.spanContext().spanId, call);
    const outcome = run();
    outcome.catch(() => (call.hasFailed = true)).finally(() => span.end());
    return outcome;
  });
}

function record() {
  const seen = [];
  onCommand = ({ call, text, hasFailed }) =>
    seen.push(`${call.name}: ${text}${hasFailed ? ' failed' : ''}`);
  return seen;
}

beforeEach(() => {
  calls.clear();
  open = 0;
});

describe.each(drivers)('$version', (driver) => {
  test.each(['allowed', 'denied'])(
    'a pop is one span of its own caller, UNBLOCK %s',
    async (unblock) => {
      const redis = await rig.connect(driver, unblock === 'denied' ? await rig.restricted() : {});
      configure(redis, { maxBlocking: 1 });
      const seen = record();
      const ctx = cancellable();
      const first = around('first', () => bind(ctx, redis).blpop('a', 0));
      const second = around('second', () => bind(background, redis).blpop('b', 0));
      await blocked(rig.admin);
      await expectWithdrawn(ctx, first);
      await rig.admin.rpush('b', 'job');
      await second;
      expect(seen).toEqual([
        expect.stringMatching(/^first: blpop a \S+ failed$/),
        expect.stringMatching(/^second: blpop b \S+$/),
      ]);
      await eventually(() => expect(open).toBe(0));
    },
  );

  test('watch and subscribe add no span that nobody asked for', async () => {
    const redis = await rig.connect(driver);
    const seen = record();
    await around('listener', () => subscribe(cancellable(), redis, 'a'));
    for (const name of ['first', 'second']) {
      await around(name, () => watch(background, redis, 'k', (_, client) => client.multi().exec()));
    }
    expect(seen).toEqual(
      ['first', 'second'].flatMap((name) =>
        ['watch k', 'multi', 'exec'].map((text) => `${name}: ${text}`),
      ),
    );
  });

  test.each([false, true])(
    'commands that wait for a lazy connection keep their parents, autopipelining %s',
    async (enableAutoPipelining) => {
      const redis = await rig.connect(driver, { lazyConnect: true, enableAutoPipelining });
      const seen = record();
      const ctx = cancellable();
      const [a, b, c] = [background, ctx, background].map((own, n) =>
        around(`${n}`, () => bind(own, redis).incr(`${n}`)),
      );
      await expectWithdrawn(ctx, b);
      await Promise.all([a, c]);
      expect(seen.sort()).toEqual(['0: incr 0', '1: incr 1 failed', '2: incr 2']);
    },
  );

  test.each(['allowed', 'denied'])(
    'the job stress test holds, UNBLOCK %s',
    { timeout },
    async (unblock) => {
      onCommand = ({ call, hasFailed }) => (call.succeeded += hasFailed ? 0 : 1);
      await consumeJobs(rig, driver, { unblock, around });
      const wrong = [...calls.values()].filter(
        ({ succeeded, hasFailed }) => succeeded !== (hasFailed ? 0 : 1),
      );
      expect({ wrong, open }).toEqual({ wrong: [], open: 0 });
    },
  );

  test.each([false, true])(
    'the ghost-write stress test holds, autopipelining %s',
    { timeout },
    async (enableAutoPipelining) => {
      const figures = { spans: 0, wrongParents: 0 };
      onCommand = ({ call, text }) => {
        figures.spans++;
        if (!/^(multi|exec)$/.test(text) && !text.endsWith(` ${call.name}`)) figures.wrongParents++;
      };
      await writeAcrossCuts(rig, driver, { enableAutoPipelining, around });
      note(figures);
      expect(figures.spans).toBeGreaterThanOrEqual(calls.size / 2);
      expect(figures.wrongParents).toBe(0);
      await eventually(() => expect(open).toBe(0));
    },
  );
});
