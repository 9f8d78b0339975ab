import { seededRandom } from '@ctx/testing';

/** `--smoke` runs every benchmark at a size too small to mean anything, to show that it works. */
export const smoke: boolean = process.argv.includes('--smoke');

export type Samples<Name extends string = string> = Record<Name, number[]>;

/**
 * Takes one sample of each contender per round, after a round that only warms up. The order is
 * shuffled each round, so that drift in the machine's speed and a predecessor's garbage fall on all
 * alike.
 */
export async function interleave<Name extends string>(
  contenders: Record<Name, () => number | Promise<number>>,
  rounds: number,
): Promise<Samples<Name>> {
  const names = Object.keys(contenders) as Name[];
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Samples<Name>;
  const random = seededRandom();
  for (let round = smoke ? rounds : 0; round <= rounds; round++) {
    for (const name of names) {
      const sample = await contenders[name]();
      if (round > 0) samples[name].push(sample);
    }
    for (let left = names.length; left > 0; left--) {
      names.push(...names.splice(Math.floor(random() * left), 1));
    }
  }
  return samples;
}

export function quantile(samples: number[], share: number): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const value = sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
  if (value === undefined) throw new Error('no samples');
  return value;
}

export function median(samples: number[]): number {
  return quantile(samples, 0.5);
}

/** Each round's `a / b`. Rounds are paired, so that noise common to both cancels. */
export function ratios(a: number[], b: number[]): number[] {
  return a.map((value, round) => value / (b[round] as number));
}

/** Runs `work` in `lanes` loops for `ms`, and returns how many calls finished per second. */
export async function throughput(
  lanes: number,
  ms: number,
  work: () => Promise<unknown>,
): Promise<number> {
  const start = performance.now();
  const end = start + (smoke ? 20 : ms);
  let calls = 0;
  const lane = async () => {
    for (; performance.now() < end; calls++) await work();
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return (calls * 1000) / (performance.now() - start);
}

/** Works for `ms`, and returns a figure: unless it says otherwise, the calls finished per second. */
export type Measure = (ms: number) => Promise<number>;

/** As `throughput`, but returns this process's processor time for each call, in microseconds. */
export async function cpuPerCall(
  lanes: number,
  ms: number,
  work: () => Promise<unknown>,
): Promise<number> {
  let calls = 0;
  const before = process.cpuUsage();
  await throughput(lanes, ms, () => (calls++, work()));
  const { user, system } = process.cpuUsage(before);
  return (user + system) / calls;
}

/** How many processes a contender gets. Two that run the same code can differ by a tenth. */
export const COPIES: number = smoke ? 1 : 3;

const WARM_UP_MS = 2000;
const TURNS_PER_ROUND = 6;
const TURN_MS = 40;

/**
 * Rates once V8 has compiled the code, which takes seconds. A round is the mean of several short
 * turns, because a virtual machine's speed changes from one moment to the next. A contender's copies
 * take its turns in rotation.
 */
export async function steadyRates<Name extends string>(
  contenders: Record<Name, Measure[]>,
  rounds: number,
): Promise<Samples<Name>> {
  for (const rate of Object.values<Measure[]>(contenders).flat()) await rate(WARM_UP_MS);
  return takeTurns(contenders, rounds);
}

/** As `steadyRates`, for contenders that are warm. */
export async function takeTurns<Name extends string>(
  contenders: Record<Name, Measure[]>,
  rounds: number,
): Promise<Samples<Name>> {
  const turnTakers: Record<string, () => Promise<number>> = {};
  for (const [name, copies] of Object.entries<Measure[]>(contenders)) {
    let turn = 0;
    turnTakers[name] = () => (copies[turn++ % copies.length] as Measure)(TURN_MS);
  }
  const turns = await interleave(turnTakers, rounds * TURNS_PER_ROUND);
  const means = Object.entries(turns).map(([name, rates]) => [name, meansOf(rates)]);
  return Object.fromEntries(means) as Samples<Name>;
}

function meansOf(turns: number[]): number[] {
  const means = [];
  for (let at = 0; at < turns.length; at += TURNS_PER_ROUND) {
    const round = turns.slice(at, at + TURNS_PER_ROUND);
    means.push(round.reduce((sum, rate) => sum + rate) / round.length);
  }
  return means;
}
