/**
 * A bound function calls whatever `globalThis.fetch` is at that moment, so that mocks work. This
 * file prevents the endless recursion that would follow if the global led back to that function:
 *
 *   globalThis.fetch = bind(current);
 *   globalThis.fetch = traced(globalThis.fetch);   // bound -> traced -> bound -> ...
 *
 * So while a call is inside a replaced global, its async context carries a marker. If the bound
 * function is entered again under its own marker and for the same URL, it uses the `fetch` that was
 * the global when it was bound. The URL matters because a mock's handler may make a new call
 * through the bound function, and that one has to go to the mock like any other.
 */
import { AsyncLocalStorage } from 'node:async_hooks';
import { urlOf } from './arguments.ts';

type Fetch = typeof globalThis.fetch;

/** Marks a call that a bound function has passed to a replaced global `fetch`. */
interface ReentryMarker {
  readonly sender: GlobalFetch;
  readonly url: string;
  readonly outer: ReentryMarker | undefined;
  /** False once the call has settled. Its async context, and so the marker, can outlive it. */
  isPending: boolean;
}

/** A wrapper that changes the URL on each pass is recognised by the depth of the nesting alone. */
const MAX_DEPTH = 8;

const markers = /* @__PURE__ */ new AsyncLocalStorage<ReentryMarker>();

/** The global `fetch`, as one bound function sees it. */
export class GlobalFetch {
  /** The global at the time of `bind`. */
  readonly original: Fetch = globalThis.fetch;
  readonly #bound: Fetch;

  constructor(bound: Fetch) {
    this.#bound = bound;
  }

  async send(input: Parameters<Fetch>[0], init: RequestInit | undefined): Promise<Response> {
    const { original } = this;
    const latest = globalThis.fetch;
    if (latest === original || latest === this.#bound) return original(input, init);
    const marker = { sender: this, url: urlOf(input), outer: pendingMarker(), isPending: true };
    try {
      return await markers.run(marker, latest, input, init);
    } finally {
      marker.isPending = false;
    }
  }

  /** Whether this is our own call coming back, rather than a new one made by a mock's handler. */
  isReentry(input: Parameters<Fetch>[0]): boolean {
    let depth = 0;
    for (let marker = pendingMarker(); marker?.isPending; marker = marker.outer) {
      if (marker.sender !== this) continue;
      if (marker.url === urlOf(input) || ++depth === MAX_DEPTH) return true;
    }
    return false;
  }
}

function pendingMarker(): ReentryMarker | undefined {
  const marker = markers.getStore();
  return marker?.isPending ? marker : undefined;
}
