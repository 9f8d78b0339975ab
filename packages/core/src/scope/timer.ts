// Setting and clearing a Node timer costs more than all the rest of a context with a timeout. So
// deadlines in the same millisecond share a timer. No wider sharing will do: after a stall, Node runs
// overdue timers in order with microtasks between them, and that decides who wins a race. Under fake
// timers, and in a browser, each deadline has a timer of its own.
import { captureAsyncContext } from '@ctx/protocol';
import { builtin, type NodeTimer } from '../platform.ts';

/** A call to `owner.ring` at `at` on the monotonic clock, or a little before. */
export interface Alarm {
  readonly at: number;
  readonly owner: { ring(): void };
  /** Absent once it is cleared, and if it has a `timer` of its own. */
  batch: Batch | undefined;
  /** Its place in the batch. */
  index: number;
  holds: boolean;
  timer: ReturnType<typeof setTimeout> | undefined;
}

/** The alarms of one millisecond. */
interface Batch {
  readonly ms: number;
  readonly alarms: Alarm[];
  /** How many of them keep the process alive. */
  holders: number;
  /** One of the newest batches, which keep their timer when empty, for the next alarm. */
  isRecent: boolean;
  timer: NodeTimer | undefined;
}

// setTimeout fires at once for anything longer.
const LONGEST_TIMER = 2 ** 31 - 1;
const wait = (ms: number): number => Math.min(Math.max(Math.ceil(ms), 1), LONGEST_TIMER);

// Kept from the start, so that fakes installed later cannot stall a shared timer.
const { setTimeout: set, clearTimeout: clear } = builtin('timers') ?? {};
const clock = globalThis.performance;
const { now: readClock } = clock as { now: (this: unknown) => number };
// Fakes may be installed already: sinon's carry their clock, and node:test's have another name.
const isReal = set?.name === 'setTimeout' && !('clock' in set) && !Object.hasOwn(clock, 'now');
// A shared timer must not keep alive the async context of whichever request set it.
const nobody = captureAsyncContext();

const MOST_RECENT = 8;
const batches = new Map<number, Batch>();
const recent: Batch[] = [];

export function setAlarm(at: number, now: number, owner: Alarm['owner']): Alarm {
  const alarm: Alarm = { at, owner, batch: undefined, index: 0, holds: false, timer: undefined };
  if (isReal && (setTimeout as unknown) === set && performance.now === readClock) {
    alarm.batch = batches.get(Math.ceil(at)) ?? open(at, now);
    alarm.index = alarm.batch.alarms.push(alarm) - 1;
  } else alarm.timer = setTimeout(() => owner.ring(), wait(at - now));
  return alarm;
}

/** Says whether the alarm keeps the process alive. One with a timer of its own always does. */
export function holdAlarm(alarm: Alarm | undefined, holds: boolean): void {
  const batch = alarm?.batch;
  if (!batch || alarm.holds === holds) return;
  alarm.holds = holds;
  batch.holders += holds ? 1 : -1;
  if (batch.holders) batch.timer?.ref();
  else batch.timer?.unref();
}

export function clearAlarm(alarm: Alarm): void {
  const { batch } = alarm;
  if (!batch) return clearTimeout(alarm.timer);
  holdAlarm(alarm, false);
  alarm.batch = undefined;
  const last = batch.alarms.pop() as Alarm;
  if (last !== alarm) batch.alarms[(last.index = alarm.index)] = last;
  closeIfUnused(batch);
}

function open(at: number, now: number): Batch {
  const batch: Batch = {
    ms: Math.ceil(at),
    alarms: [],
    holders: 0,
    isRecent: true,
    timer: undefined,
  };
  nobody.runInAsyncScope(() => (batch.timer = set?.(ring, wait(at - now), batch).unref()));
  batches.set(batch.ms, batch);
  if (recent.push(batch) > MOST_RECENT) {
    const oldest = recent.shift() as Batch;
    oldest.isRecent = false;
    closeIfUnused(oldest);
  }
  return batch;
}

function closeIfUnused(batch: Batch): void {
  if (!batch.isRecent && !batch.alarms.length) close(batch);
}

function close(batch: Batch): void {
  // Only once: an alarm that rang early may have opened another batch for the same millisecond.
  if (batch.timer) batches.delete(batch.ms);
  // For a timer that is cleared while unreferenced, Node keeps an empty list until it was due.
  clear?.(batch.timer?.ref());
  batch.timer = undefined;
}

function ring(batch: Batch): void {
  close(batch);
  for (const alarm of [...batch.alarms].sort((a, b) => a.at - b.at)) {
    if (!alarm.batch) continue;
    clearAlarm(alarm);
    alarm.owner.ring();
  }
}
