// Setting and clearing a Node timer costs more than all the rest of a context with a timeout. So the
// deadlines of one millisecond form a bucket, which shares one native timer.
//
// Sharing more widely would change who wins a race: after a stall, Node runs overdue timers in order
// with microtasks between them, and a deadline must keep its place among them. Under fake timers, and
// in a browser, each deadline has a native timer of its own.
import { captureAsyncContext } from '@ctx/protocol';
import { builtin, type NodeTimer } from '../platform.ts';

/** A call to `owner.onTimer` when `performance.now()` reaches `at`, or a little before. */
export interface Timer {
  readonly at: number;
  readonly owner: { onTimer(): void };
  /** Absent once the timer is cleared, and if it has a `native` timer of its own. */
  bucket: Bucket | undefined;
  /** The timer's position in `bucket.timers`. */
  index: number;
  hasRef: boolean;
  native: ReturnType<typeof setTimeout> | undefined;
}

/** The timers of one millisecond. */
interface Bucket {
  readonly ms: number;
  readonly timers: Timer[];
  /** How many of the timers keep the process alive. */
  refCount: number;
  /** The newest buckets stay open when empty, because the next deadline is likely to fall in one. */
  isRecent: boolean;
  /** Absent once the bucket is closed. */
  native: NodeTimer | undefined;
}

// setTimeout fires at once for any longer delay.
const MAX_DELAY = 2 ** 31 - 1;
const toDelay = (ms: number): number => Math.min(Math.max(Math.ceil(ms), 1), MAX_DELAY);

// These are saved at import, so that fake timers installed later cannot stall a shared timer.
const { setTimeout: setNative, clearTimeout: clearNative } = builtin('timers') ?? {};
const clock = globalThis.performance;
const { now: readClock } = clock as { now: (this: unknown) => number };
// Fakes may be installed already: sinon's carry their clock, and node:test's have another name.
const wereRealAtImport =
  setNative?.name === 'setTimeout' && !('clock' in setNative) && !Object.hasOwn(clock, 'now');
// A shared timer must not retain the async context of whichever request happened to open its bucket.
const importAsyncContext = captureAsyncContext();

const MAX_RECENT_BUCKETS = 8;
const buckets = new Map<number, Bucket>();
const recentBuckets: Bucket[] = [];

/** Starts a timer. A shared one does not keep the process alive until `setTimerRef` says so. */
export function setTimer(at: number, now: number, owner: Timer['owner']): Timer {
  const timer: Timer = { at, owner, bucket: undefined, index: 0, hasRef: false, native: undefined };
  if (wereRealAtImport && (setTimeout as unknown) === setNative && performance.now === readClock) {
    timer.bucket = buckets.get(Math.ceil(at)) ?? openBucket(at, now);
    timer.index = timer.bucket.timers.push(timer) - 1;
  } else timer.native = setTimeout(() => owner.onTimer(), toDelay(at - now));
  return timer;
}

/** Sets whether the timer keeps the process alive. A timer that is not shared always does. */
export function setTimerRef(timer: Timer | undefined, ref: boolean): void {
  const bucket = timer?.bucket;
  if (!bucket || timer.hasRef === ref) return;
  timer.hasRef = ref;
  bucket.refCount += ref ? 1 : -1;
  if (bucket.refCount) bucket.native?.ref();
  else bucket.native?.unref();
}

export function clearTimer(timer: Timer): void {
  const { bucket } = timer;
  if (!bucket) return clearTimeout(timer.native);
  setTimerRef(timer, false);
  timer.bucket = undefined;
  // The last timer fills the gap, so that removal takes constant time.
  const last = bucket.timers.pop() as Timer;
  if (last !== timer) bucket.timers[(last.index = timer.index)] = last;
  closeIfUnused(bucket);
}

function openBucket(at: number, now: number): Bucket {
  const bucket: Bucket = {
    ms: Math.ceil(at),
    timers: [],
    refCount: 0,
    isRecent: true,
    native: undefined,
  };
  importAsyncContext.runInAsyncScope(
    () => (bucket.native = setNative?.(fire, toDelay(at - now), bucket).unref()),
  );
  buckets.set(bucket.ms, bucket);
  if (recentBuckets.push(bucket) > MAX_RECENT_BUCKETS) {
    const oldest = recentBuckets.shift() as Bucket;
    oldest.isRecent = false;
    closeIfUnused(oldest);
  }
  return bucket;
}

function closeIfUnused(bucket: Bucket): void {
  if (!bucket.isRecent && !bucket.timers.length) closeBucket(bucket);
}

function closeBucket(bucket: Bucket): void {
  // A bucket can be closed twice. By then a timer that fired early may have opened another bucket for
  // the same millisecond, which must stay in the map.
  if (bucket.native) buckets.delete(bucket.ms);
  // If a timer is cleared while unref'd, Node keeps an empty list until it was due. Hence the `ref`.
  clearNative?.(bucket.native?.ref());
  bucket.native = undefined;
}

function fire(bucket: Bucket): void {
  closeBucket(bucket);
  for (const timer of [...bucket.timers].sort((a, b) => a.at - b.at)) {
    // An earlier timer's owner may have cleared this one.
    if (!timer.bucket) continue;
    clearTimer(timer);
    timer.owner.onTimer();
  }
}
