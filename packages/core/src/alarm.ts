// Setting and clearing a Node timer costs more than all the rest of a context with a timeout. So
// watched deadlines wait in one heap, behind one timer that is seldom touched. Under fake timers,
// and in a browser, each has a timer of its own.
import { builtin, captureAsyncContext } from './platform.ts';

/** A call to `owner.ring` at `at` on the monotonic clock, or a little before. */
export interface Alarm {
  readonly at: number;
  readonly owner: { ring(): void };
  /** Its place in the heap, or -1. */
  index: number;
  timer: ReturnType<typeof setTimeout> | undefined;
}

// setTimeout fires at once for anything longer.
const LONGEST_TIMER = 2 ** 31 - 1;
const wait = (ms: number): number => Math.min(Math.max(Math.ceil(ms), 1), LONGEST_TIMER);

// Kept from the start, so that fakes installed later cannot stall the shared timer.
const { setTimeout: set, clearTimeout: clear } = builtin('timers') ?? {};
const clock = globalThis.performance;
const { now: readClock } = clock as { now: (this: unknown) => number };
// Fakes may be installed already: sinon's carry their clock, and node:test's have another name.
const isReal = set?.name === 'setTimeout' && !('clock' in set) && !Object.hasOwn(clock, 'now');
// The shared timer must not keep alive the async context of whichever request set it.
const nobody = captureAsyncContext();

const heap: Alarm[] = [];
let shared: ReturnType<NonNullable<typeof set>> | undefined;
let sharedAt = Infinity;

/** Keeps the process alive until the alarm has rung or is cleared. */
export function setAlarm(at: number, now: number, owner: Alarm['owner']): Alarm {
  const alarm: Alarm = { at, owner, index: -1, timer: undefined };
  if (isReal && (setTimeout as unknown) === set && performance.now === readClock) {
    place(alarm, heap.push(alarm) - 1);
    if (at < sharedAt) nobody.runInAsyncScope(arm, undefined, now);
    else if (heap.length === 1) shared?.ref();
  } else alarm.timer = setTimeout(() => owner.ring(), wait(at - now));
  return alarm;
}

export function clearAlarm(alarm: Alarm): void {
  if (alarm.index < 0) return clearTimeout(alarm.timer);
  const last = heap.pop() as Alarm;
  if (last !== alarm) place(last, alarm.index);
  alarm.index = -1;
  if (!heap.length) shared?.unref();
}

function arm(now: number): void {
  clear?.(shared);
  sharedAt = heap[0]?.at ?? Infinity;
  shared = heap.length ? set?.(ringDue, wait(sharedAt - now)) : undefined;
}

function ringDue(): void {
  const now = readClock.call(clock);
  for (let next = heap[0]; next && next.at <= now; next = heap[0]) {
    clearAlarm(next);
    next.owner.ring();
  }
  arm(readClock.call(clock));
}

/** Moves `alarm` up or down from the free place `index` to where it belongs. */
function place(alarm: Alarm, index: number): void {
  for (;;) {
    let to = (index - 1) >> 1;
    if (!index || (heap[to] as Alarm).at <= alarm.at) {
      to = 2 * index + 1;
      if (to + 1 < heap.length && (heap[to + 1] as Alarm).at < (heap[to] as Alarm).at) to++;
      if (to >= heap.length || (heap[to] as Alarm).at >= alarm.at) break;
    }
    (heap[index] = heap[to] as Alarm).index = index;
    heap[(index = to)] = alarm;
  }
  heap[(alarm.index = index)] = alarm;
}
