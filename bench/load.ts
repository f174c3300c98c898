export type Figures = Record<string, number>;

/** Runs `count` jobs, `atOnce` at a time, and returns jobs a second. The first failure ends the run. */
export async function runJobs(count: number, atOnce: number, job: () => Promise<unknown>): Promise<number> {
  let started = 0;
  const milliseconds = await timed(() =>
    Promise.all(
      Array.from({ length: atOnce }, async () => {
        while (started++ < count) await job();
      }),
    ),
  );
  return count / (milliseconds / 1000);
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * Samples each kind once a round, rotating which goes first, so that drift and order affect all kinds alike.
 */
export async function interleave<Kind extends string, Sample = number>(
  rounds: number,
  kinds: Record<Kind, () => Promise<Sample>>,
  warmUp: number = Math.min(200, Math.ceil(rounds / 5)),
): Promise<Record<Kind, Sample[]>> {
  const names = Object.keys(kinds) as Kind[];
  const samples = new Map(names.map((name): [Kind, Sample[]] => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    const first = Math.abs(round) % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const sample = await kinds[name]();
      if (round >= 0) samples.get(name)?.push(sample);
    }
  }
  return Object.fromEntries(samples) as Record<Kind, Sample[]>;
}

export function expectOutcome(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`Expected ${expected}, but got ${actual}`);
}

let addressesUsed = 0;

/** Linux routes all of 127/8 to loopback, so each customer can come from an address of their own. */
export function nextAddress(): string {
  const number = addressesUsed++;
  return `127.${1 + Math.floor(number / 62_500)}.${Math.floor(number / 250) % 250}.${1 + (number % 250)}`;
}
