import { eventually, heapUsed, seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { background, onDone, remaining, withCancel, withTimeout } from '../src/index.ts';

const keepAlive = (ctx) => ctx[Symbol.for('@ctx/core.linger')]();

test.each([true, false])('a lifted deadline gives way to the others (watched: %s)', (watched) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const parent = withTimeout(background, 300);
  const task = withTimeout(parent, 100);
  const all = [withTimeout(task, 50), withTimeout(withCancel(task), 200), withCancel(task), task];
  const signals = watched ? all.map((ctx) => ctx.signal) : [];
  keepAlive(task);
  expect(task.deadline).toBe(parent.deadline);
  expect(all.map(remaining)).toEqual([50, 200, 300, 300]);
  const ended = () => all.map((ctx, index) => signals[index]?.aborted ?? !!ctx.err);
  vi.advanceTimersByTime(199);
  expect(ended()).toEqual([true, false, false, false]);
  vi.advanceTimersByTime(1);
  expect(ended()).toEqual([true, true, false, false]);
  vi.advanceTimersByTime(100);
  expect(ended()).toEqual(all.map(() => true));
  expect(task.err).toEqual(parent.err);
  expect(vi.getTimerCount()).toBe(0);
});

test('a deadline that has passed is not lifted', () => {
  const task = withTimeout(background, 0);
  keepAlive(task);
  expect(task.err.name).toBe('TimeoutError');
});

test('signals that nobody holds leave a long-lived parent', async () => {
  using parent = withCancel(background);
  const before = await heapUsed();
  for (let count = 0; count < 5000; count++) {
    const [early, late] = [withTimeout(parent, '1h'), withCancel(parent)];
    const signals = [withCancel(early).signal];
    keepAlive(early);
    keepAlive(late);
    signals.push(late.signal);
  }
  await eventually(async () => expect((await heapUsed()) - before).toBeLessThan(1_000_000));
});

test('a held signal, a held retainer and a callback are all still told of the end', async () => {
  const parent = withCancel(background);
  const heard = [];
  const start = (use) => {
    const task = withCancel(parent);
    const result = use(task);
    return [result, keepAlive(task)];
  };
  const listen = (name) => (task) => task.signal.addEventListener('abort', () => heard.push(name));
  const [signal] = start((task) => task.signal);
  const [, retainer] = start(listen('retainer'));
  start((task) => onDone(task, () => heard.push('callback')));
  await heapUsed();
  parent.cancel();
  await Promise.resolve();
  expect(signal.aborted).toBe(true);
  expect(heard).toEqual(['retainer', 'callback']);
  expect(typeof retainer).toBe('object');
});

test('a deadline keeps the process alive exactly while a callback or an ordinary signal is below it', () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const actions = fc.constantFrom('derive', 'signal', 'onDone', 'stop', 'cancel', 'keepAlive');
  const property = fc.property(
    fc.array(fc.tuple(actions, fc.nat()), { size: 'medium' }),
    (steps) => {
      const before = timers();
      using root = withTimeout(background, '1h');
      const nodes = [{ ctx: withCancel(root), stops: [] }];
      const isUnder = (node, top) => !!node && (node === top || isUnder(node.parent, top));
      for (const [action, index] of steps) {
        const node = nodes[index % nodes.length];
        if (action === 'derive') nodes.push({ ctx: withCancel(node.ctx), parent: node, stops: [] });
        if (action === 'onDone') node.stops.push(onDone(node.ctx, () => {}));
        if (action === 'stop') node.stops.pop()?.();
        if (action === 'cancel') node.ctx.cancel();
        if (action === 'signal' && !node.signal) {
          Object.assign(node, { signal: node.ctx.signal, signalHasRef: !node.retainer });
        }
        if (action === 'keepAlive') {
          node.retainer = keepAlive(node.ctx);
          for (const each of nodes) if (isUnder(each, node)) each.signalHasRef = false;
        }
        const held = nodes.some(
          (each) => !each.ctx.err && (each.stops.length || each.signalHasRef),
        );
        expect(timers() - before).toBe(Number(held));
      }
    },
  );
  fc.assert(property, { seed, numRuns: 200 });
});
