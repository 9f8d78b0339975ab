import { setTimeout as sleep } from 'node:timers/promises';
import { ignore, isReplyError } from '../driver/errors.ts';
import type { Connection } from './connection.ts';
import type { Target } from './target.ts';

/** How the server knows a connection. */
interface Identity {
  readonly id: string;
  /** Its address as the server sees it. Absent before Redis 6.2, or where CLIENT INFO is denied. */
  readonly address: string | undefined;
  /** A connection that was seen to reach the same server. */
  control: Connection | undefined;
}

/** A connection that sends CLIENT UNBLOCK. It lasts as long as one that it may have to unblock. */
interface ControlConnection {
  readonly connection: Connection;
  readonly serves: Set<Connection>;
}

const isGranted = (reply: unknown): boolean => reply !== undefined && !isReplyError(reply);
const addressIn = (info: unknown): string | undefined => /\baddr=(\S+)/.exec(String(info))?.[1];

/**
 * Ends blocked commands with CLIENT UNBLOCK. The user's connection cannot send that: it may be
 * stuck behind a paused write, or have reconnected to a server where the id is a stranger's.
 */
export class Unblocker {
  readonly #open: (target: Target) => Connection;
  /** Null for a connection that cannot be unblocked. */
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
   * Unblocks `connection`, again and again while `isBlocked()`: a request that overtakes the command is
   * forgotten. Calls `onReconnect` whenever a connection has to be opened for that.
   *
   * Invariant: it resolves with true only when every request was answered. Until then one may
   * still arrive, and would hit the connection's next command.
   */
  async unblock(
    connection: Connection,
    isBlocked: () => boolean,
    onReconnect: () => void,
  ): Promise<boolean> {
    const identity = this.#identities.get(connection) as Identity;
    let failedRequests = 0;
    for (let wait = 1; isBlocked() && connection.isOpen; wait = Math.min(wait * 2, 16)) {
      let control: Connection | undefined;
      try {
        if (!identity.control?.isOpen) onReconnect();
        control = await this.#controlFor(connection, identity);
        if (!isBlocked()) break;
        // The default mode crashes Redis 7.0 during CLIENT PAUSE WRITE.
        const request = control.send('client', 'unblock', identity.id, 'error');
        if (Number(await control.withConnectTimeout(request)) === 1) break;
      } catch {
        // The next command finds out afresh whether unblocking works.
        control?.destroy();
        failedRequests++;
      }
      if (isBlocked()) await sleep(wait);
    }
    return failedRequests === 0;
  }

  /** New connections stop sharing the present control connections, which may be cut off. */
  stopSharingControls(): void {
    this.#controls.clear();
  }

  async #identify(connection: Connection): Promise<Identity | undefined> {
    const id = await connection.sendClientCommand('id');
    if (!isGranted(id)) return undefined;
    // Unblocking itself does nothing, but shows whether the command is allowed.
    if (!isGranted(await connection.sendClientCommand('unblock', id, 'error'))) return undefined;
    return { id: String(id), address: addressIn(connection.info), control: undefined };
  }

  async #controlFor(connection: Connection, identity: Identity): Promise<Connection> {
    if (identity.control?.isOpen) return identity.control;
    identity.control = undefined;
    const control = this.#share(connection);
    await control.opened;
    control.redis.stream.unref();
    // Ids are per server, and one address may be a balancer in front of several.
    const listed = await control.withConnectTimeout(
      control.sendClientCommand('list', 'id', identity.id),
    );
    const isSameServer =
      !isGranted(listed) || identity.address === undefined
        ? control.peer === connection.peer
        : addressIn(listed) === identity.address;
    if (!isSameServer) throw new Error('reached another server');
    identity.control = control;
    return control;
  }

  #share(connection: Connection): Connection {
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
