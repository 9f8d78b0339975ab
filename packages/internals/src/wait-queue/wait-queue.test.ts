import { background, type Context, withCancel } from '@ctx/core';
import { heapUsed, seed, stressSize } from '@ctx/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  type Behaviour,
  exponential,
  type Random,
  type Scenario,
  simulate,
  usefulWork,
} from '../../test/simulation.ts';
import { type Waiter, WaitQueue } from './wait-queue.ts';

const callers = {
  'equal deadlines': () => ({ timeLeft: 300 }),
  'three deadlines': (random) => ({ timeLeft: [100, 300, 1000][Math.floor(random() * 3)] }),
  'deadlines of any length, some hopeless': (random) => ({ timeLeft: 10 + random() * 590 }),
  disconnects: () => ({ timeLeft: Infinity, givesUpAfter: 300 }),
  'disconnects under a long deadline': (random) => ({
    timeLeft: 30_000,
    givesUpAfter: 100 + random() * 900,
  }),
} satisfies Record<string, (random: Random) => Behaviour>;

const pools: Record<string, Pick<Scenario, 'slots' | 'service' | 'vary' | 'even' | 'duration'>> = {
  '5 slots of 40 ms': { slots: 5, service: 40, duration: 8000 },
  'even arrivals': { slots: 5, service: 40, even: true, duration: 8000 },
  'hold times of 10 to 70 ms': {
    slots: 5,
    service: 40,
    vary: (r) => 0.25 + 1.5 * r(),
    duration: 12_000,
  },
  'exponential hold times': { slots: 4, service: 20, vary: exponential, duration: 12_000 },
  '1 slot of 20 ms': { slots: 1, service: 20, duration: 20_000 },
  '30 slots of 80 ms': { slots: 30, service: 80, duration: 4000 },
};

const usual = { slots: 5, service: 40, duration: 8000, caller: callers['equal deadlines'] };

describe('under overload', () => {
  test('first come, first served finishes almost nothing', () => {
    expect(usefulWork({ ...usual, order: 'fifo', load: () => 2 }, 1000).share).toBeLessThan(0.05);
  });

  describe.each(Object.entries(pools))('with %s', (_, pool) => {
    test.each(Object.entries(callers))('and %s, the slots do useful work', (_, caller) => {
      for (const load of [1.2, 2, 5, 10]) {
        const { share, median } = usefulWork({ ...pool, caller, load: () => load });
        expect(share, `share at ${load}×`).toBeGreaterThan(0.9);
        expect(median, `median at ${load}×`).toBeLessThan(pool.service * (load < 2 ? 4 : 1.6));
      }
    });
  });

  test.each<[string, Behaviour]>([
    ['deadlines', { timeLeft: 2000 }],
    ['disconnects', { timeLeft: Infinity, givesUpAfter: 2000 }],
  ])('a flood of long %s is not mistaken for patient callers', (_, behaviour) => {
    for (const load of [2, 10]) {
      const scenario = { ...usual, caller: () => behaviour, load: () => load, duration: 12_000 };
      const { share, median } = usefulWork(scenario, 5000);
      expect(share).toBeGreaterThan(0.95);
      expect(median).toBeLessThan(60);
    }
  });

  test('no slot is spent on a caller with too little time, while another has enough', () => {
    const caller = (random: Random) => ({ timeLeft: random() < 0.5 ? 30 : 300 });
    expect(usefulWork({ ...usual, caller, load: () => 8 }).share).toBeGreaterThan(0.95);
  });

  test('an aged call goes first, then a request in progress, the newest, and one too late', () => {
    let now = 0;
    const queue = new WaitQueue<string>('adaptive', () => now);
    const started = withCancel(background);
    queue.push('first query', 1000, started);
    const firstQuery = queue.shift()!;
    now += 40;
    queue.finish(firstQuery);
    const abandoned = Array.from({ length: 10 }, () => queue.push('abandoned', 700));
    queue.push('aged', Infinity);
    now += 500;
    queue.push('older', 300);
    now += 100;
    queue.push('in progress', 250, started);
    now += 80;
    queue.push('newer', 300);
    now += 15;
    queue.push('too late', 15);
    now += 5;
    for (const waiter of abandoned) queue.leave(waiter);
    const order = Array.from({ length: 5 }, () => queue.shift()?.value);
    expect(order).toEqual(['aged', 'in progress', 'newer', 'older', 'too late']);
  });

  test('a slow pool stays useful, though its abandonments are seconds apart', () => {
    const caller = () => ({ timeLeft: 10_000 });
    const scenario = { slots: 2, service: 2000, duration: 600_000, caller, load: () => 1.5 };
    expect(usefulWork(scenario).share).toBeGreaterThan(0.9);
  });

  const noDeadline = { timeLeft: Infinity };
  test.each<[string, Behaviour, (random: Random) => Behaviour]>([
    ['no deadline among short ones', noDeadline, callers['three deadlines']],
    ['a long deadline among short ones', { timeLeft: 5000 }, callers['equal deadlines']],
    ['no deadline among disconnects', noDeadline, callers.disconnects],
    ['a minute among deadlines of 2 s', { timeLeft: 60_000 }, () => ({ timeLeft: 2000 })],
    ['no way to give up among late disconnects', {}, () => ({ ...noDeadline, givesUpAfter: 2000 })],
  ])('a caller with %s is served within a second', (_, patient, other) => {
    for (const load of [2, 10]) {
      const caller = (random: Random) =>
        random() < 0.2 / load ? { ...patient, tag: 'patient' } : other(random);
      const waits = simulate({ ...usual, caller, load: () => load, duration: 10_000 })
        // Until somebody gives up, everyone waits in line.
        .filter(({ tag, arrivedAt }) => tag && arrivedAt > 5000)
        .map(({ arrivedAt, finishedAt = Infinity }) => finishedAt - arrivedAt);
      expect(waits.length).toBeGreaterThan(50);
      expect(Math.max(...waits)).toBeLessThan(1000);
    }
  });

  test('a few calls abandoned after very long waits do not hold back the patient', () => {
    const caller = (random: Random) =>
      random() < 0.01
        ? { ...noDeadline, tag: 'patient' }
        : { ...noDeadline, givesUpAfter: 300 * exponential(random) };
    const waits = simulate({ ...usual, caller, load: () => 5 })
      .filter(({ tag }) => tag)
      .map(({ arrivedAt, servedAt = Infinity }) => servedAt - arrivedAt);
    expect(Math.max(...waits)).toBeLessThan(1200);
  });
});

describe('under overload by requests of several calls', () => {
  const pool = { slots: 5, service: 10, vary: (r: Random) => 0.8 + 0.4 * r() };
  const shapes: Record<string, (calls: number) => Behaviour> = {
    'in a row': (calls) => ({ timeLeft: 75 * calls }),
    'at once': (calls) => ({ timeLeft: 75 * calls, atOnce: calls }),
    'with pauses': (calls) => ({ timeLeft: 100 * calls, pause: 10 }),
    'with a timeout on each': (calls) => ({ timeLeft: 75 * calls, timeout: 20 * calls }),
    'whose clients disconnect': (calls) => ({ timeLeft: Infinity, givesUpAfter: 75 * calls }),
    'with long deadlines': () => ({ timeLeft: 2000 }),
    'under one application': (calls) => ({ timeLeft: 75 * calls, parent: withCancel(application) }),
  };
  const application = withCancel(background);

  const runs = [
    { calls: 20, load: 1.2, from: 8000, duration: 28_000 },
    { calls: 5, load: 5, from: 4500, duration: 5500 },
    { calls: 5, load: 1.2, from: 10_000, duration: 40_000 },
    ...[2, 10].flatMap((load) =>
      [5, 20].map((calls) => ({ calls, load, from: 8000, duration: 16_000 })),
    ),
  ].slice(0, stressSize(2, Infinity));

  test.each(Object.entries(shapes))('%s, the slots do useful work', (_, shape) => {
    for (const { calls, load, from, duration } of runs) {
      const caller = () => ({ calls, ...shape(calls) });
      const { share } = usefulWork({ ...pool, caller, duration, load: () => load }, from);
      expect(share, `${calls} calls at ${load}×`).toBeGreaterThan(0.9);
    }
  });

  const flood = { ...pool, caller: () => ({ calls: 5, timeLeft: 300 }), load: () => 3 };
  const greedy = { at: 1000, timeLeft: Infinity, tag: 'greedy' };

  const worker = withCancel(background);
  const many = <T>(length: number, each: (index: number) => T) =>
    Array.from({ length }, (_, index) => each(index));

  test.each<[string, NonNullable<Scenario['extras']>, number]>([
    ['one request of 3,000 calls in a row', [{ ...greedy, calls: 3000 }], 0.8],
    ['one of 3,000, 20 at a time', [{ ...greedy, calls: 3000, atOnce: 20, direct: true }], 0.7],
    ['one of 3,000 at once', [{ ...greedy, calls: 3000, atOnce: 3000, direct: true }], 0.7],
    ['the same, each under a child', [{ ...greedy, calls: 3000, atOnce: 3000 }], 0.45],
    ['ten workers', many(10, () => ({ ...greedy, calls: 300, direct: true })), 0.7],
    ['a worker with many jobs', many(100, () => ({ ...greedy, calls: 30, parent: worker })), 0.45],
  ])('%s leaves the others their share', (_, extras, least) => {
    expect(usefulWork({ ...flood, extras, duration: 6000 }, 3000).share).toBeGreaterThan(least);
  });

  test.each([10, 50])('workers whose every job is a request of %d calls leave room', (calls) => {
    const extras = many(10, () => ({ ...greedy, timeLeft: 300_000, calls, again: true }));
    const spike = (now: number) => (now < 1500 ? 3 : 0.3);
    const all = simulate({ ...flood, load: spike, extras, duration: 8000 });
    const others = all.filter(({ tag, arrivedAt }) => !tag && arrivedAt > 2500);
    expect(others.filter((each) => each.finishedAt).length / others.length).toBeGreaterThan(0.9);
  });

  test('beside a request of 3,000 calls at once, a light load and the patient are served', () => {
    const extras = [
      { ...greedy, calls: 3000, atOnce: 3000, direct: true },
      { at: 0, timeLeft: Infinity, calls: 200, direct: true, tag: 'patient' },
      { at: 3000, timeLeft: Infinity, tag: 'patient' },
    ];
    const all = simulate({ ...flood, load: () => 0.4, extras, duration: 6000 });
    const others = all.filter(({ tag, arrivedAt }) => !tag && arrivedAt > 2000);
    expect(others.filter((each) => each.finishedAt).length / others.length).toBeGreaterThan(0.95);
    const waits = all.filter(({ tag }) => tag === 'patient').map((each) => each.longestWait);
    expect(Math.max(...waits)).toBeLessThan(1000);
  });

  test('each call of a patient request is served within a second', () => {
    const extras = [1, 5, 100].map((calls) => ({ ...greedy, calls }));
    const patient = simulate({ ...flood, extras, duration: 10_000 }).filter(({ tag }) => tag);
    expect(patient.map(({ finishedAt }) => finishedAt)).not.toContain(undefined);
    expect(Math.max(...patient.map(({ longestWait }) => longestWait))).toBeLessThan(1000);
  });

  test('a worker that gives up once does not hold back the patient for all its waits', () => {
    let now = 0;
    const queue = new WaitQueue<string>('adaptive', () => now);
    const worker = withCancel(background);
    for (let call = 0; call < 60; call++) {
      queue.push('worker', Infinity, worker);
      now += 500;
      queue.finish(queue.shift()!);
    }
    queue.leave(queue.push('worker', Infinity, worker));
    queue.push('patient', Infinity);
    const abandoned = [1, 2, 3].map(() => queue.push('abandoned', 1000));
    now += 1000;
    for (const waiter of abandoned) queue.leave(waiter);
    queue.push('newest', 300);
    expect(queue.isOverloaded).toBe(true);
    expect(queue.shift()?.value).toBe('patient');
  });

  test.each([0.3, 0.7])('the usual order is back soon after the load falls to %d×', (after) => {
    const load = (now: number) => (now < 3000 ? 5 : after);
    const overtakers = simulate({ ...flood, load, duration: 8000 }).filter((each) => each.overtook);
    expect(overtakers.at(-1)?.arrivedAt).toBeGreaterThan(2900);
    expect(overtakers.at(-1)?.arrivedAt).toBeLessThan(4000);
  });

  test('the order does not change while nobody gives up', () => {
    const caller = () => ({ calls: 5, atOnce: 2, timeLeft: 60_000 });
    const requests = simulate({ ...flood, caller, duration: 1000 });
    expect(requests.filter((each) => each.overtook || !each.finishedAt)).toEqual([]);
  });

  test('requests in progress go first, the earliest started first', () => {
    let now = 0;
    const queue = new WaitQueue<string>('adaptive', () => now);
    const [a, b, c, d] = Array.from({ length: 4 }, () => withCancel(background));
    queue.bypass(a!);
    queue.push('b', 1000, b);
    queue.finish(queue.shift()!);
    const abandoned = Array.from({ length: 10 }, () => queue.push('abandoned', 100));
    now += 100;
    for (const waiter of abandoned) queue.leave(waiter);
    for (const [name, ctx] of Object.entries({ d1: d, a, c, b, d2: d })) {
      queue.push(name, 1000, withCancel(ctx!));
    }
    const order = Array.from({ length: 5 }, () => queue.shift()?.value);
    expect(order).toEqual(['a', 'b', 'd2', 'd1', 'c']);
  });
});

describe('first come, first served', () => {
  test('holds at any load while nobody gives up', () => {
    const caller = (random: Random) => ({
      timeLeft: [60_000, 1e6, Infinity][Math.floor(random() * 4)],
    });
    const calls = simulate({ ...usual, caller, load: () => 5, duration: 2000 });
    expect(calls.filter((call) => call.overtook || !call.finishedAt)).toEqual([]);
  });

  test.each([0.3, 0.7, 0.85])('is back within a second of the load falling to %d×', (after) => {
    for (const caller of [callers['equal deadlines'], callers.disconnects]) {
      const calls = simulate({ ...usual, caller, load: (now) => (now < 3000 ? 5 : after) });
      const last = Math.max(
        ...calls.map(({ overtook, servedAt = 0 }) => (overtook ? servedAt : 0)),
      );
      expect(last).toBeGreaterThan(2900);
      expect(last).toBeLessThan(4000);
    }
  });

  function handDriven() {
    const clock = { now: 0 };
    const queue = new WaitQueue<string>('adaptive', () => clock.now);
    const giveUp = (count: number, waited: number, ran?: number) => {
      const abandoned = Array.from({ length: count }, () => queue.push('abandoned', 300));
      for (const name of 'abc') queue.push(name, 1000);
      clock.now += waited;
      if (ran) for (const _ of abandoned) queue.shift();
      clock.now += ran ?? 0;
      for (const waiter of abandoned) expect(queue.leave(waiter)).toBe(!ran);
    };
    const drain = () => Array.from({ length: queue.size }, () => queue.shift()?.value).join('');
    return { clock, queue, giveUp, drain };
  }

  test.each<[string, number, number, number | undefined, string]>([
    ['two give up', 2, 100, undefined, 'abc'],
    ['many give up at once', 50, 1, undefined, 'abc'],
    ['many give up because their own work is slow', 50, 10, 290, 'abc'],
    ['three give up', 3, 100, undefined, 'cba'],
    ['three start too late to finish', 3, 270, 30, 'cba'],
  ])('when %s, the order is as expected', (_, count, waited, ran, order) => {
    const { giveUp, drain } = handDriven();
    giveUp(count, waited, ran);
    expect(drain()).toBe(order);
  });

  test('is back after a quiet time with no calls at all', () => {
    const { clock, queue, giveUp, drain } = handDriven();
    giveUp(100, 300);
    drain();
    expect(queue.isOverloaded).toBe(true);
    clock.now += 600;
    giveUp(0, 0);
    expect(drain()).toBe('abc');
  });

  test('is back at once when the queue keeps running empty', () => {
    const { queue, giveUp, drain } = handDriven();
    giveUp(100, 300);
    const orders = Array.from({ length: 10 }, () => {
      if (queue.size === 0) giveUp(0, 0);
      return drain();
    });
    expect(orders[0]).toBe('cba');
    expect(orders.at(-1)).toBe('abc');
  });

  test('can be chosen in the middle of an overload', () => {
    const { queue, giveUp, drain } = handDriven();
    giveUp(100, 300);
    queue.order = 'fifo';
    expect(drain()).toBe('abc');
  });
});

test('whatever happens, each caller is served or taken out exactly once', () => {
  const step = fc.tuple(
    fc.constantFrom('push', 'push', 'push', 'shift', 'leave', 'leave', 'finish', 'remove'),
    fc.nat(),
    fc.constantFrom(0, 0, 10, 40, 700),
  );
  const steps = fc.array(step, { size: 'large' });
  const property = fc.property(fc.constantFrom('fifo', 'adaptive'), steps, (order, steps) => {
    let now = 0;
    const queue = new WaitQueue<number>(order, () => now);
    const all: Waiter<number>[] = [];
    const requests: Context[] = [background];
    const queued = new Set<Waiter<number> | undefined>();
    const shift = () => {
      const [oldest] = queued;
      const inOrder = !queue.isOverloaded;
      const waiter = queue.shift();
      if (inOrder) expect(waiter).toBe(oldest);
      expect(queued.delete(waiter)).toBe(oldest !== undefined);
    };
    for (const [action, choice, pause] of steps) {
      now += pause;
      const waiter = all.at(-1 - (choice % 8));
      if (action === 'push') {
        const ctx = choice % 5 ? (requests[choice % 7] ??= withCancel(background)) : undefined;
        all.push(queue.push(all.length, [0, 50, 300, 5000, Infinity][choice % 6], ctx));
        queued.add(all.at(-1));
      } else if (action === 'shift' || !waiter) shift();
      else if (action === 'finish') {
        queue.finish(waiter);
        queued.delete(waiter);
      } else expect(queue[action](waiter)).toBe(queued.delete(waiter));
      expect(queue.size).toBe(queued.size);
    }
    while (queued.size > 0) shift();
    expect(queue.shift()).toBeUndefined();
  });
  fc.assert(property, { seed, numRuns: 200 });
});

test('a long queue is abandoned and served in linear time, and keeps nothing', async () => {
  let now = 0;
  const queue = new WaitQueue<number>('adaptive', () => now);
  const before = await heapUsed();
  // A scan of the queue for each call would take 10^10 steps, and never end in a test's time.
  const flood = (count: number) => {
    queue.push(-1, 300);
    const first = queue.shift() as Waiter<number>;
    const waiters = Array.from({ length: count }, (_, index) => queue.push(index, index % 5000));
    now += 200;
    queue.finish(first);
    for (let index = 0; index < count / 2; index++) {
      queue.leave(waiters[(index * 7919) % count] as Waiter<number>);
    }
    let served = 0;
    while (queue.shift()) served++;
    return served;
  };
  expect(flood(200_000)).toBe(100_000);
  expect((await heapUsed()) - before).toBeLessThan(500_000);
  expect(queue.size).toBe(0);
});

test('nothing is kept of requests that are over', async () => {
  const queue = new WaitQueue<Context>('adaptive', () => 0);
  const application = withCancel(background);
  const wave = () => {
    const requests = Array.from({ length: 2000 }, () => withCancel(application));
    for (const ctx of requests) queue.bypass(ctx);
    for (const ctx of requests.reverse()) queue.push(ctx, 300, ctx);
    for (let waiter = queue.shift(); waiter; waiter = queue.shift()) queue.finish(waiter);
  };
  wave();
  const before = await heapUsed();
  for (let waves = 0; waves < 10; waves++) wave();
  // Their records would take 4 MB. A WeakMap's table stays as large as it had to be.
  expect((await heapUsed()) - before).toBeLessThan(1_500_000);
  expect(queue.size).toBe(0);
});
