import { afterAll, describe, expect, test } from "vitest";
import { findSession } from "@/lib/flows/account/session";
import {
  hasPassword,
  newPassword,
  oldPassword,
  openTestBed,
  race,
  readQueued,
  repeat,
  visitorAt,
  wrongCode,
} from "@/lib/testing";
import { resetPassword } from "./reset";

const bed = await openTestBed({ config: { password: { history: 2, require: ["lowercase"] } } });
afterAll(bed.close);

const otherPassword = "gravel saffron tulip anchor";

async function noticesTo(customer) {
  const queued = await readQueued(bed, customer.id);
  return queued.filter(({ kind }) => kind === "password-changed").map(({ to }) => to);
}

test("a reset stores the password as typed, ends sessions and other recoveries, and tells every address", async () => {
  const visitor = await visitorAt(bed, "reset");
  const { customer } = visitor;
  const elsewhere = await visitorAt(bed, "reset", customer);
  await elsewhere.signIn(oldPassword);
  expect(await findSession(bed, elsewhere.sessionToken)).toBeDefined();

  expect(await visitor.reset({ password: ` ${newPassword} ` })).toBe("ok");
  expect((await visitor.state()).stage).toBe("done");
  expect((await elsewhere.state()).endReason).toBe("recovery.ended");
  expect(await findSession(bed, elsewhere.sessionToken)).toBeUndefined();
  expect(await bed.db.$client`select from regain.sessions where account_id = ${customer.id}`).toHaveLength(0);
  expect(await noticesTo(customer)).toEqual([customer.email, customer.phone]);
  expect(await visitor.signIn(oldPassword)).toBe("signIn.wrong");
  expect(await visitor.signIn(newPassword)).toBe("signIn.wrong");
  expect(await visitor.signIn(` ${newPassword} `)).toBe("ok");
});

test("R7: the new password meets the product's one policy, as it is configured", async () => {
  const visitor = await visitorAt(bed, "reset");
  for (const password of [
    "too short",
    "passwordpassword",
    newPassword.toUpperCase(),
    visitor.customer.email,
  ]) {
    const { reasons } = bed.judgePassword(password, visitor.customer);
    expect(await visitor.reset({ password })).toMatch(/^password\./);
    expect(visitor.problems.map(({ reason }) => reason)).toEqual(reasons);
  }
  expect(await hasPassword(bed, visitor.customer, oldPassword)).toBe(true);
});

test("a code belongs to one recovery, even within an account", async () => {
  const first = await visitorAt(bed, "reset");
  const second = await visitorAt(bed, "reset", first.customer);
  expect(await second.reset({ code: await first.code() })).toBe("code.wrong");
});

test("a code is taken in any case, with any separators", async () => {
  const visitor = await visitorAt(bed, "reset");
  expect(await visitor.reset({ code: [...(await visitor.code()).toLowerCase()].join(" ") })).toBe("ok");
});

describe("the order of step 4", () => {
  test("a refused password costs no try and says nothing about the code", async () => {
    const visitor = await visitorAt(bed, "reset");
    for (const code of [wrongCode, await visitor.code()]) {
      await visitor.reset({ code, password: "short", confirmPassword: "other" });
      expect(visitor.problems.map(({ reason }) => reason)).toEqual([
        "password.tooShort",
        "password.mismatch",
      ]);
    }
    expect((await visitor.recovery()).codeTries).toBe(0);
  });

  test("without the right code, the history confirms no guess at an old password", async () => {
    const visitor = await visitorAt(bed, "reset");
    expect(await visitor.reset({ code: wrongCode, password: oldPassword })).toBe("code.wrong");
  });

  test("a reused password leaves the code alive and costs no try, even the last one", async () => {
    const visitor = await visitorAt(bed, "reset");
    await repeat(4, () => visitor.reset({ code: wrongCode }));
    expect(await visitor.reset({ password: oldPassword })).toBe("password.reused");
    expect(await visitor.reset()).toBe("ok");
  });

  test("the history reaches back as far as is configured, and no further", async () => {
    const visitor = await visitorAt(bed, "done");
    await visitor.walkTo("reset");
    expect(await visitor.reset({ password: newPassword })).toBe("password.reused");
    expect(await visitor.reset({ password: oldPassword })).toBe("password.reused");
    expect(await visitor.reset({ password: otherPassword })).toBe("ok");
    await visitor.walkTo("reset");
    expect(await visitor.reset({ password: newPassword })).toBe("password.reused");
    expect(await visitor.reset({ password: oldPassword })).toBe("ok");
  });

  test("a fault while queueing the notice leaves the password and the code as they were", async () => {
    const visitor = await visitorAt(bed, "reset");
    const afterwards = () => Promise.reject(new Error("The queue is down"));
    const outbox = {
      ...bed.outbox,
      toQueue: (...given) => ({ ...bed.outbox.toQueue(...given), afterwards }),
    };
    const typed = { code: await visitor.code(), password: newPassword, confirmPassword: newPassword };
    await expect(
      resetPassword({ ...visitor.context, outbox }, await visitor.recovery(), typed),
    ).rejects.toThrow("down");
    expect(await hasPassword(bed, visitor.customer, oldPassword)).toBe(true);
    expect((await visitor.recovery()).codeTries).toBe(0);
    expect(await visitor.reset()).toBe("ok");
  });
});

describe("racing requests", () => {
  test("50 parallel wrong codes get 5 comparisons, and then the right one is refused", async () => {
    const visitor = await visitorAt(bed, "reset");
    expect(await race(50, () => visitor.reset({ code: wrongCode }))).toEqual({
      "code.wrong": 5,
      "limit.reached": 45,
    });
    expect(await visitor.reset()).toBe("limit.reached");
    expect((await visitor.state()).stage).toBe("outOfTries");
    expect(await visitor.signIn(oldPassword)).toBe("ok");
  });

  test("50 parallel right codes change the password once, and none is shown an error", async () => {
    const visitor = await visitorAt(bed, "reset");
    const { customer } = visitor;
    const code = await visitor.code();
    const { turnedAway = 0, ...replies } = await race(50, () => visitor.reset({ code }));
    expect(replies).toEqual({ ok: 50 - turnedAway });
    expect((await visitor.audit()).filter((row) => row === "recovery.reset ok")).toHaveLength(1);
    expect(await noticesTo(customer)).toEqual([customer.email, customer.phone]);
    expect(await hasPassword(bed, customer, newPassword)).toBe(true);
  });

  test("a second click that the first overtakes is sent on, and changes nothing", async () => {
    const visitor = await visitorAt(bed, "reset");
    const [asRead, code] = [await visitor.recovery(), await visitor.code()];
    await visitor.reset();
    const typed = { code, password: otherPassword, confirmPassword: otherPassword };
    expect(await resetPassword(visitor.context, asRead, typed)).toEqual({ ok: true });
    expect((await visitor.audit()).at(-1)).toBe("recovery.reset step.repeated");
    expect(await hasPassword(bed, visitor.customer, newPassword)).toBe(true);
  });

  test("a second click is not told that the password which the first just stored was used before", async () => {
    const visitor = await visitorAt(bed, "reset");
    const verify = async (_, secret) => {
      await visitor.reset();
      return bed.hasher.verify((await bed.directory.findById(visitor.customer.id)).passwordHash, secret);
    };
    const overtaken = { ...visitor.context, hasher: { ...bed.hasher, verify } };
    const typed = { code: await visitor.code(), password: newPassword, confirmPassword: newPassword };
    expect(await resetPassword(overtaken, await visitor.recovery(), typed)).toEqual({ ok: true });
  });

  test("of two recoveries of one account, one sets its password and the other ends", async () => {
    const first = await visitorAt(bed, "reset");
    const { customer } = first;
    const second = await visitorAt(bed, "reset", customer);
    const codes = [await first.code(), await second.code()];
    await Promise.all([
      first.reset({ code: codes[0] }),
      second.reset({ code: codes[1], password: otherPassword }),
    ]);
    const stages = [(await first.state()).stage, (await second.state()).stage];
    expect(stages.toSorted()).toEqual(["done", "identity"]);
    expect(await hasPassword(bed, customer, stages[0] === "done" ? newPassword : otherPassword)).toBe(true);
    expect(await noticesTo(customer)).toHaveLength(2);
  });
});
