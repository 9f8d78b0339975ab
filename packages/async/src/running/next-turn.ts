type Schedule = (callback: () => void) => unknown;

interface Host {
  setImmediate?: Schedule;
  process?: { getBuiltinModule?(name: string): Host | undefined };
}

function throughChannel(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    port1.close();
    callback();
  });
  port1.start();
  port2.postMessage(undefined);
}

/**
 * Finds the quickest way to a later turn of the event loop. Fakes are avoided: a test that fakes
 * time does not expect to advance its clock for a mere yield.
 */
function findSchedule(): Schedule {
  const host = globalThis as Host;
  // Jest's jsdom removes the global. The fakes of Jest, sinon and Vitest all carry a `clock`.
  for (const source of [host, host.process?.getBuiltinModule?.('timers')]) {
    if (source?.setImmediate && !('clock' in source.setImmediate)) return source.setImmediate;
  }
  return typeof MessageChannel === 'function' ? throughChannel : setTimeout;
}

// The search runs at import, so that fake timers installed later do not matter.
const schedule = /* @__PURE__ */ findSchedule();

/** Resolves in a later turn of the event loop, where possible without the delay of `setTimeout`. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => schedule(resolve));
}
