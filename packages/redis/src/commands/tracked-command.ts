import type { Writable } from 'node:stream';
import type { Command } from 'ioredis';
import type { CommandReceiver } from '../driver/build.ts';
import { isReplyError } from '../driver/errors.ts';
import { isScript, isWrite } from './classify.ts';

/** Replies that prove a command did not run, after which ioredis sends it again. */
const TURNED_AWAY = /^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|NOSCRIPT|EXECABORT) /;
const PING = '*1\r\n$4\r\nPING\r\n';
const TRACKED = Symbol('delivery');

interface Guarded extends Command {
  [TRACKED]?: TrackedCommand | undefined;
}

/** The call that a command belongs to. */
export interface CommandOwner {
  /** Whether its caller was answered without the reply to each of its commands. */
  readonly isAbandoned: boolean;
  /** Undefined if the command must not be sent. */
  bytesFor(
    tracked: TrackedCommand,
    command: Command,
    socket: Writable,
  ): string | Buffer | undefined;
  resend(command: Command): unknown;
}

function toWritable(this: Guarded, socket: object): string | Buffer {
  const tracked = this[TRACKED];
  return tracked?.owner.bytesFor(tracked, this, socket as Writable) ?? PING;
}

/** Undefined for a command that is not bound. */
export const findTracked = (command: Guarded): TrackedCommand | undefined => command[TRACKED];

/**
 * One bound command, and what became of the attempts to send it. ioredis's command methods build
 * the command into it.
 */
export class TrackedCommand implements CommandReceiver {
  readonly owner: CommandOwner;
  readonly options: object;
  command!: Command;
  /**
   * `unsent`: it was never written, or each attempt was refused. `written`: the latest attempt may
   * run. `repeated`: an earlier one went unanswered, which nothing that follows can make up for.
   * `failed`: a script whose only attempt ended in an error, perhaps after writing something.
   */
  state: 'unsent' | 'written' | 'repeated' | 'failed' = 'unsent';
  /** Where the latest attempt was written. */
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

  /** Takes the command that was built, and later the second attempt of a forgotten script. */
  sendCommand(command: Command): unknown {
    if (this.command) return this.owner.resend(this.guard(command));
    this.command = command;
    return command.promise;
  }

  /** Makes ioredis ask the owner for the command's bytes, each time it is about to write them. */
  guard(command: Guarded = this.command): Command {
    command[TRACKED] = this;
    command.toWritable = toWritable;
    return command;
  }

  /** Whether it is a write that may have taken effect, given the error it failed with, if any. */
  isInDoubt(error?: unknown): boolean {
    if (this.state === 'unsent' || !isWrite(this.command)) return false;
    return this.state === 'repeated' || !isReplyError(error);
  }

  onWrite(socket: Writable): void {
    this.state = this.state === 'unsent' ? 'written' : 'repeated';
    this.socket = socket;
  }

  /** The command has its result, and ioredis's garbage need not keep the whole call alive. */
  release(): void {
    (this.command as Guarded)[TRACKED] = undefined;
  }

  /** The server has answered the latest attempt without running it. */
  onRefusal(): void {
    if (this.state === 'written') this.state = 'unsent';
  }

  /** The server has answered the latest attempt with an error, and `reconnectOnError` wants another. */
  onResendWanted(): void {
    if (this.state === 'written') this.state = isScript(this.command) ? 'failed' : 'unsent';
  }
}

/** Calls `listener` if the server refuses this attempt in a way that makes ioredis try again. */
export function onTurnedAway(command: Command, listener: () => void): void {
  const { reject } = command;
  // V8 would put a function that is assigned straight to a property in the old heap.
  const rejectOnce = (error: Error): void => {
    command.reject = reject;
    if (isReplyError(error, TURNED_AWAY)) listener();
    reject.call(command, error);
  };
  command.reject = rejectOnce;
}
