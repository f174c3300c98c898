export function percentile(samples: number[], rank: number): number {
  const sorted = samples.toSorted((one, other) => one - other);
  return sorted[Math.ceil((rank / 100) * sorted.length) - 1] ?? Number.NaN;
}

/** How well one sample tells the two kinds apart, whichever is slower: 0.5 is a coin toss, 1 is certainty. */
export function areaUnderCurve(ones: number[], others: number[]): number {
  const wins = ones.reduce(
    (sum, one) => sum + others.reduce((own, other) => own + (Math.sign(one - other) + 1) / 2, 0),
    0,
  );
  const area = wins / (ones.length * others.length);
  return Math.max(area, 1 - area);
}

export function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
