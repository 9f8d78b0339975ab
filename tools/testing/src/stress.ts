/** Seeds every random test. `SEED=7 npm test` tries other cases. */
export const seed: number = Number(process.env.SEED ?? 1);
if (!Number.isInteger(seed)) throw new RangeError(`SEED must be an integer: ${process.env.SEED}`);

/** `full` under `npm run stress`, and `quick` under `npm test`. */
export function stressSize(quick: number, full: number): number {
  return process.env.STRESS ? full : quick;
}

/** Like `Math.random`, but the same sequence for the same seed. */
export function seededRandom(from: number = seed): () => number {
  let state = from;
  return () => {
    // A Weyl sequence, scrambled by MurmurHash3's finalizer.
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
