import { current } from '@ctx/core/node';
import { bind as bindFetch } from '@ctx/fetch';
import { bind as bindRedis } from '@ctx/redis';
import { Redis } from 'ioredis';

export const connection = new Redis(process.env.REDIS_URL ?? 'redis://localhost');
export const redis = bindRedis(current, connection);
export const fetch = bindFetch(current);
