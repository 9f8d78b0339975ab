import type { Writable } from 'node:stream';
import { type Context, OutcomeUnknownError, onDone } from '@ctx/core';
import type { Command } from 'ioredis';
import { ignore, isReplyError, unanswered } from '../driver/errors.ts';
import { type Builder, offlineQueue } from '../driver/ioredis.ts';
import type { Place } from '../support/line.ts';
import { afterLastRead } from '../support/waiting.ts';
import { writes } from './classify.ts';
import type { Lane, Load, Passenger } from './lane.ts';
import type { Route } from './route.ts';

const PING = '*1\r\n$4\r\nPING\r\n';
/** Replies that prove a command did not run, after which ioredis sends it again. */
const TURNED_AWAY = /^(MOVED|ASK|TRYAGAIN|CLUSTERDOWN|NOSCRIPT) /;
/** One refusal clears one doubt, though an attempt that went unanswered is still listening. */
const refusals = new WeakSet<Error>();
const OWNER = Symbol('operation');
const DOUBTS = Symbol('doubts');

interface Guarded extends Command {
  [OWNER]?: Operation;
  /** How often it was written and may have taken effect. */
  [DOUBTS]?: number;
}

function toWritable(this: Guarded, socket: object): string | Buffer {
  return (this[OWNER] as Operation).bytesFor(this, socket as Writable);
}

/**
 * One command, or one batch, on a connection that others may share.
 *
 * Invariant: ioredis gets a command's bytes only from `bytesFor`, however often it queues, resends
 * or redirects it. There each write is counted as a doubt, and once the context has ended the bytes
 * are a PING, which keeps the replies in step. So no doubts means no effect, now or later.
 */
export class Operation implements Builder, Passenger {
  readonly options: object;
  commands: Command[] = [];
  protected readonly route: Route;
  readonly #ctx: Context;
  /** `departing` lasts for the call into ioredis; `ended` is the grace period. */
  #state: 'building' | 'waiting' | 'departing' | 'sent' | 'ended' | 'settled' = 'building';
  #doubts = 0;
  #lane: Lane | undefined;
  #place: Place<Passenger> | undefined;
  #resolve: (result: unknown) => void = ignore;
  #reject: (error: unknown) => void = ignore;
  /** Stops watching the context, or the grace period. */
  #stop: () => unknown = ignore;

  constructor(ctx: Context, route: Route) {
    this.#ctx = ctx;
    this.route = route;
    this.options = route.client.options;
  }

  get isPipeline(): true {
    return true;
  }

  get redis(): this {
    return this;
  }

  sendCommand(command: Command): unknown {
    if (this.#state !== 'building') return this.route.connection.sendCommand(this.guard(command));
    // Most operations have one command, and `push` would make room for 17.
    if (this.commands.length === 0) this.commands = [command];
    else this.commands.push(command);
    return command.promise;
  }

  /** Sends what was built. Call once, having just seen the context live. */
  start(): Promise<unknown> {
    const outcome = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#lane = this.route.laneFor(this.commands);
    this.#stop = onDone(this.#ctx, () => this.#end());
    this.#place = this.#lane.enter(this);
    if (this.#place) this.#state = 'waiting';
    return outcome;
  }

  depart(load: Load): void {
    if (this.#state === 'waiting' && this.#ctx.err) return this.#giveUp();
    const { length } = this.commands;
    this.#state = 'departing';
    let reply: Promise<unknown>;
    try {
      reply = this.send();
    } catch (error) {
      reply = Promise.reject(error);
    }
    this.#state = 'sent';
    load.commands += length;
    reply.then(
      (result) => {
        load.commands -= length;
        if (this.#settle()) this.#resolve(result);
        this.#lane?.advance();
      },
      (error: unknown) => {
        load.commands -= length;
        if (this.#settle()) this.#reject(this.#explain(error, this.#doubts, this.name));
        this.#lane?.advance();
      },
    );
  }

  protected get name(): string {
    return (this.commands[0] as Command).name;
  }

  protected send(): Promise<unknown> {
    const command = this.guard(this.commands[0] as Command);
    this.route.connection.sendCommand(command);
    return command.promise;
  }

  protected guard(command: Guarded): Command {
    command[OWNER] = this;
    command.toWritable = toWritable;
    return command;
  }

  /** The error to report for one command of a batch. */
  protected explain(error: unknown, command: Guarded): unknown {
    // A script's second attempt is another command, whose doubts only the batch knows.
    const isScript = command.name.startsWith('eval') && error !== this.#ctx.err;
    return this.#explain(error, isScript ? this.#doubts : (command[DOUBTS] ?? 0), command.name);
  }

  #explain(error: unknown, doubts: number, name: string): unknown {
    const isFinal = isReplyError(error) || error instanceof OutcomeUnknownError;
    return doubts > 0 && !isFinal ? unanswered(name, error) : error;
  }

  /** The bytes to write for one of its commands, now that ioredis is about to. */
  bytesFor(command: Guarded, socket: Writable): string | Buffer {
    // A batch is written in one synchronous pass. Only its first command reads the clock, so that
    // a deadline cannot fall between MULTI and EXEC.
    if (this.#state === 'sent' && !command.pipelineIndex && this.#ctx.err) this.#state = 'ended';
    if (this.#state === 'ended' || this.#state === 'settled') return this.#standIn(command);
    const { connection } = this.route;
    if (writes(command)) {
      this.#doubt(command, 1);
      if (connection.isCluster || command.name.startsWith('eval')) this.#expectRefusal(command);
    }
    this.#lane?.coalesce(socket);
    return (Object.getPrototypeOf(command) as Command).toWritable.call(command, socket);
  }

  #standIn(command: Guarded): string {
    if (this.commands.length > 1 && command.pipelineIndex === undefined) {
      // One command of a batch is being retried alone. The others' replies are worth waiting for.
      const cause = this.#ctx.err ?? new Error('withdrawn');
      const error = this.#explain(cause, command[DOUBTS] ?? 0, command.name) as Error;
      command.resolve = () => command.reject(error);
    } else {
      // It is being sent anew, so no reply to an earlier attempt can come.
      this.#giveUp();
    }
    return PING;
  }

  #doubt(command: Guarded, change: 1 | -1): void {
    command[DOUBTS] = (command[DOUBTS] ?? 0) + change;
    this.#doubts += change;
  }

  /** Takes back the latest doubt if the server turns that attempt away. */
  #expectRefusal(command: Guarded): void {
    const { reject } = command;
    command.reject = (error) => {
      command.reject = reject;
      if (isReplyError(error, TURNED_AWAY) && !refusals.has(error)) {
        refusals.add(error);
        this.#doubt(command, -1);
        if (this.#state === 'ended' && this.#doubts === 0) this.#giveUp();
      }
      reject.call(command, error);
    };
  }

  #end(): void {
    if (this.#state === 'settled') return;
    if (this.#doubts === 0) return this.#abandon();
    this.#state = 'ended';
    this.#stop = afterLastRead(this.route.settings.grace, () => this.#abandon());
  }

  #abandon(): void {
    const hasDeparted = this.#state !== 'waiting';
    this.#giveUp();
    if (hasDeparted) this.#sweep();
  }

  #giveUp(): void {
    if (this.#settle()) this.#reject(this.#explain(this.#ctx.err, this.#doubts, this.name));
  }

  /** False if it was settled already. */
  #settle(): boolean {
    if (this.#state === 'settled') return false;
    this.#state = 'settled';
    this.#stop();
    if (this.#place) this.#lane?.leave(this.#place);
    return true;
  }

  /**
   * Takes given-up commands out of the offline queue, where they would hold memory and make
   * `quit()` wait for a connection. It runs once they may be half of it, so its cost is constant.
   */
  #sweep(): void {
    const { route } = this;
    const queue = offlineQueue(route.connection);
    // A transaction has MULTI and EXEC besides its commands.
    route.abandoned += this.commands.length + 2;
    if (route.abandoned * 2 < queue.length) return;
    route.abandoned = 0;
    const swept: Command[] = [];
    for (let left = queue.length; left > 0; left--) {
      const item = queue.shift();
      const owner = (item.command as Guarded)[OWNER];
      if (owner && owner.#state === 'settled') swept.push(item.command);
      else queue.push(item);
    }
    if (swept.length === 0) return;
    const withdrawn = new Error('withdrawn');
    for (const command of swept) command.reject(withdrawn);
  }
}
