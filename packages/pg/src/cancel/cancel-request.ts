import type { ClientBase } from 'pg';
import { report } from '../diagnostics.ts';
import { backendKey, type DialOptions, dial, serverAddress } from '../driver/dial.ts';
import { type ServerTimeout, setServerTimeout } from '../server-timeout.ts';
import type { LatencyEstimate } from './latency-estimate.ts';
import { acquireSocketPermit } from './socket-limit.ts';

const CANCEL_REQUEST_CODE = 80877102;
/** Without this limit, requests queued for a silent server would keep the process alive for long. */
const QUEUE_TIMEOUT_MS = 10_000;

/**
 * What became of a cancel request.
 *
 * - `unsent`: no byte of it was written.
 * - `acknowledged`: the server closed the socket, which it does after signalling the backend.
 * - `in doubt`: it was written but not acknowledged, so it may still arrive at any time.
 */
export type Delivery = 'unsent' | 'acknowledged' | 'in doubt';

/** The client whose query is to be cancelled, and how to reach its server. */
export interface CancelTarget {
  readonly client: ClientBase;
  readonly dialOptions: DialOptions;
  readonly latencyEstimate: LatencyEstimate;
}

/**
 * A CancelRequest of the Postgres protocol, which travels on a socket of its own.
 *
 *   queued ──socket permit──▶ dialling ──connected──▶ written ──server closes──▶ ended
 *
 * An error, a timeout or `abort` leads from any state straight to `ended`.
 */
export class CancelRequest {
  #state: 'queued' | 'dialling' | 'written' | 'ended' = 'queued';
  #progress = 0;
  #dialledAt = 0;
  #destroySocket: (() => void) | undefined;
  #timeout: ServerTimeout | undefined;
  readonly #estimate: LatencyEstimate;
  readonly #acknowledgedBefore: number;
  readonly #releasePermit: () => void;
  readonly #onEnd: (delivery: Delivery) => void;

  /**
   * Once the socket is opened, the server gets `timeoutMs` for each step. `onEnd` is called at most
   * once, and never synchronously.
   */
  constructor(target: CancelTarget, timeoutMs: number, onEnd: (delivery: Delivery) => void) {
    const { client, dialOptions, latencyEstimate } = target;
    this.#estimate = latencyEstimate;
    this.#acknowledgedBefore = latencyEstimate.acknowledgedCancels;
    this.#onEnd = onEnd;
    this.#failAfter(QUEUE_TIMEOUT_MS, 'too many cancel requests were ahead of this one');
    this.#releasePermit = acquireSocketPermit(serverAddress(client, dialOptions), () => {
      this.#progress = this.progress;
      this.#state = 'dialling';
      this.#dialledAt = performance.now();
      const message = `the server did not acknowledge a cancel request in ${timeoutMs} ms`;
      this.#failAfter(timeoutMs, message);
      try {
        this.#dial(client, dialOptions);
      } catch (error) {
        queueMicrotask(() => this.#end(error));
      }
    });
  }

  /**
   * How often the server has responded to this request or, while it was queued, to one ahead of it.
   */
  get progress(): number {
    return this.#state === 'queued'
      ? this.#estimate.acknowledgedCancels - this.#acknowledgedBefore
      : this.#progress;
  }

  /** Whether the request has been written, and its acknowledgement is still awaited. */
  get isInFlight(): boolean {
    return this.#state === 'written';
  }

  /** Closes the socket, or gives up the place in the queue, without calling `onEnd`. */
  abort(): void {
    if (this.#state === 'ended') return;
    this.#state = 'ended';
    this.#timeout?.clear();
    this.#destroySocket?.();
    this.#releasePermit();
  }

  #failAfter(ms: number, message: string): void {
    this.#timeout?.clear();
    const limit = { limitMs: () => ms + this.#estimate.allowanceMs, progress: () => this.progress };
    this.#timeout = setServerTimeout(limit, () => this.#end(new Error(message)));
  }

  #dial(client: ClientBase, dialOptions: DialOptions): void {
    // The packet is its own length, the request code, and the backend's process id and secret key.
    const packet = Buffer.concat([Buffer.alloc(8), backendKey(client)]);
    packet.writeInt32BE(packet.length, 0);
    packet.writeInt32BE(CANCEL_REQUEST_CODE, 4);
    this.#destroySocket = dial(client, dialOptions, {
      onHandshakeStep: () => {
        this.#progress++;
        this.#estimate.recordResponse(performance.now() - this.#dialledAt);
      },
      onOpen: (stream) => {
        if (this.#state !== 'dialling') return;
        this.#state = 'written';
        // `stream.end` must not be used: PgBouncer drops a request whose socket is half closed.
        stream.write(packet);
      },
      onClose: (error) => this.#end(error),
    });
  }

  #end(error: unknown): void {
    if (this.#state === 'ended') return;
    const wasWritten = this.isInFlight;
    this.abort();
    if (wasWritten && !error) {
      this.#progress++;
      this.#estimate.recordCancel(performance.now() - this.#dialledAt);
      return this.#onEnd('acknowledged');
    }
    report('cancel', error ?? new Error('the cancel socket closed before the request was sent'));
    this.#onEnd(wasWritten ? 'in doubt' : 'unsent');
  }
}
