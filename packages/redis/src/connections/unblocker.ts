// Ends a blocked command without closing its connection, by sending CLIENT UNBLOCK from a second
// side connection, called the control connection.
//
// The user's own connection cannot do this job. It may be stuck behind a paused write, or have
// reconnected to another server, where the same client id belongs to a stranger.
import { setTimeout as sleep } from 'node:timers/promises';
import { ignore } from '@ctx/internals';
import { isReplyError } from '../driver/errors.ts';
import type { Connection } from './connection.ts';
import type { Target } from './target.ts';

/** How the server knows a connection. */
interface Identity {
  readonly id: string;
  /**
   * The connection's address as the server sees it. This is unknown before Redis 6.2, and where
   * CLIENT INFO is denied.
   */
  readonly address: string | undefined;
  /** A control connection that was seen to reach the same server. */
  control: Connection | undefined;
}

/** A control connection stays open as long as any of the connections that it serves. */
interface ControlConnection {
  readonly connection: Connection;
  readonly serves: Set<Connection>;
}

const MAX_REPEAT_DELAY_MS = 16;

const isSuccess = (reply: unknown): boolean => reply !== undefined && !isReplyError(reply);
const addressIn = (info: unknown): string | undefined => /\baddr=(\S+)/.exec(String(info))?.[1];

/** Keeps the control connections of one client, and the identities of those that they unblock. */
export class Unblocker {
  readonly #open: (target: Target) => Connection;
  /** The identity is null for a connection that cannot be unblocked. */
  readonly #identities = new WeakMap<Connection, Identity | null>();
  readonly #controls = new Map<string, ControlConnection>();

  constructor(open: (target: Target) => Connection) {
    this.#open = open;
  }

  /** Finds out, before `connection` blocks, whether it could be unblocked. */
  async prepare(connection: Connection): Promise<void> {
    const known = this.#identities.get(connection);
    if (known === null || known?.control?.isOpen) return;
    const identity = await this.#identify(connection);
    if (identity) await this.#controlFor(connection, identity).catch(ignore);
    this.#identities.set(connection, identity?.control ? identity : null);
  }

  canUnblock(connection: Connection): boolean {
    return !!this.#identities.get(connection);
  }

  /**
   * Sends CLIENT UNBLOCK for `connection`, and repeats it while `isBlocked()`, because the server
   * forgets a request that overtakes the blocking command. Calls `onReconnect` whenever a control
   * connection has to be opened for that.
   *
   * Resolves with true only if every request got its reply. Otherwise a request may still arrive,
   * and would hit the connection's next command.
   */
  async unblock(
    connection: Connection,
    isBlocked: () => boolean,
    onReconnect: () => void,
  ): Promise<boolean> {
    const identity = this.#identities.get(connection) as Identity;
    let failedRequests = 0;
    for (
      let delayMs = 1;
      isBlocked() && connection.isOpen;
      delayMs = Math.min(delayMs * 2, MAX_REPEAT_DELAY_MS)
    ) {
      let control: Connection | undefined;
      try {
        if (!identity.control?.isOpen) onReconnect();
        control = await this.#controlFor(connection, identity);
        if (!isBlocked()) break;
        // We use the ERROR mode, since the default one crashes Redis 7.0 during CLIENT PAUSE WRITE.
        const request = control.send('client', 'unblock', identity.id, 'error');
        if (Number(await control.withConnectTimeout(request)) === 1) break;
      } catch {
        // The next command finds out afresh whether unblocking works.
        control?.destroy();
        failedRequests++;
      }
      if (isBlocked()) await sleep(delayMs);
    }
    return failedRequests === 0;
  }

  /** Makes new connections open new control connections, since an outage may have broken these. */
  stopSharingControls(): void {
    this.#controls.clear();
  }

  async #identify(connection: Connection): Promise<Identity | undefined> {
    const id = await connection.sendClientCommand('id');
    if (!isSuccess(id)) return undefined;
    // A connection that unblocks itself changes nothing, but learns whether the command is allowed.
    if (!isSuccess(await connection.sendClientCommand('unblock', id, 'error'))) return undefined;
    return { id: String(id), address: addressIn(connection.info), control: undefined };
  }

  async #controlFor(connection: Connection, identity: Identity): Promise<Connection> {
    if (identity.control?.isOpen) return identity.control;
    identity.control = undefined;
    const control = this.#sharedControl(connection);
    await control.opened;
    control.redis.stream.unref();
    // Client ids are per server, and one address may be a load balancer in front of several. So we
    // check that the id names our connection on the server that the control connection reached.
    const listed = await control.withConnectTimeout(
      control.sendClientCommand('list', 'id', identity.id),
    );
    const isSameServer =
      !isSuccess(listed) || identity.address === undefined
        ? control.peer === connection.peer
        : addressIn(listed) === identity.address;
    if (!isSameServer) throw new Error('reached another server');
    identity.control = control;
    return control;
  }

  #sharedControl(connection: Connection): Connection {
    const peer = `${connection.peer} ${connection.target.key}`;
    let control = this.#controls.get(peer);
    if (!control) {
      control = { connection: this.#open(connection.target), serves: new Set() };
      this.#controls.set(peer, control);
      const added = control;
      void added.connection.closed.then(() => {
        if (this.#controls.get(peer) === added) this.#controls.delete(peer);
      });
    }
    const { connection: shared, serves } = control;
    if (!serves.has(connection)) {
      serves.add(connection);
      void connection.closed.then(
        () => serves.delete(connection) && serves.size === 0 && shared.destroy(),
      );
    }
    return shared;
  }
}
