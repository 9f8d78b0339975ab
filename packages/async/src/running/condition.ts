/** A condition variable: wait in a loop that tests the state, and notify after changing it. */
export class Condition {
  #changed: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  wait(): Promise<void> {
    return (this.#changed ??= new Promise((resolve) => {
      this.#wake = resolve;
    }));
  }

  notify(): void {
    this.#wake?.();
    this.#changed = this.#wake = undefined;
  }
}
