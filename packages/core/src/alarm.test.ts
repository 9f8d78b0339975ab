import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { clearAlarm, setAlarm } from './alarm.ts';
import { background, done, onDone, withTimeout } from './index.ts';

const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

test('alarms ring in order, and cleared ones never', async () => {
  const alarm = fc.record({ ms: fc.double({ min: -3, max: 3, noNaN: true }), keep: fc.boolean() });
  const property = fc.asyncProperty(fc.array(alarm, { size: 'medium' }), async (plans) => {
    const now = performance.now();
    const rung = [];
    const alarms = plans.map(({ ms }) =>
      setAlarm(now + ms, now, { ring: () => rung.push(now + ms) }),
    );
    for (const [index, { keep }] of plans.entries()) if (!keep) clearAlarm(alarms[index]);
    await new Promise((ring) => setAlarm(now + 4, now, { ring }));
    const kept = plans.filter(({ keep }) => keep).map(({ ms }) => now + ms);
    expect(rung).toEqual(kept.sort((a, b) => a - b));
  });
  await fc.assert(property, { seed, numRuns: 50 });
});

test('one timer serves all deadlines, and holds the process only while one is watched', () => {
  const before = timers();
  for (let round = 0; round < 2; round++) {
    const stops = [3, 1, 2].map((hours) => onDone(withTimeout(background, `${hours}h`), () => {}));
    expect(timers()).toBe(before + 1);
    for (const stop of stops) stop();
    expect(timers()).toBe(before);
  }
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
