import { shuffle } from "@/interop/faults/chance";

const warmUp = 200;

/**
 * Takes `count` samples of each kind, in random order. In any fixed order one kind would mostly follow another,
 * and be slowed by what the server does after that one's reply.
 */
export async function sampleAtRandom<Kind extends string, Sample = number>(
  count: number,
  kinds: Record<Kind, () => Promise<Sample>>,
): Promise<Record<Kind, Sample[]>> {
  const names = Object.keys(kinds) as Kind[];
  for (let round = 0; round < warmUp; round++) for (const name of names) await kinds[name]();
  const order = shuffle(
    names.flatMap((name) => Array<Kind>(count).fill(name)),
    "samples",
  );
  const samples = new Map(names.map((name): [Kind, Sample[]] => [name, []]));
  for (const name of order) samples.get(name)?.push(await kinds[name]());
  return Object.fromEntries(samples) as Record<Kind, Sample[]>;
}
