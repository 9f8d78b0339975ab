import { AsyncLocalStorage } from 'node:async_hooks';
import { bundle } from './bundle.ts';
import { interleave, type Samples, smoke } from './sampling.ts';

// Bundled with core, so that each copy of core has call sites of its own.
const JOBS = `
  import { background, onDone, withCancel, withTimeout } from '@ctx/core';
  const noop = () => {};
  const parent = withCancel(background);
  onDone(parent, noop);
  export function timeouts(n) {
    let stopped = 0;
    for (let i = 0; i < n; i++) {
      const child = withTimeout(parent, 60000);
      if (onDone(child, noop)()) stopped++;
      child.cancel();
    }
    return stopped;
  }
  export function watch(fn) {
    const child = withCancel(parent);
    onDone(child, fn);
    return child.cancel;
  }`;

// As in a browser, this copy finds no AsyncResource. It sees all else that Node has.
const WITHOUT_ASYNC_HOOKS = `const globalThis = Object.create(global, { process: { value: {
  getBuiltinModule: (name) => name === 'node:async_hooks' ? undefined : process.getBuiltinModule(name),
} } });`;

interface Copy {
  timeouts(n: number): number;
  watch(fn: () => void): () => void;
}

const storage = new AsyncLocalStorage<boolean>();

async function sampler(source: string, keepsContext: boolean): Promise<() => number> {
  const copy = (await import(`data:text/javascript,${encodeURIComponent(source)}`)) as Copy;
  const kept = await new Promise((resolve) => {
    storage.run(true, () => copy.watch(() => resolve(storage.getStore() ?? false)))();
  });
  if (kept !== keepsContext) throw new Error('a copy of core does not do what it stands for');
  const count = smoke ? 1000 : 100_000;
  return () => {
    const start = performance.now();
    const stopped = storage.run(true, () => copy.timeouts(count));
    if (stopped !== count) throw new Error(`${stopped} of ${count} callbacks were withdrawn`);
    return ((performance.now() - start) * 1e6) / count;
  };
}

/** Nanoseconds for a watched timeout, in core as it is and in a copy that keeps no async context. */
export async function asyncContextCost(): Promise<Samples<'kept' | 'dropped'>> {
  const source = await bundle(JOBS);
  const kept = await sampler(source, true);
  const dropped = await sampler(WITHOUT_ASYNC_HOOKS + source, false);
  return interleave({ kept, dropped }, 21);
}
