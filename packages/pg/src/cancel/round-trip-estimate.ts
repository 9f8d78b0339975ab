/** A slow statement says little about the link, and may be all that has been measured. */
const SLOWEST_ROUND_TRIP = 1000;
const MOST_SERVERS = 1000;

const paces = new Map<string, Pace>();

/** How quickly one server has been seen to answer. */
export class Pace {
  /** How many cancel requests it has acknowledged. */
  acknowledged = 0;
  #roundTrip: number | undefined;
  #cancel = 0;

  static of(address: string): Pace {
    let pace = paces.get(address);
    if (!pace) paces.set(address, (pace = new Pace()));
    if (paces.size > MOST_SERVERS) paces.delete(paces.keys().next().value as string);
    return pace;
  }

  /** What a wait for the server allows for the link, in milliseconds. */
  get allowance(): number {
    return 2 * Math.max(this.#roundTrip ?? 0, this.#cancel);
  }

  /** A statement, a login or a handshake took `ms`, so a round trip takes no longer. */
  onAnswer(ms: number): void {
    this.#roundTrip = Math.min(ms, this.#roundTrip ?? SLOWEST_ROUND_TRIP);
  }

  /** A cancel request was acknowledged `ms` after its socket was opened. */
  onAcknowledged(ms: number): void {
    this.acknowledged++;
    this.#cancel = ms;
  }
}
