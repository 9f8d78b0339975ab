// Prevents a false claim about a write. ioredis queues, resends and redirects commands without
// telling their callers, so a command that failed may still have run, or may run later.
//
// ioredis calls `command.toWritable()` each time it is about to write a command to a socket. We
// replace that method. That lets us record every attempt, and write a PING in place of a command
// that must no longer run. The PING is needed because ioredis matches replies by position.
import type { Writable } from 'node:stream';
import type { Command } from 'ioredis';
import type { CommandReceiver } from '../driver/build.ts';
import { isReplyError } from '../driver/errors.ts';
import { isScript, isWrite } from './classify.ts';

/**
 * What the attempts to send one command have amounted to.
 *
 *              onWrite                 onWrite
 *   unsent ───────────────▶ written ───────────────▶ resent
 *      ▲                     │   │                     ▲
 *      └─────────────────────┘   └───▶ scriptFailed ───┘
 *       onNotExecuted, or        onResendWanted      onWrite
 *       onResendWanted           for a script
 */
type SendState =
  /** The command has had no effect: it was never written, or the server ran no attempt. */
  | 'unsent'
  /** The latest attempt may run, and no earlier one did. */
  | 'written'
  /** An earlier attempt may have run. No reply to a later attempt can show that it did not. */
  | 'resent'
  /** The only attempt of a script ended in an error, perhaps after the script wrote something. */
  | 'scriptFailed';

/** These replies prove that a command did not run, and make ioredis send it again. */
const NOT_EXECUTED = /^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|NOSCRIPT|EXECABORT) /;
const PING = '*1\r\n$4\r\nPING\r\n';
const TRACKED = Symbol('tracked command');

interface InterceptedCommand extends Command {
  [TRACKED]?: TrackedCommand | undefined;
}

/** The call that a command belongs to. `Operation` implements this. */
export interface CommandOwner {
  /** Whether the call has settled without a reply to each of its commands. */
  readonly isAbandoned: boolean;
  /** Returns the bytes to write for an attempt, or undefined if the command must not be sent. */
  bytesFor(
    tracked: TrackedCommand,
    command: Command,
    socket: Writable,
  ): string | Buffer | undefined;
  resend(command: Command): unknown;
}

function toWritable(this: InterceptedCommand, socket: object): string | Buffer {
  const tracked = this[TRACKED];
  return tracked?.owner.bytesFor(tracked, this, socket as Writable) ?? PING;
}

/** Returns undefined for a command that was made on the plain client. */
export function findTracked(command: InterceptedCommand): TrackedCommand | undefined {
  return command[TRACKED];
}

/**
 * A bound command, and the record of the attempts to send it.
 *
 * The object also serves as `this` for ioredis's command methods. `redis.get.call(tracked, 'key')`
 * builds the command as ioredis would, and hands it to `sendCommand` below, which only keeps it.
 */
export class TrackedCommand implements CommandReceiver {
  readonly owner: CommandOwner;
  readonly options: object;
  command!: Command;
  state: SendState = 'unsent';
  /** The socket that the latest attempt was written to. */
  socket: Writable | undefined;

  constructor(owner: CommandOwner, options: object) {
    this.owner = owner;
    this.options = options;
  }

  get isPipeline(): true {
    return true;
  }

  get redis(): this {
    return this;
  }

  /**
   * The first call keeps the command that ioredis has built. ioredis calls again only after a
   * NOSCRIPT reply, with a new command that loads the script, and that one is sent.
   */
  sendCommand(command: Command): unknown {
    if (this.command) return this.owner.resend(this.intercept(command));
    this.command = command;
    return command.promise;
  }

  /** Makes ioredis ask the owner for the command's bytes, each time it is about to write them. */
  intercept(command: InterceptedCommand = this.command): Command {
    command[TRACKED] = this;
    command.toWritable = toWritable;
    return command;
  }

  /** Whether this is a write that may have taken effect, given the error it failed with, if any. */
  isInDoubt(error?: unknown): boolean {
    if (this.state === 'unsent' || !isWrite(this.command)) return false;
    // An error reply accounts for the latest attempt, but not for an earlier one.
    return this.state === 'resent' || !isReplyError(error);
  }

  /** Unlinks a command that has its result, so that ioredis's garbage keeps no call alive. */
  release(): void {
    (this.command as InterceptedCommand)[TRACKED] = undefined;
  }

  onWrite(socket: Writable): void {
    this.state = this.state === 'unsent' ? 'written' : 'resent';
    this.socket = socket;
  }

  /** The server has replied to the latest attempt without running it. */
  onNotExecuted(): void {
    if (this.state === 'written') this.state = 'unsent';
  }

  /** The latest attempt got an error reply, and `reconnectOnError` has asked for another. */
  onResendWanted(): void {
    if (this.state === 'written') this.state = isScript(this.command) ? 'scriptFailed' : 'unsent';
  }
}

/**
 * Calls `listener` if the present attempt gets a reply, such as MOVED, that proves it did not run.
 * ioredis retries those inside `command.reject`, so the command's promise never shows them.
 */
export function listenForNotExecuted(command: Command, listener: () => void): void {
  const { reject } = command;
  // This has a name because V8 puts a function that is assigned straight to a property in the old
  // heap, where it is slow to collect.
  const rejectOnce = (error: Error): void => {
    command.reject = reject;
    if (isReplyError(error, NOT_EXECUTED)) listener();
    reject.call(command, error);
  };
  command.reject = rejectOnce;
}
