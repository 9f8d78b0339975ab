import { background, type Context, withCancel } from '@ctx/core';
import { seededRandom } from '@ctx/testing';
import { Heap } from '../src/wait-queue/heap.ts';
import { List, type ListEntry } from '../src/list.ts';
import { type Waiter, type WaitOrder, WaitQueue } from '../src/wait-queue/wait-queue.ts';

export type Random = () => number;

export interface Behaviour {
  /** What the queue is told. Left out for a caller that cannot give up. */
  timeLeft?: number;
  /** When the caller gives up, if that is sooner. The queue is not told. */
  givesUpAfter?: number;
  /** How many calls the request makes. Default: 1. */
  calls?: number;
  /** Whether several calls run under the request's own context, and not each under a child. */
  direct?: boolean;
  /** How many calls it makes at a time. Default: 1. */
  atOnce?: number;
  /** The time between the end of a call and the start of the next. */
  pause?: number;
  /** Each call's own timeout. The request fails with the first call that does. */
  timeout?: number;
  /** Whether the same request is made anew as soon as it has finished, as by a worker. */
  again?: boolean;
  /** What the request's context derives from. */
  parent?: Context;
  tag?: string;
}

export interface SimulatedRequest extends Behaviour {
  arrivedAt: number;
  /** When the request was first given a slot. */
  servedAt?: number;
  finishedAt?: number;
  /** The longest that one of its calls waited and was then served. */
  longestWait: number;
  /** A call was served while an earlier one still waited. */
  overtook?: boolean;
}

interface SimulatedCall {
  start(): void;
  /** Abandons the call, because its request has failed. */
  stop(): void;
  readonly request: SimulatedRequest;
}

export interface Scenario {
  order?: WaitOrder;
  slots: number;
  /** The mean time for which a slot is held. */
  service: number;
  /** A factor of mean 1 on each hold time. */
  vary?: (random: Random) => number;
  /** Arrivals as a multiple of capacity. */
  load: (now: number) => number;
  /** Evenly spaced arrivals, in place of random ones. */
  even?: boolean;
  duration: number;
  caller: (random: Random) => Behaviour;
  /** Requests that come at set times, on top of the load. */
  extras?: (Behaviour & { at: number })[];
}

export const exponential = (random: Random): number => -Math.log(1 - random());

/** A slot is busy for this long after its caller gives up, as it is while a query is cancelled. */
const CANCEL_MS = 3;

class Clock {
  now = 0;
  readonly #events = new Heap<{ rank: number; run(): void }>();

  after(ms: number, run: () => void): void {
    if (ms < Infinity) this.#events.push({ rank: this.now + ms, run });
  }

  runAll(): void {
    for (let next = this.#events.shift(); next; next = this.#events.shift()) {
      this.now = next.rank;
      next.run();
    }
  }
}

/** Runs open-loop requests against a pool of slots behind a `WaitQueue`, on a simulated clock. */
export function simulate(scenario: Scenario): SimulatedRequest[] {
  const { slots, service, vary = () => 1, load, duration } = scenario;
  const random = seededRandom();
  const clock = new Clock();
  const queue = new WaitQueue<SimulatedCall>(scenario.order ?? 'adaptive', () => clock.now);
  const requests: SimulatedRequest[] = [];
  const waiting = new List<SimulatedCall>();
  let free = slots;

  function release(): void {
    const call = queue.shift()?.value;
    if (!call) free++;
    else if (call !== waiting.first?.value) call.request.overtook = true;
    call?.start();
  }

  function makeCall(
    request: SimulatedRequest,
    ctx: Context,
    onEnd: (ok: boolean) => void,
  ): SimulatedCall {
    const { arrivedAt, timeLeft, timeout } = request;
    const madeAt = clock.now;
    let state: 'waiting' | 'running' | 'over' = 'waiting';
    let waiter: Waiter<SimulatedCall> | undefined;
    let entry: ListEntry<SimulatedCall> | undefined;
    const end = (ok: boolean) => {
      if (state === 'over') return;
      const ran = state === 'running';
      state = 'over';
      if (entry) waiting.remove(entry);
      const tellQueue = () => {
        if (waiter) queue[ok ? 'finish' : 'leave'](waiter);
        if (ran) release();
      };
      // The slot is handed on before the request can make its next call, as in a real pool.
      if (ran && !ok) clock.after(CANCEL_MS, tellQueue);
      else tellQueue();
      onEnd(ok);
    };
    const start = () => {
      state = 'running';
      if (entry) waiting.remove(entry);
      request.servedAt ??= clock.now;
      request.longestWait = Math.max(request.longestWait, clock.now - madeAt);
      clock.after(service * vary(random), () => end(true));
    };
    const call = { request, start, stop: () => end(false) };
    if (timeout) clock.after(timeout, call.stop);
    if (free > 0) {
      free--;
      queue.bypass(ctx);
      start();
    } else {
      const left = timeLeft === undefined ? timeout : arrivedAt + timeLeft - madeAt;
      waiter = queue.push(call, timeout ? Math.min(timeout, left ?? timeout) : left, ctx);
      entry = waiting.push(call);
    }
    return call;
  }

  function makeRequest(behaviour: Behaviour): void {
    const { calls = 1, atOnce = 1, pause = 0, timeLeft, givesUpAfter, timeout, tag } = behaviour;
    const request: SimulatedRequest = {
      timeLeft,
      calls,
      timeout,
      tag,
      arrivedAt: clock.now,
      longestWait: 0,
    };
    requests.push(request);
    const ctx = withCancel(behaviour.parent ?? background);
    const made: SimulatedCall[] = [];
    let due = 0;
    let succeeded = 0;
    let failed = false;
    const fail = () => {
      if (failed) return;
      failed = true;
      for (const call of made) call.stop();
    };
    const next = () =>
      failed ||
      made.push(makeCall(request, calls > 1 && !behaviour.direct ? withCancel(ctx) : ctx, onEnd));
    const onEnd = (ok: boolean) => {
      if (!ok) fail();
      else if (++succeeded === calls) {
        request.finishedAt = clock.now;
        if (behaviour.again && clock.now < duration) makeRequest(behaviour);
      } else if (due++ < calls) clock.after(pause, next);
    };
    for (; due < Math.min(atOnce, calls); due++) next();
    clock.after(Math.min(timeLeft ?? Infinity, givesUpAfter ?? Infinity), fail);
  }

  function arrive(): void {
    if (clock.now >= duration) return;
    const behaviour = scenario.caller(random);
    const gap = ((behaviour.calls ?? 1) * service) / slots / load(clock.now);
    clock.after(scenario.even ? gap : gap * exponential(random), arrive);
    makeRequest(behaviour);
  }

  for (const extra of scenario.extras ?? []) clock.after(extra.at, () => makeRequest(extra));
  arrive();
  clock.runAll();
  return requests;
}

/** The share of capacity that went to finished requests, and their median latency. */
export function usefulWork(scenario: Scenario, from = 0): { share: number; median: number } {
  const { slots, service, duration } = scenario;
  const finished = simulate(scenario).filter(
    ({ finishedAt = -1, tag }) => !tag && finishedAt >= from && finishedAt <= duration,
  );
  const calls = finished.reduce((sum, { calls = 1 }) => sum + calls, 0);
  const times = finished.map((each) => each.finishedAt! - each.arrivedAt).sort((a, b) => a - b);
  return {
    share: (calls * service) / slots / (duration - from),
    median: times[times.length >> 1] ?? Infinity,
  };
}
