import { createHash } from 'node:crypto';
import type { Settings } from '../settings.ts';

/** Says for how many milliseconds a replica's next call stalls. The seed fixes the sequence. */
export function simulateSlowness(replica: string, settings: Settings): () => number {
  let calls = 0;
  return () => {
    const digest = createHash('sha256')
      .update(`${settings.SLOW_SEED} ${replica} ${calls++}`)
      .digest();
    return digest.readUInt32BE() / 2 ** 32 < settings.SLOW_RATE ? settings.SLOW_DELAY : 0;
  };
}
