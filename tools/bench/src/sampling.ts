import { seededRandom } from '@ctx/testing';

/** `--smoke` runs every benchmark at a size too small to mean anything, to show that it works. */
export const smoke: boolean = process.argv.includes('--smoke');

export type Samples<Name extends string = string, Sample = number> = Record<Name, Sample[]>;

/**
 * Takes one sample of each contender per round, after a round that only warms up. The order is
 * shuffled each round, so that drift in the machine's speed and a predecessor's garbage fall on all
 * alike.
 */
export async function interleave<Name extends string, Sample = number>(
  contenders: Record<Name, () => Sample | Promise<Sample>>,
  rounds: number,
): Promise<Samples<Name, Sample>> {
  const names = Object.keys(contenders) as Name[];
  const empty = names.map((name) => [name, []]);
  const samples = Object.fromEntries(empty) as Samples<Name, Sample>;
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

/** Each round's `a - b`. */
export function differences(a: number[], b: number[]): number[] {
  return a.map((value, round) => value - (b[round] as number));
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
export type Measure<Sample = number> = (ms: number) => Promise<Sample>;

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
  await warmUp(contenders);
  return takeTurns(contenders, rounds);
}

export async function warmUp(
  contenders: Record<string, Measure<unknown>[]>,
  ms: number = WARM_UP_MS,
): Promise<void> {
  for (const measure of Object.values(contenders).flat()) await measure(smoke ? 1 : ms);
}

/** As `steadyRates`, for contenders that are warm. */
export async function takeTurns<Name extends string>(
  contenders: Record<Name, Measure[]>,
  rounds: number,
): Promise<Samples<Name>> {
  const turns = Object.entries<number[]>(await sampleTurns(contenders, rounds));
  const means = turns.map(([name, rates]) => [name, roundMeans(rates)]);
  return Object.fromEntries(means) as Samples<Name>;
}

/** The sample of every turn in `rounds` rounds. */
export function sampleTurns<Name extends string, Sample>(
  contenders: Record<Name, Measure<Sample>[]>,
  rounds: number,
): Promise<Samples<Name, Sample>> {
  const turnTakers = {} as Record<Name, () => Promise<Sample>>;
  for (const name of Object.keys(contenders) as Name[]) {
    const copies = contenders[name];
    let turn = 0;
    turnTakers[name] = () => (copies[turn++ % copies.length] as Measure<Sample>)(TURN_MS);
  }
  return interleave(turnTakers, rounds * TURNS_PER_ROUND);
}

/** The mean of each round's turns. */
export function roundMeans(turns: number[]): number[] {
  const means = [];
  for (let at = 0; at < turns.length; at += TURNS_PER_ROUND) {
    const round = turns.slice(at, at + TURNS_PER_ROUND);
    means.push(round.reduce((sum, rate) => sum + rate) / round.length);
  }
  return means;
}
