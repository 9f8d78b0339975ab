/** Long enough to spare the proxy, and short enough that a mere network fault is soon forgotten. */
const AVOID_MS = 30_000;

/** What is known about CLIENT at one address. Some proxies hang up on it, instead of refusing it. */
export class ClientCommandSupport {
  readonly #supported = new Set<string>();
  #avoidedUntil = 0;

  isSafe(subcommand: string): boolean {
    return this.#supported.has(subcommand) || performance.now() >= this.#avoidedUntil;
  }

  onReply(subcommand: string): void {
    this.#supported.add(subcommand);
  }

  onHangUp(subcommand: string): void {
    if (!this.#supported.has(subcommand)) this.#avoidedUntil = performance.now() + AVOID_MS;
  }
}
