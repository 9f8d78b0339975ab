// Prevents a bound call from overtaking earlier calls on the plain client. With
// `enableAutoPipelining`, ioredis holds commands in a pipeline that quit(), select() and explicit
// pipelines overtake. Bound commands stay out of that pipeline, so they flush it first, and are
// batched on the socket instead (see batch-writes.ts).
import type { Client } from './ioredis.ts';

type Callback = (error: unknown, result?: unknown) => void;

interface AutoPipeline {
  [callbacks: symbol]: Callback[];
  exec(callback: (error: unknown, entries: Parameters<Callback>[]) => void): unknown;
}

/** Sends the unbound commands that ioredis is holding, so that what follows cannot pass them. */
export function flushAutoPipelines(client: Client): void {
  const held = (client as unknown as { _autoPipelines?: Map<string, AutoPipeline> })._autoPipelines;
  if (!held?.size) return;
  for (const [node, pipeline] of held) {
    const key = Object.getOwnPropertySymbols(pipeline).find((s) => s.description === 'callbacks');
    const callbacks = key && pipeline[key];
    if (!callbacks) continue;
    held.delete(node);
    pipeline.exec((error, entries) => {
      for (const [at, callback] of callbacks.entries()) {
        if (error) callback(error);
        else callback(...(entries[at] as Parameters<Callback>));
      }
    });
  }
}
