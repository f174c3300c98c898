/**
 * Items wait in groups, which may hold groups in turn, and the groups at each level take turns.
 * So a group gains nothing by adding more items, or more groups below it.
 */
export class FairQueue<Item> {
  // A Map keeps the order of insertion, so setting a key anew sends it to the end of the line.
  private readonly groups = new Map<string, FairQueue<Item>>();
  private readonly items = new Set<Item>();
  size = 0;

  /** `path` names the item's group at each level. All paths in one queue have the same length. */
  add([name, ...rest]: string[], item: Item): void {
    this.size++;
    if (name === undefined) return void this.items.add(item);
    const group = this.groups.get(name) ?? new FairQueue<Item>();
    this.groups.set(name, group);
    group.add(rest, item);
  }

  delete([name, ...rest]: string[], item: Item): boolean {
    const group = name === undefined ? undefined : this.groups.get(name);
    const wasFound = group ? group.delete(rest, item) : this.items.delete(item);
    if (name !== undefined && group?.size === 0) this.groups.delete(name);
    if (wasFound) this.size--;
    return wasFound;
  }

  /** Removes the item whose turn it is. */
  take(): Item | undefined {
    const [first] = this.groups;
    if (!first) {
      const [item] = this.items;
      if (item !== undefined) this.delete([], item);
      return item;
    }
    const [name, group] = first;
    const item = group.take();
    this.groups.delete(name);
    if (group.size > 0) this.groups.set(name, group);
    this.size--;
    return item;
  }

  /** The item to give up when there is no room: the newest of the fullest group at each level. */
  findLast(): Item | undefined {
    let fullest: FairQueue<Item> | undefined;
    for (const group of this.groups.values()) if (group.size >= (fullest?.size ?? 0)) fullest = group;
    return fullest ? fullest.findLast() : [...this.items].at(-1);
  }
}
