// If a full collection happens to find no `process.nextTick` pending, V8 forgets the shape of a tick
// and makes them the slow way from then on. That costs a process up to a tenth of its throughput, by
// chance. Keeping one tick alive puts all contenders on the same footing.
import { executionAsyncResource } from 'node:async_hooks';

export const kept: { tick?: object } = {};

process.nextTick(() => (kept.tick = executionAsyncResource()));
