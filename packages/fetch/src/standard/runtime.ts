/** Bun puts a small module of its own in place of undici, which has no dispatchers. */
export const isBun: boolean = 'Bun' in globalThis;

/** On Bun and Deno the global `fetch` is not undici's. */
export const isBunOrDeno: boolean = isBun || 'Deno' in globalThis;
