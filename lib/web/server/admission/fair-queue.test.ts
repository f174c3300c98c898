import * as fc from "fast-check";
import { expect, test } from "vitest";
import { FairQueue } from "./fair-queue";

/** An item such as "ax1" waits in group "x" of group "a". */
function queueOf(items) {
  const queue = new FairQueue();
  for (const item of items) queue.add([item[0], item[1]], item);
  return queue;
}

const drain = (queue) => Array.from({ length: queue.size }, () => queue.take());

test("groups take turns at each level, and a group's items keep their order", () => {
  const queue = queueOf(["ax1", "ax2", "ax3", "ay1", "bz1", "bz2"]);
  expect(drain(queue)).toEqual(["ax1", "bz1", "ay1", "bz2", "ax2", "ax3"]);
  expect([queue.take(), queue.size]).toEqual([undefined, 0]);
});

test("the item to give up is the newest of the fullest group, however late another came", () => {
  expect(queueOf(["ax1", "ax2", "ay1", "bz1"]).findLast()).toBe("ax2");
  expect(queueOf([]).findLast()).toBeUndefined();
});

test("whatever is added and deleted, each other item is taken once, and a newcomer waits one turn of each group", () => {
  const place = fc.stringMatching(/^[a-d][w-z]$/);
  fc.assert(
    fc.property(fc.array(fc.tuple(place, fc.boolean())), (entries) => {
      const items = entries.map(([where], at) => `${where}${at}`);
      const queue = queueOf([...items, "nn"]);
      const deleted = items.filter((item, at) => entries[at][1] && queue.delete([item[0], item[1]], item));
      expect(queue.delete(["a", "w"], "absent")).toBe(false);
      const taken = drain(queue);
      expect([...taken, ...deleted].toSorted()).toEqual([...items, "nn"].toSorted());
      expect(taken.indexOf("nn")).toBeLessThanOrEqual(4);
    }),
    { seed: 1 },
  );
});
