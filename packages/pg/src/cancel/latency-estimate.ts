// Prevents default time limits that suit a local server from expiring on a distant one. Every
// default limit adds an allowance that follows the round trips measured to that server.

/** A slow statement says little about the network, and may be all that has been measured. */
const MAX_ROUND_TRIP_MS = 1000;
const MAX_SERVERS = 1000;

const estimates = new Map<string, LatencyEstimate>();

/** How quickly one server has been seen to respond. All connections to it share one estimate. */
export class LatencyEstimate {
  /** How many cancel requests the server has acknowledged. A rising count shows that it is alive. */
  acknowledgedCancels = 0;
  #fastestResponseMs: number | undefined;
  #lastCancelMs = 0;

  static of(address: string): LatencyEstimate {
    let estimate = estimates.get(address);
    if (!estimate) estimates.set(address, (estimate = new LatencyEstimate()));
    if (estimates.size > MAX_SERVERS) estimates.delete(estimates.keys().next().value as string);
    return estimate;
  }

  /** The time that a wait for this server should add for the network. */
  get allowanceMs(): number {
    return 2 * Math.max(this.#fastestResponseMs ?? 0, this.#lastCancelMs);
  }

  /** Records that a statement, a login or a handshake took `ms`, so a round trip takes no longer. */
  recordResponse(ms: number): void {
    this.#fastestResponseMs = Math.min(ms, this.#fastestResponseMs ?? MAX_ROUND_TRIP_MS);
  }

  /** Records that a cancel request was acknowledged `ms` after its socket was opened. */
  recordCancel(ms: number): void {
    this.acknowledgedCancels++;
    this.#lastCancelMs = ms;
  }
}
