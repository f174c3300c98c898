import QuickLRU from "quick-lru";

/** How often each key has been seen, in a minute that starts when it is first seen. It forgets the oldest keys. */
export class RecentCounts {
  private readonly windows = new QuickLRU<string, { count: number }>({ maxSize: 5000, maxAge: 60_000 });

  /** Returns the new count. */
  add(key: string): number {
    const window = this.windows.get(key) ?? { count: 0 };
    if (window.count === 0) this.windows.set(key, window);
    return ++window.count;
  }

  read(key: string): number {
    return this.windows.get(key)?.count ?? 0;
  }
}
