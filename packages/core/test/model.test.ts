import { getEventListeners } from 'node:events';
import { seed, stressSize } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as core from '../src/index.ts';

/** The reference: every ending is pushed to every descendant the moment it happens. */
class Model {
  now = 0;
  nodes = [];

  add(parent, { timeout = Infinity, cause, detached = false, values = parent?.values } = {}) {
    const above = detached ? undefined : parent;
    const inherited = above?.deadline ?? Infinity;
    const due = this.now + Math.max(timeout, 0);
    const node = { above, values, deadline: Math.min(due, inherited), ending: above?.ending };
    if (due < inherited) node.own = { cause, name: 'TimeoutError' };
    this.nodes.push(node);
    this.advance(0);
    return node;
  }

  end(node, ending) {
    if (node.ending) return;
    node.ending = ending;
    for (const child of this.nodes) if (child.above === node) this.end(child, ending);
  }

  advance(ms) {
    this.now += ms;
    const due = this.nodes.filter((node) => node.own && node.deadline <= this.now);
    for (const node of due.sort((a, b) => a.deadline - b.deadline)) this.end(node, node.own);
  }
}

const keys = [core.createKey('a'), core.createKey('b')];
const names = ['withCancel', 'withTimeout', 'withTimeout', 'withValue', 'withoutCancel']
  .concat(['withSignal', 'cancel', 'abort', 'advance', 'spin'])
  .concat(['watch', 'watch', 'unwatch', 'signal', 'read']);
const step = fc.tuple(fc.constantFrom(...names), fc.nat(), fc.integer({ min: -1, max: 12 }));

async function play(steps) {
  // Time that passed in a busy loop, where no timer can fire.
  let spun = 0;
  const fakeNow = performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => fakeNow() + spun);

  const model = new Model();
  const pairs = [{ real: core.background, node: model.add() }];
  const sources = [0, 1].map(() => ({ controller: new AbortController(), nodes: [] }));
  const watches = [];
  const signals = [];
  const errors = new Map();

  const check = ({ real, node }) => {
    const { err } = real;
    expect(err?.name).toBe(node.ending?.name);
    expect(err?.cause).toBe(node.ending?.cause);
    if (err && !errors.has(node.ending)) errors.set(node.ending, err);
    expect(err).toBe(errors.get(node.ending));
    expect(core.remaining(real)).toBe(Math.max(0, node.deadline - model.now));
    for (const key of keys) expect(real.value(key)).toBe(node.values?.[key.name]);
  };

  for (const [id, [name, pick, amount]] of steps.entries()) {
    // Favours recent contexts, which makes trees deep.
    const pair = pairs.at(-1 - (pick % Math.min(pairs.length, pick % 3 ? 4 : 99)));
    const { real, node } = pair;
    const source = sources[amount & 1];
    const key = keys[amount & 1];
    const derive = (child, options) => pairs.push({ real: child, node: model.add(node, options) });
    const ms = Math.max(amount, 0);
    const actions = {
      withCancel: () => derive(core.withCancel(real)),
      withTimeout: () =>
        derive(core.withTimeout(real, amount, { cause: id }), { timeout: amount, cause: id }),
      withValue: () =>
        derive(core.withValue(real, key, id), { values: { ...node.values, [key.name]: id } }),
      withoutCancel: () => derive(core.withoutCancel(real), { detached: true }),
      withSignal() {
        if (source.ending) return;
        derive(core.withSignal(real, source.controller.signal));
        source.nodes.push(pairs.at(-1).node);
      },
      cancel() {
        if (!real.cancel) return;
        real.cancel(id);
        model.end(node, { cause: id, name: 'AbortError' });
      },
      abort() {
        source.controller.abort(id);
        source.ending ??= { cause: id, name: 'AbortError' };
        for (const user of source.nodes) model.end(user, source.ending);
      },
      advance() {
        vi.advanceTimersByTime(ms);
        model.advance(ms);
      },
      spin() {
        spun += ms;
        model.advance(ms);
      },
      watch() {
        const watch = { ...pair, calls: [] };
        watch.stop = core.onDone(real, (err) => watch.calls.push(err));
        watches.push(watch);
      },
      unwatch() {
        const watch = watches[pick % watches.length];
        if (!watch) return;
        const stopped = watch.stop();
        if (!watch.node.ending) expect(stopped).toBe(!watch.stopped);
        watch.stopped ||= stopped;
      },
      signal: () => signals.push({ ...pair, signal: real.signal }),
      read: () => check(pair),
    };
    actions[name]();
    // Without a busy loop, nothing needs to be read for a signal to be up to date.
    if (!spun) for (const s of signals) expect(s.signal.aborted).toBe(Boolean(s.node.ending));
  }

  if (!spun) {
    const owners = new Set();
    for (const { node } of [...signals, ...watches.filter((watch) => !watch.stopped)]) {
      for (let up = node; up && !node.ending; up = up.above) if (up.own) owners.add(up);
    }
    expect(vi.getTimerCount()).toBe(owners.size);
  }
  vi.advanceTimersByTime(100);
  model.advance(100);
  await Promise.resolve();
  for (const { real, node, calls, stopped } of watches) {
    expect(calls.length).toBe(node.ending && !stopped ? 1 : 0);
    if (calls.length) expect(calls[0]).toBe(real.err);
  }
  for (const { real, signal } of signals) expect(signal.reason).toBe(real.err);
  pairs.toReversed().forEach(check);
  expect(vi.getTimerCount()).toBe(0);
  for (const { real } of pairs) real.cancel?.();
  for (const { controller } of sources) {
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
  }
}

test('random trees behave as if every end were pushed at once', async () => {
  const property = fc
    .asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), play)
    .beforeEach(() => void vi.useFakeTimers())
    .afterEach(() => {
      vi.restoreAllMocks();
      vi.useRealTimers();
    });
  await fc.assert(property, { seed, numRuns: stressSize(1500, 50_000) });
});
