import { afterAll, afterEach, expect, test, vi } from "vitest";
import { passwordWrites } from "@/db/schema";
import { createTestDatabase } from "@/db/testing/database";
import { startCommitTrap } from "@/lib/directory/testing/commit-trap";
import { addEnrolled, expectOneReset } from "@/lib/directory/testing/contract";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { newPassword, oldPassword, openTestBed, readQueued, visitorAt } from "@/lib/testing";
import { settleAbandonedWrites } from "./outside-write";

const running = new AsyncDisposableStack();
const companyUrl = await createTestDatabase();
const { add, accepts, change, sql } = running.use(await createMembers(companyUrl));
const trap = running.use(await startCommitTrap(companyUrl));
const timeoutSeconds = 2;
const options = {
  databaseUrl: await createTestDatabase(),
  config: { ...readRecipe("Postgres", { timeoutSeconds }), password: { history: 3 } },
  env: { DIRECTORY_URL: trap.url, LOG_LEVEL: "silent" },
};
const [bed, second] = [running.use(await openTestBed(options)), running.use(await openTestBed(options))];
afterAll(() => running.disposeAsync());
afterEach(async () => {
  vi.restoreAllMocks();
  await bed.db.delete(passwordWrites);
});

const otherPassword = "saddle comet thimble prairie";
const write = bed.directory.writePassword;
const atReset = async () => visitorAt(bed, "reset", await addEnrolled({ bed, add }));
const onNextWrite = (instead) => vi.spyOn(bed.directory, "writePassword").mockImplementationOnce(instead);
const fail = () => Promise.reject(new Error("no answer"));

async function settleAfter(time = { seconds: 2 * timeoutSeconds }) {
  for (const instance of [bed, second]) instance.advance(time);
  await Promise.all([bed, second, bed, second].map(settleAbandonedWrites));
}

async function countResets(visitor) {
  const notices = (await readQueued(bed, visitor.customer.id)).filter(
    ({ kind }) => kind === "password-changed",
  );
  const rows = (await visitor.audit()).filter((row) => row === "recovery.reset ok");
  expect(notices).toHaveLength(rows.length);
  return rows.length;
}

async function expectChanged(visitor, code) {
  // Counted first, because the visitor's next request would settle the write itself.
  expect(await countResets(visitor)).toBe(1);
  expect(await visitor.reset({ code, password: otherPassword })).toBe("turnedAway");
  expect(await accepts(visitor.customer, newPassword)).toBe(true);
  await expectOneReset(visitor);
}

async function expectFreeToRetry(visitor) {
  expect(await accepts(visitor.customer, oldPassword)).toBe(true);
  expect(await countResets(visitor)).toBe(0);
  const code = await visitor.code();
  expect(await visitor.reset()).toBe("ok");
  await settleAfter();
  await expectChanged(visitor, code);
}

/** Submits step 4 and resolves once its commit is held on the way to the company's database. */
async function resetUpToCommit() {
  const visitor = await atReset();
  const [code, caught] = [await visitor.code(), trap.catchNext()];
  const reply = visitor.reset();
  return { visitor, code, reply, commit: await caught };
}

test("a time-out before the commit changes nothing, even once the lock that caused it is gone", async () => {
  const visitor = await atReset();
  await sql.begin(async (tx) => {
    await tx`select from members where id = ${visitor.customer.id} for update`;
    expect(await visitor.reset()).toBe("password.notStored");
  });
  await expectFreeToRetry(visitor);
});

test("a commit that never arrives holds the account for twice the time-out, then the code works", async () => {
  const { visitor, reply, commit } = await resetUpToCommit();
  expect(await reply).toBe("password.pending");
  commit.drop();
  await settleAfter({ seconds: 2 * timeoutSeconds - 1 });
  expect(await visitor.reset()).toBe("password.pending");
  await settleAfter({ seconds: 1 });
  await expectFreeToRetry(visitor);
});

test("a commit whose reply is lost is a success", async () => {
  const { visitor, code, reply, commit } = await resetUpToCommit();
  await commit.deliver();
  expect(await reply).toBe("ok");
  await expectChanged(visitor, code);
});

test("it is a success too when another instance sees the change first", async () => {
  const { visitor, code, reply, commit } = await resetUpToCommit();
  await commit.deliver();
  await settleAfter();
  expect(await reply).toBe("ok");
  await expectChanged(visitor, code);
});

test("a commit that lands late is completed once, though two instances settle at once", async () => {
  const { visitor, code, reply, commit } = await resetUpToCommit();
  expect(await reply).toBe("password.pending");
  await settleAfter({ minutes: 5 });
  await commit.deliver();
  await settleAfter();
  await expectChanged(visitor, code);
});

test("a write that lands on top of the retry gets its own audit row and notice", async () => {
  const visitor = await atReset();
  onNextWrite(fail);
  expect(await visitor.reset()).toBe("password.pending");
  await settleAfter();
  expect(await visitor.reset({ password: otherPassword })).toBe("ok");
  await settleAfter();
  expect(await countResets(visitor)).toBe(1);
  await change(visitor.customer, { password: newPassword });
  await settleAfter();
  expect(await countResets(visitor)).toBe(2);
});

test("a retry is not counted twice when the first try's note is settled in the middle of it", async () => {
  const visitor = await atReset();
  const writing = onNextWrite(fail);
  await visitor.reset();
  await settleAfter();
  writing.mockImplementationOnce((...given) => write(...given).finally(() => settleAfter({})));
  await expectFreeToRetry(visitor);
});

test("a write that landed unseen is not hidden by the next recovery's", async () => {
  const first = await atReset();
  onNextWrite(fail);
  await first.reset();
  await change(first.customer, { password: newPassword });
  for (const instance of [bed, second]) instance.advance({ minutes: 1 });
  const next = await visitorAt(bed, "reset", first.customer);
  await next.reset({ password: otherPassword });
  await expectChanged(first, "any");
});

test("when our own database fails after the write, the next request completes it", async () => {
  const visitor = await atReset();
  const code = await visitor.code();
  await bed.db.$client`alter table regain.messages add constraint broken check (false) not valid`;
  await expect(visitor.reset()).rejects.toThrow();
  await expect(visitor.reset({ code, password: otherPassword })).rejects.toThrow();
  await bed.db.$client`alter table regain.messages drop constraint broken`;
  expect(await countResets(visitor)).toBe(0);
  expect((await visitor.state()).stage).toBe("done");
  await expectChanged(visitor, code);
});

test("a note outlasts its hour while the directory cannot be read", async () => {
  const visitor = await atReset();
  onNextWrite(async (...given) => {
    await write(...given);
    for (const { directory } of [bed, second]) vi.spyOn(directory, "findById").mockImplementation(fail);
    return fail();
  });
  expect(await visitor.reset()).toBe("password.pending");
  await settleAfter({ minutes: 120 });
  vi.restoreAllMocks();
  await settleAfter();
  expect(await countResets(visitor)).toBe(1);
});

test("a write that never lands is watched for an hour, and then forgotten", async () => {
  const visitor = await atReset();
  onNextWrite(fail);
  await visitor.reset();
  await settleAfter({ minutes: 60, seconds: 2 * timeoutSeconds - 1 });
  expect(await bed.db.$count(passwordWrites)).toBe(1);
  await settleAfter({ seconds: 1 });
  expect([await bed.db.$count(passwordWrites), await countResets(visitor)]).toEqual([0, 0]);
});

test("each password takes one place in the history", async () => {
  const { customer } = await atReset();
  const resetTo = async (password) => (await visitorAt(bed, "reset", customer)).reset({ password });
  expect([await resetTo(newPassword), await resetTo(otherPassword)]).toEqual(["ok", "ok"]);
  expect(await resetTo(oldPassword)).toBe("password.reused");
});
