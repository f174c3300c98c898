/** How often each thing has happened. */
export class Tally extends Map<string, number> {
  add(name: string, times = 1): void {
    this.set(name, (this.get(name) ?? 0) + times);
  }

  override toString(): string {
    const sorted = [...this].toSorted(([one], [other]) => one.localeCompare(other));
    return sorted.map(([name, times]) => `${name}: ${times}`).join(", ") || "none";
  }
}
