export { bind } from './bind.ts';
export { configure, type RedisSettings } from './driver/settings.ts';
export { psubscribe, subscribe } from './subscribe.ts';
export type { BoundRedis, Message } from './types.ts';
export { watch } from './watch.ts';
