// Everything this package reads from ioredis beyond its declared types. It is never imported at
// run time: each command is built by the user's own client, so versions cannot get mixed.
import type { Readable } from 'node:stream';
import type { Cluster, Command, Redis } from 'ioredis';

export type Client = Redis | Cluster;
export type Callback = (error: unknown, result?: unknown) => void;
type Method = (...args: unknown[]) => unknown;

/** What ioredis's command methods need as `this`. As a pipeline, it is not autopipelined. */
export interface Builder {
  readonly options: object;
  readonly isPipeline: true;
  /** Is handed the second attempt of a script that the server had forgotten. */
  readonly redis: Pick<Builder, 'sendCommand'>;
  sendCommand(command: Command): unknown;
}

export interface Pipeline {
  readonly _queue: Command[];
  sendCommand(command: Command): unknown;
  multi(): unknown;
  exec(): Promise<unknown>;
}

interface OfflineQueue {
  readonly length: number;
  shift(): { command: Command };
  push(item: { command: Command }): void;
}

interface Internals {
  offlineQueue: OfflineQueue;
  manuallyClosing?: boolean;
  createScanStream: Method;
}

const internals = (client: Client): Internals => client as unknown as Internals;

export const isCluster = (client: Client): client is Cluster => client.isCluster;

export function methodOf(client: Client, name: string): Method | undefined {
  const method = (client as unknown as Record<string, unknown>)[name];
  return typeof method === 'function' ? (method as Method) : undefined;
}

/** Has the client make a command, with its key prefix and scripts, and hand it to `builder`. */
export function build(client: Client, name: string, args: unknown[], builder: Builder): void {
  const method = methodOf(client, name);
  if (!method) throw new TypeError(`this ioredis client has no command ${name}: use call()`);
  method.apply(builder, args);
}

/** A built-in command as the client would send it, not yet sent. */
export function draft(client: Client, name: string, args: unknown[]): Command {
  let drafted: Command | undefined;
  const redis = { sendCommand: (command: Command) => (drafted = command) };
  build(client, name, args, { ...redis, redis, options: client.options, isPipeline: true });
  return drafted as Command;
}

/** One of the client's scan streams, fetching its pages from `source`. */
export function scan(client: Client, name: string, args: unknown[], source: object): Readable {
  const method = methodOf(client, name);
  if (!method) throw new TypeError(`this ioredis client has no ${name}`);
  const createScanStream = internals(client).createScanStream.bind(source);
  return method.apply({ createScanStream }, args) as Readable;
}

/** The commands that wait for a connection. No reply is matched against this queue. */
export const offlineQueue = (client: Client): OfflineQueue => internals(client).offlineQueue;

/** ioredis 5, closed between two attempts to reconnect, never reaches `end` and emits nothing. */
export function isClosed(client: Client): boolean {
  const { status } = client;
  const isBetween = status === 'reconnecting' || status === 'disconnecting';
  return status === 'end' || (isBetween && !!internals(client).manuallyClosing);
}
