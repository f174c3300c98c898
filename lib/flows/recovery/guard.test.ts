import { afterAll, expect, test, vi } from "vitest";
import { steps } from "@/lib/rules/steps";
import { openTestBed, visitorAt } from "@/lib/testing";
import { mayView, submitStep } from "./guard";
import { abandonRecovery } from "./start-over";

const bed = await openTestBed();
afterAll(bed.close);

test.each([
  ["identity", ["identity"], []],
  ["questions", ["questions"], ["questions"]],
  ["send", ["send"], ["send"]],
  ["reset", ["send", "reset"], ["send", "reset"]],
  ["done", ["identity", "done"], []],
])("R8: a visitor at %s can view only %j and submit only %j", async (reached, viewable, submittable) => {
  const visitor = await visitorAt(bed, reached);
  const state = await visitor.state();
  for (const step of steps) {
    expect(await mayView(visitor.context, state, step), step).toBe(viewable.includes(step));
  }
  for (const step of ["questions", "send", "reset"]) {
    const run = vi.fn(async () => ({ ok: true }));
    await submitStep(
      visitor.context,
      { step, token: visitor.token, formRecoveryId: state.recovery?.id },
      run,
    );
    expect(run, step).toHaveBeenCalledTimes(submittable.includes(step) ? 1 : 0);
  }
});

test("a form left over from an older recovery neither acts on a newer one nor ends it", async () => {
  const visitor = await visitorAt(bed, "questions");
  const older = await visitor.recovery();
  await visitor.identify();
  visitor.formRecoveryId = older.id;
  expect(await visitor.answer()).toBe("turnedAway");
  visitor.formRecoveryId = undefined;
  expect(await abandonRecovery(visitor.context, visitor.token, older.id)).toBe(false);
  expect(await visitor.answer()).toBe("ok");
});

test("starting over ends the recovery", async () => {
  const visitor = await visitorAt(bed, "reset");
  await abandonRecovery(visitor.context, visitor.token, (await visitor.recovery()).id);
  expect(await visitor.reset()).toBe("turnedAway");
  expect((await visitor.audit()).slice(-2)).toEqual([
    "recovery.startOver ok",
    "recovery.reset recovery.ended",
  ]);
});
