import { afterAll, expect, test, vi } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { newPassword, oldPassword, openTestBed, visitorAt } from "@/lib/testing";
import { addEnrolled, describeDirectory, sampleDetails } from "../testing/contract";
import { createMembers, readRecipe } from "../testing/sql";

const [DIRECTORY_URL, databaseUrl] = [await createTestDatabase(), await createTestDatabase()];
const members = await createMembers(DIRECTORY_URL);
afterAll(() => members[Symbol.asyncDispose]());

const { sql, add, accepts } = members;
const { customers } = readRecipe("Postgres").directory;
const open = (changes, url = DIRECTORY_URL) =>
  openTestBed({
    databaseUrl,
    config: readRecipe("Postgres", changes),
    env: { DIRECTORY_URL: url, LOG_LEVEL: "silent" },
  });
const atReset = async (bed) => visitorAt(bed, "reset", await addEnrolled({ bed, add }));
const countSessions = async ({ id }) =>
  (await sql`select from member_sessions where member_id = ${id}`).length;

describeDirectory("Postgres", async () => {
  const bed = await open();
  return { ...members, bed, close: bed.close };
});

test("a reset also clears the lockout and ends that customer's sessions", async () => {
  await using bed = await open();
  const [visitor, other] = [await atReset(bed), await addEnrolled({ bed, add })];
  await sql`insert into member_sessions values (${visitor.customer.id}), (${other.id})`;
  await visitor.reset();
  expect([await countSessions(visitor.customer), await countSessions(other)]).toEqual([0, 1]);
  expect(await sql`select from members where id = ${visitor.customer.id} and failed_logins = 0`).toHaveLength(
    1,
  );
});

const set = "update members set password_hash =";
test.each([
  ["SET_PASSWORD_TOUCHED_MANY", { setPassword: `${set} :hash where id <= :id` }],
  ["SET_PASSWORD_TOUCHED_NONE", { setPassword: `${set} :hash where id > :id` }],
  ["HASH_NOT_READ_BACK", { setPassword: `${set} :hash where id + 1 = :id` }],
  ["HASH_NOT_READ_BACK", { setPassword: `${set} left(:hash, 60) where id = :id` }],
  ["REVISION_UNCHANGED", { customers: customers.replace("id,", "id, 1 as revision,") }],
  ["42P01", { afterwards: ["delete from no_such_table"] }],
])("%s rolls everything back and leaves the code alive: %j", async (code, changes) => {
  await using bed = await open(changes);
  await add(sampleDetails());
  const visitor = await atReset(bed);
  const logged = vi.spyOn(bed.log, "error");
  const before = await sql`select * from members order by id`;

  expect(await visitor.reset()).toBe("password.notStored");
  expect(await sql`select * from members order by id`).toEqual(before);
  expect(logged.mock.calls[0][0].fault.code).toBe(code);
  expect(await visitor.recovery()).toMatchObject({ step: "reset", codeTries: 0 });
});

test("a password that bcrypt would cut short is refused, and one of 72 bytes is stored whole", async () => {
  await using bed = await open({ hash: { format: "bcrypt", cost: 10 } });
  const visitor = await atReset(bed);
  const fits = `${newPassword} é ${oldPassword} quartz 4711!`;
  expect(Buffer.byteLength(fits)).toBe(72);
  expect(await visitor.reset({ password: fits.replace("a", "á") })).toBe("password.tooManyBytes");
  expect(await visitor.reset({ password: `${newPassword}\0more` })).toBe("password.refused");
  expect(await visitor.reset({ password: fits })).toBe("ok");
  expect(await accepts(visitor.customer, fits)).toBe(true);
  expect(await accepts(visitor.customer, fits.slice(0, -1))).toBe(false);
});

test("an unknown customer or an unusable password costs a hash in the company's format", async () => {
  const hash = { format: "bcrypt", cost: 10, prefix: "$2y$" };
  await using bed = await open({ hash });
  const hashing = vi.spyOn(bed.hasher.guesses, "hash");
  for (const customer of [undefined, {}, { passwordHash: "!unusable" }]) {
    expect(await bed.directory.verifyPassword(customer, "x".repeat(100))).toBe(false);
  }
  expect(hashing.mock.calls.map(([, format]) => format)).toEqual([hash, hash, hash]);
});

test("a timestamp keeps its day, whatever the zone, and a select may end in a semicolon or a comment", async () => {
  const late = customers.replace("born as", "born + time '23:30' as");
  for (const ending of [";\n", " -- all of them"]) {
    await using bed = await open({ customers: late + ending });
    expect((await bed.directory.findById(await add(sampleDetails()))).dateOfBirth).toBe("1984-03-27");
  }
});

test("bad data in the table is a fault, not a missing customer", async () => {
  await using bed = await open({ customers: customers.replace("born as", "login::date as") });
  await expect(bed.directory.findById(await add(sampleDetails()))).rejects.toMatchObject({ code: "22007" });
});

test("a directory that cannot be reached has certainly stored nothing, and the check says so", async () => {
  await using bed = await open({}, `${DIRECTORY_URL}_missing`);
  expect(await bed.directory.writePassword({ id: "1" }, newPassword)).toMatchObject({ stored: false });
  expect(await bed.directory.check()).toEqual([
    { name: "DIRECTORY_URL", ok: false, advice: expect.stringContaining("does not exist") },
  ]);
});

test("a URL of another kind stops the start", async () => {
  await expect(open({}, "ldap://127.0.0.1")).rejects.toThrow(
    "DIRECTORY_URL: must be a postgres:// or mysql://",
  );
});

test.each([
  ["customers", { customers: customers.replace(" as date_of_birth", "") }, "each of: dateOfBirth"],
  ["customers", { customers: customers.replace("email,", "") }, "email or phone"],
  ["customers", { customers: customers.replace(" as disabled", "") }, "Leave out closed"],
  ["customers", { customers: customers.replace("born as", "to_char(born, 'DD/MM/YY') as") }, "YYYY-MM-DD"],
  ["customers", { customers: customers.replace("id,", "1 as id,") }, "Two rows have one id"],
  ["customers", { customers: `${customers} where false` }, "finds no customer"],
  ["matchUsername", { matchUsername: "login = :username" }, '"login" does not exist'],
  ["setPassword", { setPassword: "update members set pw = :hash where id = :id" }, '"pw"'],
  ["afterwards.1", { afterwards: ["delete from members", "delete from nowhere"] }, '"nowhere"'],
])("the check faults %s and changes nothing: %j", async (key, changes, advice) => {
  await using bed = await open(changes);
  const [id] = [await add(sampleDetails()), await add(sampleDetails())];
  expect((await bed.directory.check()).filter(({ ok }) => !ok)).toEqual([
    { name: `directory.${key}`, ok: false, advice: expect.stringContaining(advice) },
  ]);
  expect(await accepts({ id }, oldPassword)).toBe(true);
});

test.each([{ password: "set by the help desk" }, { disabled: true }])(
  "a write that was prepared before the change %j is not made",
  async (change) => {
    await using bed = await open();
    const customer = await addEnrolled({ bed, add });
    const stale = await bed.directory.findById(customer.id);
    await members.change(customer, change);
    expect(await bed.directory.writePassword(stale, newPassword, "id")).toMatchObject({ stored: false });
    expect(await accepts(customer, change.password ?? oldPassword)).toBe(true);
  },
);
