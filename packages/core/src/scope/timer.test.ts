import { setTimeout as delay } from 'node:timers/promises';
import { heapUsed, seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clearTimer, setTimerRef, setTimer } from './timer.ts';
import { background, done, onDone, withTimeout } from '../index.ts';

const nativeTimers = () =>
  process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

test('each timer fires once, and a cleared one never', async () => {
  const timer = fc.record({ ms: fc.double({ min: -3, max: 3, noNaN: true }), keep: fc.boolean() });
  const property = fc.asyncProperty(fc.array(timer, { size: 'medium' }), async (plans) => {
    const now = performance.now();
    const fired = [];
    const timers = plans.map(({ ms }) =>
      setTimer(now + ms, now, { onTimer: () => fired.push(now + ms) }),
    );
    for (const [index, { keep }] of plans.entries()) if (!keep) clearTimer(timers[index]);
    await new Promise((resolve) => setTimeout(resolve, 5));
    const kept = plans.filter(({ keep }) => keep).map(({ ms }) => now + ms);
    expect(fired.sort()).toEqual(kept.sort());
  });
  await fc.assert(property, { seed, numRuns: 50 });
});

test("the timers of one millisecond share a native timer, which is ref'd while one of them is", () => {
  const before = nativeTimers();
  const now = Math.ceil(performance.now());
  for (let round = 0; round < 2; round++) {
    const timers = [0.1, 0.2, 0.3].map((ms) => setTimer(now + 1e6 + ms, now, { onTimer() {} }));
    expect(nativeTimers()).toBe(before);
    for (const timer of timers) setTimerRef(timer, true);
    expect(nativeTimers()).toBe(before + 1);
    clearTimer(timers[0]);
    setTimerRef(timers[1], false);
    expect(nativeTimers()).toBe(before + 1);
    clearTimer(timers[2]);
    expect(nativeTimers()).toBe(before);
    clearTimer(timers[1]);
  }
});

test('the timers of withdrawn deadlines do not pile up', async () => {
  const before = await heapUsed();
  for (let ms = 0; ms < 10_000; ms++) onDone(withTimeout(background, 1e6 + ms), () => {})();
  expect((await heapUsed()) - before).toBeLessThan(700_000);
});

test('after a stall, deadlines and other timers pass in order, with microtasks between', async () => {
  const order = [];
  const waits = [
    done(withTimeout(background, 5))
      .then(() => 'early deadline')
      .then((name) => order.push(name)),
    delay(10).then(() => order.push('timer')),
    new Promise((resolve) =>
      onDone(withTimeout(background, 15), () => resolve(order.push('late deadline'))),
    ),
  ];
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  await Promise.all(waits);
  expect(order).toEqual(['early deadline', 'timer', 'late deadline']);
});

test('a spell of fake timers leaves real deadlines working', async () => {
  const { setTimeout: realTimeout } = globalThis;
  const stop = onDone(withTimeout(background, 1), () => {});
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  await new Promise((resolve) => realTimeout(resolve, 5));
  stop();
  vi.useRealTimers();
  expect((await done(withTimeout(background, 5))).name).toBe('TimeoutError');
});
