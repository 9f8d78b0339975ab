// Each library doing the same five jobs under a long-lived parent that someone watches. Every loop
// is written out, so that no call site is shared between libraries, and returns a count that the
// harness checks, so that no work can be optimised away.
import { background, onDone, withCancel, withTimeout } from '@ctx/core';
import { CancelError, CancelToken } from '@esfx/canceltoken';
import * as loke from '@loke/context';
import { EventEmitter, getEventListeners, once, setMaxListeners } from 'node:events';

const CHILDREN = 1000;
export const MINUTE = 60_000;

/** Each runs `n` times and returns how many times the job had its effect. */
export interface Jobs {
  /** Derive a child and cancel it. */
  derive(n: number): number;
  /** Derive with a timeout, listen, stop listening, cancel. */
  timeout(n: number): number;
  /** Derive a parent with 1,000 children that each have a listener; cancel it; all have run. */
  fanOut(n: number): number | Promise<number>;
  /** Derive a child, take its AbortSignal, cancel it. */
  signal(n: number): number;
  /** Derive with a timeout, hand its signal to Node's `events.once`, get the event, cancel. */
  consumer(n: number): Promise<number>;
}

export const jobs: { job: keyof Jobs; label: string; batch: number }[] = [
  { job: 'derive', label: 'derive, cancel', batch: 1000 },
  { job: 'timeout', label: 'withTimeout, onDone, stop, cancel', batch: 1000 },
  { job: 'fanOut', label: 'make and cancel 1,000 watched children', batch: 1 },
  { job: 'signal', label: 'derive, read `.signal`, cancel', batch: 1000 },
  { job: 'consumer', label: 'withTimeout, `.signal` to `events.once`, cancel', batch: 500 },
];

/** The latest child of any loop. Storing it here forces it to exist. */
export const escaped: { child?: unknown } = {};
const noop = () => {};
const sharedError = new CancelError();
/** What a peer cancels with. Without one it makes an error, which is most of its cost. */
type Reason = CancelError | undefined;

const emitter = new EventEmitter();

/** Resolves with 1 by way of one of Node's own functions that take a signal. */
async function consume(signal: AbortSignal): Promise<number> {
  const event = once(emitter, 'event', { signal });
  emitter.emit('event', 1);
  return (await event)[0] as number;
}

function watchedSignal(): AbortSignal {
  const { signal } = new AbortController();
  signal.addEventListener('abort', noop);
  return signal;
}

function ctx(): Jobs {
  const parent = withCancel(background);
  onDone(parent, noop);
  return {
    derive(n) {
      for (let i = 0; i < n; i++) (escaped.child = withCancel(parent)).cancel();
      return (escaped.child as typeof parent).err ? n : 0;
    },
    timeout(n) {
      let stopped = 0;
      for (let i = 0; i < n; i++) {
        const child = (escaped.child = withTimeout(parent, MINUTE));
        if (onDone(child, noop)()) stopped++;
        child.cancel();
      }
      return (escaped.child as typeof parent).err ? stopped : 0;
    },
    async fanOut(n) {
      let calls = 0;
      const count = () => calls++;
      for (let i = 0; i < n; i++) {
        const group = withCancel(parent);
        for (let j = 0; j < CHILDREN; j++) onDone((escaped.child = withCancel(group)), count);
        group.cancel();
        await Promise.resolve();
      }
      return calls / CHILDREN;
    },
    signal(n) {
      let aborted = 0;
      for (let i = 0; i < n; i++) {
        const child = withCancel(parent);
        const signal = (escaped.child = child.signal);
        child.cancel();
        if (signal.aborted) aborted++;
      }
      return aborted;
    },
    async consumer(n) {
      let events = 0;
      for (let i = 0; i < n; i++) {
        const child = withTimeout(parent, MINUTE);
        events += await consume(child.signal);
        child.cancel();
      }
      return events;
    },
  };
}

interface Linked {
  signal: AbortSignal;
  cancel(): void;
}

/** The jobs for a library built on AbortSignal, where the signal's own cost dwarfs a shared call site. */
function onSignals<Child extends Linked>(
  parent: Child,
  derive: (parent: Child) => Child,
  withMinute = (from: Child): Linked => {
    const child = derive(from);
    const timer = setTimeout(() => child.cancel(), MINUTE);
    return {
      signal: child.signal,
      cancel() {
        clearTimeout(timer);
        child.cancel();
      },
    };
  },
): Jobs {
  parent.signal.addEventListener('abort', noop);
  const signal = (n: number) => {
    let aborted = 0;
    for (let i = 0; i < n; i++) {
      const child = (escaped.child = derive(parent));
      child.cancel();
      if (child.signal.aborted) aborted++;
    }
    return aborted;
  };
  return {
    derive: signal,
    signal,
    timeout(n) {
      let aborted = 0;
      for (let i = 0; i < n; i++) {
        const child = (escaped.child = withMinute(parent));
        child.signal.addEventListener('abort', noop);
        child.signal.removeEventListener('abort', noop);
        child.cancel();
        if (child.signal.aborted) aborted++;
      }
      return aborted;
    },
    async consumer(n) {
      let events = 0;
      for (let i = 0; i < n; i++) {
        const child = withMinute(parent);
        events += await consume(child.signal);
        child.cancel();
      }
      return events;
    },
    fanOut(n) {
      let calls = 0;
      const count = () => calls++;
      for (let i = 0; i < n; i++) {
        const group = derive(parent);
        setMaxListeners(0, group.signal);
        for (let j = 0; j < CHILDREN; j++) derive(group).signal.addEventListener('abort', count);
        group.cancel();
      }
      return calls / CHILDREN;
    },
  };
}

function signalAny(reason: Reason): Jobs {
  return onSignals<Linked>({ signal: watchedSignal(), cancel: noop }, (parent) => {
    const controller = new AbortController();
    const signal = AbortSignal.any([parent.signal, controller.signal]);
    return { signal, cancel: () => controller.abort(reason) };
  });
}

function handLinked(reason: Reason): Jobs {
  return onSignals<Linked>({ signal: watchedSignal(), cancel: noop }, (parent) => {
    const controller = new AbortController();
    const cancel = () => {
      parent.signal.removeEventListener('abort', cancel);
      controller.abort(parent.signal.reason ?? reason);
    };
    parent.signal.addEventListener('abort', cancel);
    return { signal: controller.signal, cancel };
  });
}

/** When the work ends in time, this only clears its timer and listener, and aborts nothing. */
function cheapestHandLinked(): Jobs {
  const parent = watchedSignal();
  const withMinute = () => {
    const controller = new AbortController();
    const abort = () => controller.abort(sharedError);
    const timer = setTimeout(abort, MINUTE);
    parent.addEventListener('abort', abort);
    const release = () => {
      clearTimeout(timer);
      parent.removeEventListener('abort', abort);
    };
    return { signal: controller.signal, release };
  };
  return {
    ...handLinked(sharedError),
    timeout(n) {
      for (let i = 0; i < n; i++) {
        const child = (escaped.child = withMinute());
        child.signal.addEventListener('abort', noop);
        child.signal.removeEventListener('abort', noop);
        child.release();
      }
      return getEventListeners(parent, 'abort').length === 1 ? n : 0;
    },
    async consumer(n) {
      let events = 0;
      for (let i = 0; i < n; i++) {
        const child = withMinute();
        events += await consume(child.signal);
        child.release();
      }
      return events;
    },
  };
}

function lokeContext(): Jobs {
  const linked = ({ ctx, abort }: ReturnType<typeof loke.withAbort>) => ({
    ctx,
    signal: ctx.signal as AbortSignal,
    cancel: abort,
  });
  return onSignals(
    linked(loke.withAbort(loke.background)),
    (parent) => linked(loke.withAbort(parent.ctx)),
    (parent) => linked(loke.withTimeout(parent.ctx, MINUTE)),
  );
}

function cancelToken(reason: Reason): Jobs {
  const parent = CancelToken.source().token;
  parent.subscribe(noop);
  return {
    derive(n) {
      let last = CancelToken.source([parent]);
      for (let i = 0; i < n; i++)
        (escaped.child = last = CancelToken.source([parent])).cancel(reason);
      return last.token.signaled ? n : 0;
    },
    timeout(n) {
      let signaled = 0;
      for (let i = 0; i < n; i++) {
        const child = (escaped.child = CancelToken.source([parent]));
        const timer = setTimeout(() => child.cancel(reason), MINUTE);
        const { token } = child;
        token.subscribe(noop).unsubscribe();
        clearTimeout(timer);
        child.cancel(reason);
        if (token.signaled) signaled++;
      }
      return signaled;
    },
    fanOut(n) {
      let calls = 0;
      const count = () => calls++;
      for (let i = 0; i < n; i++) {
        const group = CancelToken.source([parent]);
        const links = [group.token];
        for (let j = 0; j < CHILDREN; j++) CancelToken.source(links).token.subscribe(count);
        group.cancel(reason);
      }
      return calls / CHILDREN;
    },
    // Its tokens only imitate an AbortSignal, so a real one is linked by hand.
    signal(n) {
      let aborted = 0;
      for (let i = 0; i < n; i++) {
        const child = CancelToken.source([parent]);
        const controller = new AbortController();
        const signal = (escaped.child = controller.signal);
        child.token.subscribe(() => controller.abort(child.token.reason));
        child.cancel(reason);
        if (signal.aborted) aborted++;
      }
      return aborted;
    },
    async consumer(n) {
      let events = 0;
      for (let i = 0; i < n; i++) {
        const child = CancelToken.source([parent]);
        const timer = setTimeout(() => child.cancel(reason), MINUTE);
        const controller = new AbortController();
        child.token.subscribe(() => controller.abort(child.token.reason));
        events += await consume(controller.signal);
        clearTimeout(timer);
        child.cancel(reason);
      }
      return events;
    },
  };
}

/** Each makes a fresh parent and its jobs. As in ctx, each cancel has an error of its own. */
export const contenders: Record<string, () => Jobs> = {
  ctx,
  'AbortSignal.any': () => signalAny(undefined),
  'linked AbortController': () => handLinked(undefined),
  '@esfx/canceltoken': () => cancelToken(undefined),
  '@loke/context': lokeContext,
};

/** The peers that take a reason, in their cheapest form: one error, made once, for every cancel. */
export const cheapestContenders: Record<string, () => Jobs> = {
  'AbortSignal.any, shared error': () => signalAny(sharedError),
  'linked AbortController, cheapest': cheapestHandLinked,
  '@esfx/canceltoken, shared error': () => cancelToken(sharedError),
};
