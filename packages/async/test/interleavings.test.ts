import {
  background,
  type Context,
  isOutcomeUnknown,
  OutcomeUnknownError,
  onDone,
  withCancel,
} from '@ctx/core';
import { seed, stressSize } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as lib from '../src/index.ts';
import { collect, resource } from './tasks.ts';

// Each case is a cast of tasks and a script. The script releases tasks, cancels and fires timers in
// any order, 0 to 8 microtasks apart, which is where the races are.
const roles = fc.array(
  fc.record({
    fails: fc.nat(3).map((roll) => roll === 0),
    manner: fc.constantFrom('immediate', 'heeds', 'heeds', 'ignores'),
  }),
  { maxLength: 7 },
);
const script = fc.array(
  fc.record({
    act: fc.constantFrom('release', 'release', 'release', 'release', 'timer', 'cancel'),
    pick: fc.nat(9),
    gap: fc.nat(8),
  }),
);
const cases = fc.record({
  roles,
  script,
  limit: fc.integer({ min: 1, max: 4 }),
  flag: fc.boolean(),
});
type Case = typeof cases extends fc.Arbitrary<infer T> ? T : never;

class Stage {
  readonly ctx = withCancel(background);
  readonly tasks: ((ctx: Context) => number | Promise<number>)[];
  readonly started: { index: number; ctx: Context }[] = [];
  readonly failures: Error[] = [];
  readonly successes: number[] = [];
  /** What the script cancels: by default the one context, or else one of these. */
  readonly cancels: (() => void)[] = [];
  readonly running = new Set<() => void>();
  mostRunning = 0;
  startedOnEnded = 0;
  readonly #script: Case['script'];

  constructor({ roles, script }: Case) {
    this.#script = script;
    this.tasks = roles.map(({ fails, manner }, index) => (ctx) => {
      if (ctx.err) this.startedOnEnded++;
      this.started.push({ index, ctx });
      this.mostRunning = Math.max(this.mostRunning, this.running.size + 1);
      const finish = () => {
        if (!fails) return this.successes[this.successes.push(index) - 1]!;
        this.failures.push(new Error(`task ${index}`));
        throw this.failures.at(-1);
      };
      if (manner === 'immediate') return finish();
      return new Promise((resolve, reject) => {
        const release = () => {
          this.running.delete(release);
          try {
            resolve(finish());
          } catch (error) {
            reject(error);
          }
        };
        this.running.add(release);
        if (manner === 'heeds') onDone(ctx, (err) => this.running.delete(release) && reject(err));
      });
    });
  }

  /** Plays the script, then releases whatever still runs. */
  async play<T>(promise: Promise<T>) {
    let end: { value?: T; error?: unknown; running: number } | undefined;
    promise.then(
      (value) => (end = { value, running: this.running.size }),
      (error: unknown) => (end = { error, running: this.running.size }),
    );
    for (const { act, pick, gap } of this.#script) {
      if (act === 'release') [...this.running][pick % this.running.size]?.();
      else if (act === 'timer') vi.advanceTimersToNextTimer();
      else (this.cancels[pick % this.cancels.length] ?? this.ctx.cancel)();
      for (let tick = 0; tick < gap; tick++) await Promise.resolve();
    }
    for (let turn = 0; turn < 100 && (!end || this.running.size > 0); turn++) {
      for (const release of this.running) release();
      await new Promise(setImmediate);
      if (!end) vi.advanceTimersToNextTimer();
    }
    if (!end) throw new Error('it never settled');
    expect(vi.getTimerCount()).toBe(0);
    expect(this.startedOnEnded).toBe(0);
    expect(this.started.filter(({ ctx }) => !ctx.err)).toEqual([]);
    return end;
  }

  /** The first real failure if there was one, else the cancellation if that cut the work short. */
  expectFailFast(error: unknown): void {
    const complete = this.successes.length === this.tasks.length;
    if (this.failures.length > 0) expect(error).toBe(this.failures[0]);
    else if (!complete) expect(error).toBeInstanceOf(Error);
    if (error && this.failures.length === 0) expect(error).toBe(this.ctx.err);
  }
}

function property(name: string, check: (stage: Stage, given: Case) => Promise<void>): void {
  test(name, async ({ onTestFinished }) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    await fc.assert(
      fc.asyncProperty(cases, (given) => check(new Stage(given), given)),
      { seed, numRuns: stressSize(500, 50_000) },
    );
  });
}

property('all keeps its limit, waits, and reports the first real failure', async (stage, given) => {
  const end = await stage.play(lib.all(stage.ctx, stage.tasks, { limit: given.limit }));
  stage.expectFailFast(end.error);
  expect(end.running).toBe(0);
  expect(stage.mostRunning).toBeLessThanOrEqual(given.limit);
  if (stage.successes.length === stage.tasks.length) {
    expect(end.value).toEqual([...stage.tasks.keys()]);
  }
});

property('a group starts its tasks in order and outlives them all', async (stage, { limit }) => {
  const tasks = lib.group(stage.ctx, { limit });
  stage.tasks.forEach(tasks.go);
  const end = await stage.play(tasks.wait());
  stage.expectFailFast(end.error);
  expect(end.running).toBe(0);
  expect(stage.started.map(({ index }) => index)).toEqual([...stage.started.keys()]);
});

property('first gives the earliest success, every error or ctx.err', async (stage, { flag }) => {
  const end = await stage.play(lib.first(stage.ctx, stage.tasks, { hedge: flag ? 10 : 0 }));
  if ('value' in end) expect(end.value).toBe(stage.successes[0]);
  else if (end.error instanceof AggregateError) {
    expect(end.error.errors.map(String)).toEqual(stage.tasks.map((_, at) => `Error: task ${at}`));
  } else expect(end.error).toBe(stage.ctx.err);
  expect(stage.started.map(({ index }) => index)).toEqual([...stage.started.keys()]);
});

property('gather reports exactly what had finished when the context ended', async (stage) => {
  let finished: (number | Error)[] | undefined;
  const snapshot = () => (finished ??= [...stage.successes, ...stage.failures]);
  stage.cancels.push(() => snapshot() && stage.ctx.cancel());
  const { value } = await stage.play(lib.gather(stage.ctx, stage.tasks));
  const expected = stage.tasks.map((_, index) =>
    snapshot().includes(index)
      ? { status: 'fulfilled', value: index }
      : {
          status: 'rejected',
          reason: snapshot().find((one) => `${one}` === `Error: task ${index}`) ?? stage.ctx.err,
        },
  );
  expect(value).toEqual(expected);
});

property('map keeps its window and order, and closes its source', async (stage, given) => {
  const seen: number[] = [];
  const log = { opened: 0, closed: 0, widest: 0 };
  async function* source() {
    log.opened++;
    try {
      for (const [index, task] of stage.tasks.entries()) {
        log.widest = Math.max(log.widest, index + 1 - seen.length);
        yield task;
      }
    } finally {
      log.closed++;
    }
  }
  const options = { concurrency: given.limit, ordered: given.flag };
  const results = lib.map(stage.ctx, source(), (ctx, task) => task(ctx), options);
  const end = await stage.play(collect(results, seen));
  stage.expectFailFast(end.error);
  expect(end.running).toBe(0);
  expect(log.closed).toEqual(log.opened);
  expect(stage.mostRunning).toBeLessThanOrEqual(given.limit);
  // One more than the limit: a result on its way to the consumer.
  expect(log.widest).toBeLessThanOrEqual(given.limit + 1);
  expect(seen).toEqual(given.flag ? [...seen.keys()] : stage.successes.slice(0, seen.length));
  if (!end.error) expect(seen).toHaveLength(stage.tasks.length);
});

property('retry runs one attempt at a time and stops at a success', async (stage, { limit }) => {
  const tasks = [...stage.tasks, () => -1];
  const attempt = (ctx: Context) => tasks.shift()?.(ctx);
  const end = await stage.play(lib.retry(stage.ctx, attempt, { attempts: limit, backoff: 10 }));
  expect(stage.mostRunning).toBeLessThanOrEqual(1);
  expect(stage.started.length).toBeLessThanOrEqual(limit);
  if ('value' in end) expect(stage.successes).toEqual(end.value === -1 ? [] : [end.value]);
  else {
    expect(stage.successes).toEqual([]);
    expect(end.error).toBe(stage.failures[limit - 1] ?? stage.ctx.err);
  }
});

property('a semaphore is fair, and no cancel loses or adds a permit', async (stage, { limit }) => {
  const semaphore = new lib.Semaphore(limit);
  const users = stage.tasks.map(async (task) => {
    using ctx = withCancel(background);
    stage.cancels.push(ctx.cancel);
    using _permit = await semaphore.acquire(ctx);
    if (!ctx.err) await task(ctx);
  });
  await stage.play(Promise.allSettled(users));
  const order = stage.started.map(({ index }) => index);
  expect(order).toEqual(order.toSorted((a, b) => a - b));
  expect(stage.mostRunning).toBeLessThanOrEqual(limit);
  using probe = withCancel(background);
  const permits = Array.from({ length: limit + 1 }, () => semaphore.acquire(probe));
  probe.cancel();
  const granted = (await Promise.allSettled(permits)).filter((one) => one.status === 'fulfilled');
  expect(granted).toHaveLength(limit);
});

property("singleflight never hits a caller with another's cancellation", async (stage, given) => {
  const tasks = [...stage.tasks];
  const load = lib.singleflight((ctx) => tasks.shift()?.(ctx));
  const strays: unknown[] = [];
  const callers = Array.from({ length: given.limit + 1 }, async (_, caller) => {
    for (let call = 0; call < 3; call++) {
      const ctx = withCancel(background);
      stage.cancels[caller] = ctx.cancel;
      await load(ctx, given.flag ? caller % 2 : 0).catch((error) => {
        if (error !== ctx.err && !stage.failures.includes(error)) strays.push(error);
      });
    }
  });
  await stage.play(Promise.all(callers));
  expect(strays).toEqual([]);
});

interface Value {
  /** What became of it. */
  readonly fates: string[];
}
type Run = (
  ctx: Context,
  tasks: lib.Task<Value>[],
  given: Case,
  got: (value: Value) => void,
) => Promise<unknown>;

const discardIfOdd = (count: number) =>
  count % 2 ? (value: Value) => value.fates.push('discarded') : undefined;

const runs: Record<string, Run> = {
  all: async (ctx, tasks, { limit }, got) =>
    (await lib.all(ctx, tasks, { limit, discard: discardIfOdd(limit) })).forEach(got),
  first: (ctx, tasks, { flag, limit }, got) =>
    lib
      .first(ctx, tasks, {
        hedge: limit > 2 ? 10 : 0,
        grace: flag ? 5 : undefined,
        discard: discardIfOdd(limit),
      })
      .then(got),
  async gather(ctx, tasks, { flag, limit }, got) {
    const options = { grace: flag ? 5 : undefined, discard: discardIfOdd(limit) };
    for (const one of await lib.gather(ctx, tasks, options)) {
      if (one.status === 'fulfilled') got(one.value);
    }
  },
  async map(ctx, tasks, { flag, limit }, got) {
    const options = { concurrency: limit, ordered: flag, discard: discardIfOdd(limit) };
    let wanted = 3;
    for await (const value of lib.map(ctx, tasks, (own, task) => task(own), options)) {
      got(value);
      if (--wanted === 0) break;
    }
  },
  retry: (ctx, tasks, { limit }, got) => {
    const options = { attempts: limit, attemptTimeout: 10, retryIf: () => true };
    return lib.retry(ctx, (own) => tasks.shift()?.(own), options).then((one) => one && got(one));
  },
  async singleflight(ctx, tasks, { flag }, got) {
    const load = lib.singleflight((own) => tasks.shift()?.(own), { timeout: flag ? 10 : Infinity });
    while (tasks.length > 0 && !ctx.err) {
      await load(ctx, 0).then(
        (one) => one && got(one),
        () => {},
      );
    }
  },
};

for (const [name, run] of Object.entries(runs)) {
  property(
    `${name} returns, discards or releases each value exactly once`,
    async (stage, given) => {
      const values: Value[] = [];
      const tasks = stage.tasks.map((task) => async (ctx: Context) => {
        await task(ctx);
        const fates: string[] = [];
        const permit = { ...resource(), fates, release: () => fates.push('released') };
        return values[values.push(permit) - 1]!;
      });
      const finished = run(stage.ctx, tasks, given, (value) => value.fates.push('returned'));
      // These values have methods, so their contexts live until the caller's ends.
      await stage.play(finished.finally(stage.ctx.cancel));
      // The script's last act may have released a task whose result is still on its way.
      await new Promise(setImmediate);
      expect(values.map(({ fates }) => fates.length)).toEqual(stage.successes.map(() => 1));
    },
  );
}

for (const name of ['all', 'map', 'retry']) {
  property(`${name} fails as unknown exactly when a task did`, async (stage, given) => {
    let doubts = 0;
    const tasks = stage.tasks.map((task, index) => async (ctx: Context) => {
      try {
        await task(ctx);
        return { fates: [], [Symbol.dispose]() {} };
      } catch (cause) {
        if (index % 2 === 0) throw cause;
        doubts++;
        throw new OutcomeUnknownError(undefined, { cause });
      }
    });
    const end = await stage.play(
      runs[name]!(stage.ctx, tasks, given, () => {}).finally(stage.ctx.cancel),
    );
    // A retry that was told to repeat an unknown outcome may go on to succeed.
    if (name !== 'retry' || 'error' in end) expect(isOutcomeUnknown(end.error)).toBe(doubts > 0);
  });
}
