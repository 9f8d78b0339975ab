// Avoids one system call for each command, which costs more than all the rest of the command.
// Corking the socket shares one call between commands. It cannot reorder them, since unbound
// commands pass through the same buffer.
import type { Writable } from 'node:stream';
import type { Cluster, Redis } from 'ioredis';
import { type Client, commandQueue, isCluster } from './ioredis.ts';

/** With fewer commands awaiting replies than this, each is written at once, as by ioredis. */
const BUSY_QUEUE_LENGTH = 4;
/** A batch must fit in one system call, which is all that an exiting process gets. */
const MAX_BATCH = 256;

/** How many bound commands each corked socket holds. */
const corked = new Map<Writable, number>();

function uncork(socket: Writable): void {
  if (corked.delete(socket)) socket.uncork();
  if (corked.size === 0) process.off('exit', uncorkAll);
}

function uncorkAll(): void {
  for (const socket of corked.keys()) uncork(socket);
}

/**
 * Call this before a command of `client` is written. With autopipelining, a batch lasts for the
 * turn of the event loop. Without it, only a busy connection is batched, until the running code has
 * returned.
 */
export function batchWrites(client: Client, socket: Writable): void {
  const held = corked.get(socket);
  if (held !== undefined) {
    corked.set(socket, held + 1);
    if (held % MAX_BATCH > 0) return;
    socket.uncork();
  } else {
    if (client.options.enableAutoPipelining) setImmediate(uncork, socket);
    else if (isBusy(client, socket)) void Promise.resolve(socket).then(uncork);
    else return;
    if (corked.size === 0) process.on('exit', uncorkAll);
    corked.set(socket, 1);
  }
  socket.cork();
}

function isBusy(client: Client, socket: Writable): boolean {
  const redis = isCluster(client) ? nodeOf(client, socket) : client;
  return !!redis && commandQueue(redis).length >= BUSY_QUEUE_LENGTH;
}

const nodes = new WeakMap<Writable, Redis | undefined>();

function nodeOf(cluster: Cluster, socket: Writable): Redis | undefined {
  if (!nodes.has(socket))
    nodes.set(
      socket,
      cluster.nodes('all').find(({ stream }) => stream === socket),
    );
  return nodes.get(socket);
}
