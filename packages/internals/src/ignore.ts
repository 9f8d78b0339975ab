/** A listener or rejection handler for something that needs no handling. */
export function ignore(): void {}
