import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Repeats `check` until it stops throwing, and returns its result. The limit only catches a hang,
 * so the work that should stop must last far longer than it.
 */
export async function eventually<T>(check: () => T | Promise<T>, limitMs = 15_000): Promise<T> {
  const limit = performance.now() + limitMs;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (performance.now() > limit) throw error;
      await sleep(5);
    }
  }
}
