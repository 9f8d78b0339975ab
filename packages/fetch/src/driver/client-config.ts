import type { Dispatcher } from 'undici';
import type { Propagation } from '../propagation/propagation.ts';

/** What a client adds to each of its calls. */
export interface ClientConfig {
  readonly dispatcher: Dispatcher | undefined;
  readonly propagation: Propagation | undefined;
}
