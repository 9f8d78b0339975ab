import { randomUUID } from 'node:crypto';
import type { Connection } from '../connections/connection.ts';
import { divertReply, buildCommand } from '../driver/build.ts';
import { isReplyError } from '../driver/errors.ts';
import { sendUntraced } from '../driver/ioredis.ts';
import { afterLastRead } from '../support/waiting.ts';

/** How long an unblocked connection may stay silent before it is taken to be paused. */
const SILENCE_MS = 25;

/**
 * A PING behind a blocked command, to prove that the command is over. Under CLIENT PAUSE, Redis 7.0
 * answers UNBLOCKED and yet runs the command when the pause ends, so it is answered twice.
 *
 * Invariant: the PING is in ioredis's queue before CLIENT UNBLOCK is sent, so a second answer
 * lands here instead of being dropped.
 */
export class UnblockCheck {
  /** Whether its own echo came back, which leaves the connection fit for use. */
  readonly isEchoed: Promise<boolean>;
  readonly #connection: Connection;
  readonly #reply: Promise<unknown>;

  constructor(connection: Connection) {
    const token = randomUUID();
    const ping = buildCommand(connection.redis, 'ping', [token]);
    this.#connection = connection;
    this.#reply = divertReply(ping);
    sendUntraced(connection.redis, ping);
    this.isEchoed = this.#reply.then(
      (reply) => String(reply) === token,
      () => false,
    );
  }

  /**
   * After UNBLOCKED: what the command took after all, undecoded, or null if it is over and took nothing. A
   * paused connection is closed from this side, and then the server's own close is the proof.
   */
  async lateReply(): Promise<unknown> {
    const { stream } = this.#connection.redis;
    const stop = afterLastRead(SILENCE_MS, () => stream.end());
    try {
      return (await this.isEchoed) ? null : await this.#reply;
    } catch (error) {
      if (isReplyError(error) || (stream.writableEnded && stream.readableEnded)) return null;
      throw error;
    } finally {
      stop();
    }
  }
}
