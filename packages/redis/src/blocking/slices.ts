import type { Command } from 'ioredis';
import { type Blocking, isWrite } from '../commands/classify.ts';
import { ignoreReplyError } from '../driver/errors.ts';

/** For a command that cannot be unblocked from outside. */
export const SHORT_SLICE_MS = 50;
/** An idle server looks at its timeouts ten times a second, so such a slice can take this long. */
export const SHORT_SLICE_MAX_MS: number = SHORT_SLICE_MS + 100;

/** A command that is sent this soon keeps its timeout as written. The server's clock is coarser. */
const NEGLIGIBLE_DELAY_MS = 50;

export interface BlockingRequest extends Blocking {
  readonly command: Command;
}

/** Sends the command with `args`, which make it block for `ms`. */
type SendSlice = (args: unknown[], ms: number) => Promise<unknown>;

/**
 * The timeout of one blocking command. It runs from the call, and may be spent waiting for a
 * connection, in slices and on several connections.
 */
export class Slices {
  readonly request: BlockingRequest;
  readonly #args: unknown[];
  /** NaN for one that the server will refuse. */
  readonly #timeout: number;
  readonly #calledAt = performance.now();

  constructor(request: BlockingRequest) {
    const { command, timeoutAt, unit } = request;
    const text = String(command.args[timeoutAt] as string);
    const isValid = (unit === 1 ? /^\d+$/ : /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i).test(text);
    this.request = request;
    this.#args = [...command.args];
    this.#timeout = isValid ? Number(text) * unit || Infinity : NaN;
  }

  /** When its time is up, by `performance.now()`. */
  get end(): number {
    return this.#calledAt + (this.#timeout || Infinity);
  }

  /** Whether it can be sent again without missing anything. XREAD's `$` means "from now on". */
  get canResend(): boolean {
    return this.#streamEnds().length === 0;
  }

  /**
   * Replaces each `$` with the id of the stream's newest entry, asking for all at once. Where the
   * server refuses to tell, the `$` stays.
   */
  async resolveStreamEnds(
    send: (name: string, args: unknown[]) => Promise<unknown>,
  ): Promise<void> {
    const pins = this.#streamEnds().map(async ([key, at]) => {
      const entries = await send('xrevrange', [key, '+', '-', 'COUNT', 1]).catch(ignoreReplyError);
      if (!Array.isArray(entries)) return;
      const [id] = entries.length === 0 ? ['0-0'] : [entries[0] as unknown].flat();
      if (typeof id === 'string') this.#args[at] = id;
    });
    await Promise.all(pins);
  }

  /** Asks until there is an answer or the time is up, blocking for at most `longest` at once. */
  async run(longest: number, sendSlice: SendSlice): Promise<unknown> {
    const { timeoutAt, unit, on } = this.request;
    const args = this.#args;
    const timeout = this.#timeout;
    if (Number.isNaN(timeout)) return sendSlice(args, 0);
    // Without BLOCK it answers at once, and not at the server's next look at its timeouts.
    if (on === 'stream' && performance.now() >= this.end)
      return sendSlice(args.toSpliced(timeoutAt - 1, 2), 0);
    const isDelayNegligible = performance.now() - this.#calledAt < NEGLIGIBLE_DELAY_MS;
    if (isDelayNegligible && timeout <= longest) return sendSlice(args, timeout);
    // What was pushed meanwhile is there to take, but replicas confirm only once they are asked.
    const least = on === 'replicas' ? Math.min(timeout, SHORT_SLICE_MAX_MS) : 0;
    const end = Math.max(this.end, performance.now() + least);
    for (;;) {
      // Redis rounds down to milliseconds, and 0 is for ever.
      const slice = Math.max(2, Math.min(longest, Math.ceil(end - performance.now())));
      args[timeoutAt] = slice === Infinity ? '0' : String(slice / unit);
      const reply = await sendSlice(args, slice);
      const isMet =
        on === 'replicas'
          ? [reply].flat().every((count, at) => Number(count) >= Number(args[at]))
          : reply !== null;
      if (isMet || performance.now() >= end) return reply;
    }
  }

  /** The key and the position of each `$`. */
  #streamEnds(): [key: unknown, at: number][] {
    const args = this.#args;
    const { command, streamsAt = args.length } = this.request;
    const count = isWrite(command) ? 0 : Math.floor((args.length - streamsAt) / 2);
    return args
      .slice(streamsAt, streamsAt + count)
      .map((key, nth): [unknown, number] => [key, streamsAt + count + nth])
      .filter(([, at]) => String(args[at]) === '$');
  }
}
