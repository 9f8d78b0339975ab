// A cursor or a COPY stream writes protocol messages by itself, whenever its user reads or writes.
// Given pg's real connection, it could commit after its context has ended, or write into the middle
// of the next user's query. So it is given a Proxy, which sees every write and can drop it.
import { ignore } from '@ctx/internals';
import type { PgConnection } from './client.ts';

type Listener = (...args: unknown[]) => void;

export interface StreamHooks {
  /**
   * Runs `fn` in the async context of the statement's caller. A socket's events would otherwise run
   * in that of whoever opened the connection.
   */
  readonly runAsCaller: <T>(fn: () => T) => T;
  /**
   * Called just before the write that lets the statement commit. Aborting now still prevents that.
   */
  readonly onBeforeCommit: () => void;
}

/** The methods of pg's connection that write a message. */
const WRITE_METHODS = new Set<string | symbol>([
  'query',
  'parse',
  'bind',
  'describe',
  'execute',
  'close',
  'flush',
  'sync',
  'sendCopyFromChunk',
  'endCopyFrom',
  'sendCopyFail',
]);
const COPY_DONE_MESSAGE = Buffer.from('c\0\0\0\x04');
const NULL_SOCKET = { write: () => true, read: () => null, once: ignore };

function boundMember(object: object, key: string | symbol): unknown {
  const member: unknown = Reflect.get(object, key);
  return typeof member === 'function' ? member.bind(object) : member;
}

/**
 * pg's connection as one stream sees it. Two states vary independently.
 *
 * `#open` is what the server keeps uncommitted until the client sends more:
 *
 *   nothing ──Parse or Bind──▶ portal ──Sync──▶ nothing
 *   nothing ──CopyInResponse──▶ copy ──CopyDone──▶ nothing
 *
 * `#writes` says whether the stream's writes get through. It never returns to `allowed`:
 *
 *   allowed ──the statement has settled, or failed on the server──▶ blocked
 *   allowed ──`abort` made the open portal or COPY fail──▶ aborted
 */
export class GuardedConnection {
  /** The object that the stream is given in place of pg's connection. */
  readonly proxy: PgConnection;
  readonly #real: PgConnection;
  readonly #hooks: StreamHooks;
  #open: 'nothing' | 'portal' | 'copy' = 'nothing';
  #writes: 'allowed' | 'blocked' | 'aborted' = 'allowed';
  #protocol: 'extended' | 'simple' = 'extended';
  /**
   * pg-cursor's `close` waits for a ReadyForQuery, which may have passed already or may never come.
   * So its listeners are kept here, and are called when the stream is told how the statement ended.
   */
  #readyListeners: Listener[] | 'flushed' = [];

  constructor(real: PgConnection, hooks: StreamHooks) {
    this.#real = real;
    this.#hooks = hooks;
    this.proxy = this.#createConnectionProxy();
  }

  get isWritable(): boolean {
    return this.#writes === 'allowed';
  }

  get wasFailedByUs(): boolean {
    return this.#writes === 'aborted';
  }

  /** Whether the server is waiting for the message that would let a portal or a COPY commit. */
  get isAwaitingCommit(): boolean {
    return this.#open !== 'nothing';
  }

  get usesSimpleProtocol(): boolean {
    return this.#protocol === 'simple';
  }

  onCopyIn(): void {
    this.#open = 'copy';
  }

  /** After an error, the server sends nothing more until it gets the open portal's Sync. */
  onServerError(): void {
    if (this.#open === 'portal') this.#real.sync();
    this.#open = 'nothing';
    this.blockWrites();
  }

  blockWrites(): void {
    if (this.isWritable) this.#writes = 'blocked';
  }

  /** Makes the open portal or COPY fail on the server. */
  abort(): void {
    if (this.#open === 'copy') this.failCopy();
    else {
      // A Sync alone would commit, so an error comes first: executing a portal that does not exist.
      this.#real.execute({ portal: 'ctx_cancelled_cursor', rows: 0 });
      this.#real.sync();
    }
    this.#open = 'nothing';
    this.#writes = 'aborted';
  }

  failCopy(): void {
    this.#real.sendCopyFail('the context ended');
  }

  flushReadyListeners(): void {
    if (this.#readyListeners === 'flushed') return;
    for (const listener of this.#readyListeners) setImmediate(listener);
    this.#readyListeners = 'flushed';
  }

  /** Call before a write that commits. Returns whether that write may go ahead. */
  #beginCommit(): boolean {
    // The hook may call `abort`, so the state is read again after it.
    if (this.isWritable) this.#hooks.onBeforeCommit();
    if (!this.isWritable) return false;
    this.#open = 'nothing';
    return true;
  }

  #write(method: string | symbol, args: unknown[]): void {
    const commits = method === 'sync' || method === 'endCopyFrom';
    const mayWrite = commits ? this.#beginCommit() : this.isWritable;
    if (!mayWrite) return;
    if (method === 'parse' || method === 'bind') this.#open = 'portal';
    if (method === 'query') this.#protocol = 'simple';
    (boundMember(this.#real, method) as Listener)(...args);
  }

  #createConnectionProxy(): PgConnection {
    const real = this.#real;
    const copySocket = this.#createCopySocketProxy();
    const once = (event: string, listener: Listener): void => {
      if (event !== 'readyForQuery') real.once(event, listener);
      else if (this.#readyListeners === 'flushed') setImmediate(listener);
      else this.#readyListeners.push(listener);
    };
    return new Proxy(real, {
      get: (_, key) => {
        if (key === 'once') return once;
        if (key === 'stream' && !this.isWritable) return NULL_SOCKET;
        if (key === 'stream' && this.#open === 'copy') return copySocket;
        if (WRITE_METHODS.has(key)) return (...args: unknown[]) => this.#write(key, args);
        return boundMember(real, key);
      },
    });
  }

  /** pg-copy-streams bypasses the connection and writes to its socket, so that needs a guard too. */
  #createCopySocketProxy(): PgConnection['stream'] {
    const real = this.#real;
    const write = (chunk: Buffer): boolean => {
      const mayWrite = COPY_DONE_MESSAGE.equals(chunk) ? this.#beginCommit() : this.isWritable;
      // A dropped chunk counts as written, or the stream would wait for a `drain` that never comes.
      return mayWrite ? real.stream.write(chunk) : true;
    };
    const once = (event: string, listener: Listener): unknown =>
      real.stream.once(event, (...args) => this.#hooks.runAsCaller(() => listener(...args)));
    return new Proxy(real.stream, {
      get: (socket, key) => {
        if (key === 'write') return write;
        return key === 'once' ? once : boundMember(socket, key);
      },
    });
  }
}
