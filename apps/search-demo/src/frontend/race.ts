// fan-out.ts as it is usually written, for comparison. It stops waiting, and stops nothing else.
import { type Hit, type Kind, kinds, type Mode, type Results } from '../model.ts';

type Call = () => Promise<Hit[]>;

export async function raceFanOut(
  calls: (kind: Kind) => Call[],
  { mode, hedge, timeoutMs }: { mode: Mode; hedge: number; timeoutMs: number },
): Promise<{ results: Results; timedOut: boolean }> {
  const results: Results = { web: null, image: null, video: null };
  const ask = async (kind: Kind) => {
    results[kind] = await fastest(calls(kind), hedge).catch(() => null);
  };
  const askAll = async () => {
    if (mode === 'sequential') for (const kind of kinds) await ask(kind);
    else await Promise.all(kinds.map(ask));
    return false;
  };
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<true>((resolve) => (timer = setTimeout(resolve, timeoutMs, true)));
  const timedOut = await Promise.race([askAll(), timeout]);
  clearTimeout(timer);
  return { results: { ...results }, timedOut };
}

/** Starts the next call after `hedge` milliseconds or a failure, and takes the first answer. */
function fastest([call, ...others]: Call[], hedge: number): Promise<Hit[]> {
  if (!call) return Promise.reject(new Error('no replica is left'));
  const answer = call();
  const nextTurn = new Promise((resolve) => {
    if (hedge === 0) resolve(undefined);
    const timer = hedge > 0 && hedge < Infinity ? setTimeout(resolve, hedge) : undefined;
    void answer.catch(resolve).finally(() => clearTimeout(timer));
  });
  return Promise.any([answer, nextTurn.then(() => fastest(others, hedge))]);
}
