import { randomUUID } from 'node:crypto';
import type { Command } from 'ioredis';
import type { Connection } from '../connections/connection.ts';
import { isReplyError } from '../driver/errors.ts';
import { afterLastRead } from '../support/waiting.ts';

/** How long an unblocked connection may stay silent before it is taken to be paused. */
const SILENCE_MS = 25;

/**
 * A PING behind a blocked command, to prove that the command is over. Under CLIENT PAUSE, Redis 7.0
 * answers UNBLOCKED and yet runs the command when the pause ends, so it is answered twice.
 *
 * Invariant: the check is in ioredis's queue before CLIENT UNBLOCK is sent, so a second answer
 * lands here instead of being dropped.
 */
export class UnblockCheck {
  /** Whether its own echo came back, which leaves the connection fit for use. */
  readonly isClear: Promise<boolean>;
  readonly #connection: Connection;
  readonly #reply: Promise<unknown>;

  /** `twin` is an unsent copy of the blocked command, so a late reply is decoded as that one's. */
  constructor(connection: Connection, twin: Command) {
    const token = randomUUID();
    twin.toWritable = () => `*2\r\n$4\r\nPING\r\n$${token.length}\r\n${token}\r\n`;
    connection.redis.sendCommand(twin);
    this.#connection = connection;
    this.#reply = twin.promise;
    this.isClear = this.#reply.then(
      (reply) => String(reply) === token,
      () => false,
    );
  }

  /**
   * After UNBLOCKED: what the command took after all, or null if it is over and took nothing. A
   * paused connection is closed from this side, and then the server's own close is the proof.
   */
  async lateReply(): Promise<unknown> {
    const { stream } = this.#connection.redis;
    const stop = afterLastRead(SILENCE_MS, () => stream.end());
    try {
      return (await this.isClear) ? null : await this.#reply;
    } catch (error) {
      if (isReplyError(error) || (stream.writableEnded && stream.readableEnded)) return null;
      throw error;
    } finally {
      stop();
    }
  }
}
