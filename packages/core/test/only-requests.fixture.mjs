// Leaves one error unhandled, in the way that the argument names, and prints `alive` if it survives.
import { createRequire } from 'node:module';
import process from 'node:process';
import { addAbortSignal, PassThrough } from 'node:stream';
import * as core from '../dist/index.js';
import { ignoreUnhandledCancellations, runAsRequest, runWith } from '../dist/node.js';

const { background, done, withCancel, withSignal, withTimeout } = core;
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const work = async (ctx) => {
  throw await done(ctx);
};
const ended = () => withTimeout(background, 0);
/** Returns the context of a live request, so that work can use it with no `current()`. */
function request(parent = background, options = {}) {
  let found;
  void runAsRequest(parent, (ctx) => done((found = ctx)), options);
  return found;
}
async function failCancelled(error) {
  const parent = withCancel(background);
  void runAsRequest(parent, (ctx) => {
    void done(ctx).then(() => Promise.reject(error));
    return done(ctx);
  });
  parent.cancel();
}
async function loop(ctx) {
  for (;;) await runAsRequest(ctx, work);
}

const scenarios = {
  // These are dropped.
  timeout: () => runAsRequest(background, work, { timeout: 5 }),
  'normal return': () => runAsRequest(background, (ctx) => void work(ctx)),
  'explicit child': () => work(withTimeout(request(), 5)),
  'detached child': () => work(withTimeout(core.withoutCancel(request()), 5)),
  signal: () => runAsRequest(background, work, { signal: AbortSignal.timeout(5) }),
  'copied error'() {
    const { err } = withTimeout(request(), 0);
    const copy = new Error('orm');
    for (const name of Object.getOwnPropertyNames(err)) copy[name] = err[name];
    return Promise.reject(copy);
  },
  'second call without the option'() {
    ignoreUnhandledCancellations();
    const ctx = withCancel(background);
    ctx.cancel();
    return work(ctx);
  },
  "parent's deadline": () => runAsRequest(withTimeout(background, 20), work),
  "work left at the parent's deadline": () =>
    runAsRequest(withTimeout(background, 20), (ctx) => (void work(ctx), done(ctx))),
  'class of abort': () => failCancelled(new (class AbortReadError extends Error {})()),
  'wrapped abort': () =>
    failCancelled(new Error('orm', { cause: Object.assign(new Error(), { code: '57014' }) })),
  'other copy of core'() {
    const copy = createRequire(import.meta.url)('../dist/index.cjs');
    return work(copy.withTimeout(request(), 5));
  },
  stream: () => addAbortSignal(withTimeout(request(), 5).signal, new PassThrough()),
  "stream at the parent's deadline": () =>
    runAsRequest(withTimeout(background, 20), (ctx) => {
      addAbortSignal(ctx.signal, new PassThrough());
      return done(ctx);
    }),

  // These end the process.
  'loop under runWith'() {
    const ctx = withTimeout(background, 5);
    return runWith(ctx, () => loop(ctx));
  },
  'explicit loop': () => loop(withTimeout(background, 5)),
  'loop that shares a signal with a request'() {
    const signal = AbortSignal.timeout(5);
    request(background, { signal });
    return work(withSignal(background, signal));
  },
  "another context's error in a request": () => failCancelled(ended().err),
  'mixed aggregate': () =>
    Promise.reject(new AggregateError([withTimeout(request(), 0).err, ended().err])),
  'abort outside a request': () =>
    runWith(ended(), () => Promise.reject(new DOMException('aborted', 'AbortError'))),
  'own abort in a live request': () =>
    runAsRequest(background, () => Promise.reject(new DOMException('aborted', 'AbortError'))),
  bug: () => failCancelled(new TypeError('controller.abort is not a function')),
  'failed transaction': () => failCancelled(new (class TransactionAbortedError extends Error {})()),
  'stream outside a request': () => addAbortSignal(ended().signal, new PassThrough()),
};

ignoreUnhandledCancellations({ only: 'requests' });
const scenario = scenarios[process.argv.at(-1)];
console.log('started', typeof scenario);
void scenario();
void wait(100).then(() => console.log('alive'));
