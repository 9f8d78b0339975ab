// Prevents an endless series of lost connections behind a proxy that hangs up on CLIENT, where
// Redis would reply with an error. After a hang-up, we avoid for a while each subcommand that has
// never had a reply.
/** This is long enough to spare the proxy, and short enough to soon forget a mere network fault. */
const AVOID_MS = 30_000;

/** What is known about the CLIENT command at one address. */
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
