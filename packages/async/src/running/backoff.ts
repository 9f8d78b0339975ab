/**
 * Returns the pause after failure 1, 2, … It doubles from `base` up to `max` milliseconds, and a
 * random half to all of it is taken, so that clients that failed together do not return together.
 */
export function exponentialBackoff(base: number, max: number): (failures: number) => number {
  const longest = Math.max(base, max);
  // The exponent is capped because 0 * Infinity is NaN.
  return (failures) =>
    Math.min(base * 2 ** Math.min(failures - 1, 64), longest) * (0.5 + Math.random() / 2);
}
