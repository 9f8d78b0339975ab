export { freePort } from './free-port.ts';
export { startNginx } from './nginx.ts';
export { startPgBouncer } from './pgbouncer.ts';
export { type PostgresServer, startPostgres } from './postgres.ts';
export { startRedis } from './redis.ts';
export type { LocalServer } from './server-process.ts';
