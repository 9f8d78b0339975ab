// What ctx costs one kind of call. Throughput includes the server's work and CPU time leaves it out,
// so both are reported. They come from the same turns, so that they describe the same calls.
import type { Contender } from './contender.ts';
import type { Overhead } from './report.ts';
import {
  differences,
  type Measure,
  ratios,
  roundMeans,
  sampleTurns,
  throughput,
  warmUp,
} from './sampling.ts';

interface CallSample {
  perSecond: number;
  cpuMicros: number;
}

/** In a contender's process: measures `work`, with `lanes` calls in flight. */
export function measureCalls(lanes: number, work: () => Promise<unknown>): Measure<CallSample> {
  return async (ms) => {
    let calls = 0;
    const before = process.cpuUsage();
    const perSecond = await throughput(lanes, ms, () => (calls++, work()));
    const { user, system } = process.cpuUsage(before);
    return { perSecond, cpuMicros: (user + system) / calls };
  };
}

export interface CallCost extends Overhead {
  barePerSecond: number[];
  bareCpuMicros: number[];
}

/** Compares two contenders that offer `job` through `measureCalls`. */
export async function compareCalls(
  contenders: { bare: Contender; ours: Contender },
  job: string,
  rounds: number,
): Promise<CallCost> {
  const measures = {
    bare: contenders.bare.measuresOf<CallSample>(job),
    ours: contenders.ours.measuresOf<CallSample>(job),
  };
  await warmUp(measures);
  const { bare, ours } = await sampleTurns(measures, rounds);
  const rates = (turns: CallSample[]) => roundMeans(turns.map((turn) => turn.perSecond));
  const cpu = (turns: CallSample[]) => roundMeans(turns.map((turn) => turn.cpuMicros));
  return {
    barePerSecond: rates(bare),
    bareCpuMicros: cpu(bare),
    kept: ratios(rates(ours), rates(bare)),
    addedMicros: differences(cpu(ours), cpu(bare)),
  };
}
