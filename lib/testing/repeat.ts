/** Starts them all at once, and counts how often each result came back. */
export async function race(times: number, act: () => Promise<string>): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  for (const result of await Promise.all(Array.from({ length: times }, act))) {
    counts[result] = (counts[result] ?? 0) + 1;
  }
  return counts;
}

/** One after the other. */
export async function repeat<Result>(times: number, act: () => Promise<Result>): Promise<Result[]> {
  const results: Result[] = [];
  while (results.length < times) results.push(await act());
  return results;
}
