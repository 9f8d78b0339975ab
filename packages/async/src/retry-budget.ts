import { readOptions, throwBadArgument } from './arguments.ts';

export interface RetryBudgetOptions {
  /** How many extra attempts each first attempt earns. Default: 0.1. */
  ratio?: number | undefined;
  /** Extra attempts a second on top of those, for when calls are few. Default: 10. */
  minPerSecond?: number | undefined;
}

const WINDOW_SECONDS = 10;
const TICK_MS = 100;
const TICKS = (WINDOW_SECONDS * 1000) / TICK_MS;
/** Absorbs rounding, so that 100 first attempts at 0.29 earn 29 and not 28.999999999999996. */
const ROUNDING = 1e-9;

/** The attempts that were started in one tick of the clock. */
interface Tally {
  tick: number;
  first: number;
  extra: number;
}

function assertRate(name: string, rate: number): void {
  if (Number.isFinite(rate) && rate >= 0) return;
  const errorClass = typeof rate === 'number' ? RangeError : TypeError;
  throwBadArgument(`${name} to be a finite number, zero or more`, rate, errorClass);
}

/**
 * Keeps retries and hedges from multiplying the load on a dependency that is failing or slow. Over
 * the last ten seconds it allows `ratio` extra attempts for each first one, plus `minPerSecond`.
 * Make one for each dependency, and pass it to every `retry` and `first` that calls it. A first
 * attempt is never refused, and each nested `retry` or `first` counts as one.
 *
 * @example
 * const budget = new RetryBudget();
 * const quote = await retry(ctx, (ctx) => loadQuote(ctx), { budget });
 */
export class RetryBudget {
  readonly #ratio: number;
  readonly #reserve: number;
  /** A ring buffer with one tally for each tick of the window. */
  readonly #tallies: Tally[] = Array.from({ length: TICKS }, () => ({
    tick: 0,
    first: 0,
    extra: 0,
  }));

  constructor(options?: RetryBudgetOptions) {
    const { ratio = 0.1, minPerSecond = 10 } = readOptions(options);
    assertRate('ratio', ratio);
    assertRate('minPerSecond', minPerSecond);
    this.#ratio = ratio;
    this.#reserve = minPerSecond * WINDOW_SECONDS;
  }

  /** Counts a first attempt. @internal */
  earn(): void {
    this.#currentTally().first++;
  }

  /** Counts an extra attempt and returns true, if one is allowed. @internal */
  trySpend(): boolean {
    if (this.isSpent()) return false;
    this.#currentTally().extra++;
    return true;
  }

  /** @internal */
  isSpent(): boolean {
    const current = this.#currentTally();
    let firsts = 0;
    let extras = 0;
    for (const { tick, first, extra } of this.#tallies) {
      // A tally lies in the future when a test has replaced the clock.
      if (tick > current.tick || tick <= current.tick - TICKS) continue;
      firsts += first;
      extras += extra;
    }
    return extras + 1 > firsts * this.#ratio + this.#reserve + ROUNDING;
  }

  #currentTally(): Tally {
    const tick = Math.floor(performance.now() / TICK_MS);
    const tally = this.#tallies.at(tick % TICKS) as Tally;
    return tally.tick === tick ? tally : Object.assign(tally, { tick, first: 0, extra: 0 });
  }
}

export function assertBudget(budget: RetryBudget | undefined): void {
  if (budget === undefined || budget instanceof RetryBudget) return;
  throwBadArgument('budget to be a RetryBudget, made once and shared by the calls', budget);
}
