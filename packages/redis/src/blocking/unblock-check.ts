// Prevents the loss of a job to a fault of Redis 7.0. Under CLIENT PAUSE, that server replies
// UNBLOCKED to a pop and still runs it when the pause ends, so the pop gets two replies.
//
// We queue a PING with a random token behind the pop. If the next reply is the token, the pop is
// over. If it is anything else, it is the pop's second reply.
import { randomUUID } from 'node:crypto';
import { setTimeoutAfterIo } from '@ctx/internals';
import type { Connection } from '../connections/connection.ts';
import { buildCommand, divertReply } from '../driver/build.ts';
import { isReplyError } from '../driver/errors.ts';
import { sendUntraced } from '../driver/ioredis.ts';

/** How long an unblocked connection may stay silent before it is taken to be paused. */
const SILENCE_MS = 25;

/**
 * The PING behind one blocked command. Make it before CLIENT UNBLOCK is sent, so that a second
 * reply finds it in ioredis's queue and is not dropped.
 */
export class UnblockCheck {
  /** Whether the token came back, which leaves the connection fit for use. */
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
   * Call this after an UNBLOCKED reply. Resolves with the command's second reply, undecoded, or
   * with null if the command is over and took nothing.
   *
   * A paused connection sends no reply, so we half-close it. Once the server has closed its side
   * too, the command can no longer run.
   */
  async lateReply(): Promise<unknown> {
    const { stream } = this.#connection.redis;
    const timeout = setTimeoutAfterIo(SILENCE_MS, () => stream.end());
    try {
      return (await this.isEchoed) ? null : await this.#reply;
    } catch (error) {
      if (isReplyError(error) || (stream.writableEnded && stream.readableEnded)) return null;
      throw error;
    } finally {
      timeout.clear();
    }
  }
}
