import { nextTurn } from './next-turn.ts';

const SLICE_MS = 5;

/**
 * A loop over tasks that settle at once never yields to the event loop, so timers and I/O, and thus
 * a cancel, could not run. Such a loop calls `next` whenever its slice `isOver`.
 *
 * The clock cannot tell a busy loop from one that waited, or whose fake timers were advanced. Making
 * that one wait for a new turn would let `runAllTimersAsync` find no timer and return. So the turn is
 * asked for when a slice begins, and only a loop that has been busy ever since has to wait for it.
 */
export class TimeSlice {
  #startedAt = performance.now();
  #turn: Promise<void> | undefined;

  get isOver(): boolean {
    return performance.now() - this.#startedAt > SLICE_MS;
  }

  async next(): Promise<void> {
    await this.#turn;
    this.#turn = nextTurn();
    this.#startedAt = performance.now();
  }
}
