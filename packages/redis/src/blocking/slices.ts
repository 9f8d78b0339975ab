// Keeps the meaning of a blocking command's timeout when the command is sent late or more than
// once. `BLPOP jobs 5` must give up five seconds after the call, even if it waited two of them for
// a connection. So each send, called a slice, gets at most the time that is left.
import type { Command } from 'ioredis';
import { type Blocking, isWrite } from '../commands/classify.ts';
import { ignoreReplyError } from '../driver/errors.ts';

/** The length of a slice for a command that CLIENT UNBLOCK cannot end. */
export const SHORT_SLICE_MS = 50;
/** An idle server checks its timeouts ten times a second, so a short slice can take this long. */
export const SHORT_SLICE_MAX_MS: number = SHORT_SLICE_MS + 100;

/**
 * A command that is sent this soon after its call keeps its timeout as written, since the server's
 * clock is coarser than that.
 */
const NEGLIGIBLE_DELAY_MS = 50;
/** Redis rounds a timeout down to milliseconds, and 0 would block for ever. */
const MIN_SLICE_MS = 2;

export interface BlockingCall extends Blocking {
  readonly command: Command;
}

/** Sends the command with `args`, which make it block for `ms`. */
type SendSlice = (args: unknown[], ms: number) => Promise<unknown>;

/** Spends the timeout of one blocking command, perhaps over several connections. */
export class Slices {
  readonly call: BlockingCall;
  readonly #args: unknown[];
  /** The timeout in milliseconds. It is `Infinity` for 0, and NaN if the server will reject it. */
  readonly #timeout: number;
  readonly #calledAt = performance.now();

  constructor(call: BlockingCall) {
    const { command, timeoutAt, unit } = call;
    const text = String(command.args[timeoutAt] as string);
    const isValid = (unit === 1 ? /^\d+$/ : /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i).test(text);
    this.call = call;
    this.#args = [...command.args];
    this.#timeout = isValid ? Number(text) * unit || Infinity : NaN;
  }

  /** When the timeout passes, by `performance.now()`. */
  get end(): number {
    return this.#calledAt + (this.#timeout || Infinity);
  }

  /**
   * Whether the command can be sent again without missing anything. An XREAD from `$` cannot, since
   * `$` means "from now on".
   */
  get canResend(): boolean {
    return this.#streamEnds().length === 0;
  }

  /**
   * Replaces each `$` with the id of its stream's newest entry, asking for all at once. Where the
   * server replies with an error, the `$` stays.
   */
  async resolveStreamEnds(
    send: (name: string, args: unknown[]) => Promise<unknown>,
  ): Promise<void> {
    const lookups = this.#streamEnds().map(async ([key, at]) => {
      const entries = await send('xrevrange', [key, '+', '-', 'COUNT', 1]).catch(ignoreReplyError);
      if (!Array.isArray(entries)) return;
      const [id] = entries.length === 0 ? ['0-0'] : [entries[0] as unknown].flat();
      if (typeof id === 'string') this.#args[at] = id;
    });
    await Promise.all(lookups);
  }

  /** Sends slices of at most `maxSliceMs`, until the command is satisfied or its time is up. */
  async run(maxSliceMs: number, sendSlice: SendSlice): Promise<unknown> {
    const { timeoutAt, unit, on } = this.call;
    const args = this.#args;
    const timeout = this.#timeout;
    if (Number.isNaN(timeout)) return sendSlice(args, 0);
    // An XREAD whose time is up is sent without BLOCK. Then the server replies at once, and not
    // when it next checks its timeouts.
    if (on === 'stream' && performance.now() >= this.end)
      return sendSlice(args.toSpliced(timeoutAt - 1, 2), 0);
    const isDelayNegligible = performance.now() - this.#calledAt < NEGLIGIBLE_DELAY_MS;
    if (isDelayNegligible && timeout <= maxSliceMs) return sendSlice(args, timeout);
    // A pop whose time is up finds at once what was pushed meanwhile. WAIT needs a moment, because
    // replicas confirm only once they are asked.
    const minMs = on === 'replicas' ? Math.min(timeout, SHORT_SLICE_MAX_MS) : 0;
    const end = Math.max(this.end, performance.now() + minMs);
    for (;;) {
      const slice = Math.max(
        MIN_SLICE_MS,
        Math.min(maxSliceMs, Math.ceil(end - performance.now())),
      );
      args[timeoutAt] = slice === Infinity ? '0' : String(slice / unit);
      const reply = await sendSlice(args, slice);
      const isSatisfied =
        on === 'replicas'
          ? [reply].flat().every((count, at) => Number(count) >= Number(args[at]))
          : reply !== null;
      if (isSatisfied || performance.now() >= end) return reply;
    }
  }

  /** The key and the position of each `$`. */
  #streamEnds(): [key: unknown, at: number][] {
    const args = this.#args;
    const { command, streamsAt = args.length } = this.call;
    const count = isWrite(command) ? 0 : Math.floor((args.length - streamsAt) / 2);
    return args
      .slice(streamsAt, streamsAt + count)
      .map((key, nth): [unknown, number] => [key, streamsAt + count + nth])
      .filter(([, at]) => String(args[at]) === '$');
  }
}
