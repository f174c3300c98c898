import { hash } from "node:crypto";

/** A number from 0 up to 1 that its labels decide, so that a seed gives the same choices in any order of events. */
export function draw(...labels: (string | number)[]): number {
  return hash("sha256", JSON.stringify(labels), "buffer").readUInt32BE() / 2 ** 32;
}

export function pick<Item>(items: readonly Item[], chance: number): Item {
  return items[Math.floor(chance * items.length)] as Item;
}

export function shuffle<Item>(items: Item[], ...labels: (string | number)[]): Item[] {
  return items
    .map((item, position) => ({ item, rank: draw(...labels, position) }))
    .toSorted((one, other) => one.rank - other.rank)
    .map(({ item }) => item);
}
