// This folder holds all that the package reads from ioredis beyond its declared types. ioredis is
// never imported at run time: the user's own client does the work, so versions cannot get mixed.
import type { Cluster, Command, Redis } from 'ioredis';
import { connectionClosed } from './errors.ts';

export type Client = Redis | Cluster;

export interface Pipeline {
  readonly _queue: Command[];
  sendCommand(command: Command): unknown;
  multi(): unknown;
  exec(): Promise<unknown>;
}

export interface QueueItem {
  command: Command;
  /** Collects the bytes of a pipeline. */
  stream?: unknown;
  readonly select?: number;
}

interface Queue {
  readonly length: number;
  shift(): QueueItem;
  push(item: QueueItem): void;
  peekFront(): QueueItem | undefined;
  peekBack(): QueueItem | undefined;
  peekAt(index: number): QueueItem;
  toArray(): QueueItem[];
}

interface Condition {
  readonly select: number;
  readonly auth?: string | [username: string, password: string];
  readonly subscriber: unknown;
}

interface Internals {
  offlineQueue: Queue;
  commandQueue: Queue;
  condition?: Condition | null;
  prevCondition?: Condition | null;
  manuallyClosing?: boolean;
  maintenanceManager?: { isWritePaused(): boolean } | null;
}

const internals = (client: Client): Internals => client as unknown as Internals;

export const isCluster = (client: Client): client is Cluster => client.isCluster;

/** The commands that wait for a connection. No reply is matched against this queue. */
export const offlineQueue = (client: Client): Queue => internals(client).offlineQueue;

/** The commands that were written and await their replies, which are matched by position. */
export const commandQueue = (redis: Redis): Queue => internals(redis).commandQueue;

/** The database that a command made now would run in. */
export function selectedDb(client: Client): number {
  if (isCluster(client)) return 0;
  const { prevCondition, condition } = internals(client);
  return (prevCondition ?? condition)?.select ?? client.options.db ?? 0;
}

/** The user that the client logged in as when it connected. ioredis does not note a later AUTH. */
export function loginUser(redis: Redis): string {
  const auth = internals(redis).condition?.auth;
  return Array.isArray(auth) ? auth[0] : 'default';
}

export const isSubscribed = (redis: Redis): boolean => !!internals(redis).condition?.subscriber;

/** Whether a command made now would be written at once. */
export function isWritable(redis: Redis): boolean {
  const isPaused = internals(redis).maintenanceManager?.isWritePaused();
  return redis.status === 'ready' && redis.stream.writable && !isPaused;
}

/**
 * Whether the user has closed the client. The status is not enough: ioredis 5, if closed between
 * two attempts to reconnect, never reaches `end` and emits nothing.
 */
export function isClosed(client: Client): boolean {
  const { status } = client;
  const isBetween = status === 'reconnecting' || status === 'disconnecting';
  return status === 'end' || (isBetween && !!internals(client).manuallyClosing);
}

/**
 * Writes a command that the user did not ask for, or rejects it if there is no connection. The
 * command bypasses `sendCommand`, so tracers do not see it and the client's timeouts do not apply.
 */
export function sendUntraced(redis: Redis, command: Command): void {
  if (!isWritable(redis)) return command.reject(connectionClosed());
  redis.stream.write(command.toWritable(redis.stream));
  commandQueue(redis).push({ command, select: selectedDb(redis) });
}
