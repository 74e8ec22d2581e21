import { do_not_optimize, measure } from "mitata";

export type Verdict = {
  readonly work: string;
  readonly measured: string;
  readonly target?: string;
  readonly isMet?: boolean;
};

/** Median nanoseconds for each contender. */
export type Times = Record<string, number>;

const ROUNDS = 61;

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Times the contenders in turn, over many short rounds, so that the machine's drift falls on all alike. */
export async function compare<Name extends string>(
  title: string,
  contenders: Record<Name, () => unknown>,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(contenders).map(([name, work]) => ({
    name,
    work,
    samples: [] as number[],
  }));
  for (let round = -6; round < ROUNDS; round++) {
    for (const { work, samples } of round % 2 ? entries.toReversed() : entries) {
      // mitata would force a full collection before each round, and V8 would then drop compiled code.
      const { p50 } = await measure(work, {
        min_cpu_time: 20e6,
        min_samples: 5,
        batch_samples: 256,
        gc: false,
      });
      if (round >= 0) samples.push(p50);
    }
  }
  console.log(`\n${title}`);
  for (const { name, samples } of entries)
    console.log(`  ${name.padEnd(34)}${median(samples).toFixed(1).padStart(12)} ns`);
  return Object.fromEntries(entries.map(({ name, samples }) => [name, median(samples)])) as Record<
    Name,
    number
  >;
}

/** Hands a value to the harness, so that the compiler cannot drop the work that made it. */
export const consume: (value: unknown) => void = do_not_optimize;

/** How many times as fast Mishap is as another. */
export function timesAsFast(work: string, other: number, ours: number): Verdict {
  return { work, measured: `${(other / ours).toFixed(2)}×` };
}

/** `timesAsFast`, with a target. */
export function atLeast(work: string, target: number, other: number, ours: number): Verdict {
  return { ...timesAsFast(work, other, ours), target: `at least ${target}×`, isMet: other / ours >= target };
}

/** How many times as long Mishap takes as another. */
export function atMost(work: string, target: number, other: number, ours: number): Verdict {
  const ratio = ours / other;
  return {
    work,
    measured: `${ratio.toFixed(2)}× the time`,
    target: `at most ${target}×`,
    isMet: ratio <= target,
  };
}
