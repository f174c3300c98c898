import { afterAll, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { hashAs } from "@/lib/base/hashing/formats";
import { createMembers, readRecipe } from "@/lib/directory/testing/sql";
import { findSession } from "@/lib/flows/account/session";
import { findEnrolment, hashAnswers, storeEnrolment } from "@/lib/records/enrolments";
import { hasNewPasswordSince } from "@/lib/records/password-changes";
import { newPassword, oldPassword, openTestBed, rightAnswers, Visitor, wrongAnswers } from "@/lib/testing";
import { describeProblem } from "./files/problem";
import { importCustomers } from "./import";
import { entriesOf } from "./testing/files";

const bed = await openTestBed();
afterAll(bed.close);

const bcrypt = { format: "bcrypt", prefix: "$2y$", cost: 10 };
const formats = [
  bcrypt,
  { format: "django-pbkdf2", iterations: 600_000 },
  { format: "argon2id" },
  { format: "better-auth" },
  { format: "wordpress", cost: 10, prehash: true },
];
const plain = { password: oldPassword, answer1: "Biscuit", answer2: "Kansas City" };
const hashedAs = async (format) => ({
  passwordHash: await hashAs(format, oldPassword),
  answerHash1: await hashAs(format, "Biscuit"),
  answerHash2: await hashAs(format, "kansas city"),
});
const hashed = await hashedAs(bcrypt);
const secretKinds = [
  ["plain", plain],
  ["hashed", hashed],
];

let rowsMade = 0;
const rowOf = (details = hashed) => ({
  id: `id-${++rowsMade}`,
  username: `imported-${rowsMade}`,
  email: "ana@example.com",
  phone: "+12025550143",
  lastName: "Ruiz",
  dateOfBirth: "1984-03-27",
  accountNumber: "007",
  question1: "Pet?",
  question2: "Town?",
  ...details,
});

async function run(rows, { services = bed, beforeSaving = async () => {} } = {}) {
  const file = [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join(";")).join("\n");
  const problems = [];
  async function* entries() {
    yield* entriesOf(file, services.config);
    await beforeSaving();
  }
  const tally = await importCustomers(services, {
    entries: entries(),
    staff: { actor: "Sample Operator", systemUser: "root" },
    report: (problem) => void problems.push(describeProblem(problem)),
  });
  return tally ?? problems;
}

async function imported(secrets) {
  const row = rowOf(secrets);
  expect(await run([row])).toMatchObject({ added: 1 });
  return { row, visitor: new Visitor(bed, row) };
}

const secretsOf = async ({ id }) => [
  (await bed.directory.findById(id)).passwordHash,
  await findEnrolment(bed, id),
];

async function chooseOwnSecrets(visitor) {
  await visitor.walkTo("done");
  const pairs = wrongAnswers.map((answer, at) => ({ question: `Own ${at}?`, answer }));
  await storeEnrolment(bed, bed.db, visitor.customer.id, await hashAnswers(bed, pairs), bed.now());
}

test.each(formats)(
  "$format hashes are upgraded at first use, ending nothing and surviving a repeat",
  async (format) => {
    const { row, visitor } = await imported(await hashedAs(format));
    const before = await secretsOf(row);
    await visitor.identify();
    expect([await visitor.signIn(newPassword), await visitor.answer(wrongAnswers)]).toEqual([
      "signIn.wrong",
      "answers.wrong",
    ]);
    expect(await secretsOf(row)).toEqual(before);

    expect([await visitor.signIn(oldPassword), await visitor.answer()]).toEqual(["ok", "ok"]);
    const [passwordHash, enrolment] = await secretsOf(row);
    expect(passwordHash).not.toBe(row.passwordHash);
    for (const hash of [passwordHash, enrolment.hash])
      expect(hash).toContain("$argon2id$v=19$m=19456,t=2,p=1$");

    expect(await run([row])).toMatchObject({ unchanged: 1 });
    expect(await findSession(bed, visitor.sessionToken)).toBeDefined();
    expect((await visitor.state()).stage).toBe("send");
    await visitor.identify();
    expect([await visitor.signIn(oldPassword), await visitor.answer(["biscuit!", "KansasCity"])]).toEqual([
      "ok",
      "ok",
    ]);
    expect(await secretsOf(row)).toEqual([passwordHash, enrolment]);
  },
);

test("every imported answer hash is checked, whichever answer is wrong", async () => {
  const { row } = await imported();
  let checks = 0;
  const verify = (...given) => {
    checks += 1;
    return bed.hasher.verify(...given);
  };
  const visitor = await new Visitor({ ...bed, hasher: { ...bed.hasher, verify } }, row).walkTo("questions");
  for (const answers of [["Rex", rightAnswers[1]], wrongAnswers]) {
    checks = 0;
    expect([await visitor.answer(answers), checks]).toEqual(["answers.wrong", 6]);
  }
});

test("a typo beyond bcrypt's 72 bytes does not become the password", async () => {
  const start = "x".repeat(72);
  const { visitor } = await imported({ ...hashed, passwordHash: await hashAs(bcrypt, start) });
  expect([await visitor.signIn(`${start}typo`), await visitor.signIn(`${start}right`)]).toEqual(["ok", "ok"]);
});

test.each(secretKinds)(
  "a repeat with %s secrets ends no recovery, nor does a new name",
  async (_, secrets) => {
    const { row, visitor } = await imported(secrets);
    await visitor.walkTo("questions");
    expect(await run([row])).toMatchObject({ unchanged: 1 });
    expect(await run([{ ...row, lastName: "Okafor" }])).toMatchObject({ updated: 1 });
    expect(await visitor.answer()).toBe("ok");
  },
);

test.each([
  { email: "moved@example.com" },
  { phone: "" },
  { password: newPassword },
  { answer2: "Springfield" },
  { disabled: "yes" },
])("importing %j ends a running recovery", async (change) => {
  const { row, visitor } = await imported(plain);
  await visitor.walkTo("questions");
  expect(await run([{ ...row, ...change }])).toMatchObject({ updated: 1 });
  expect((await visitor.state()).endReason).toBe("recovery.ended");
});

test("only a changed password ends the enrolment links that were made before it", async () => {
  const { row } = await imported(plain);
  await run([{ ...row, email: "moved@example.com" }]);
  expect(await hasNewPasswordSince(bed.db, row.id, bed.now())).toBe(false);
  await run([{ ...row, password: newPassword }]);
  expect(await hasNewPasswordSince(bed.db, row.id, bed.now())).toBe(true);
});

test.each(secretKinds)("%s secrets never replace those that the customer chose", async (_, secrets) => {
  const { row, visitor } = await imported(secrets);
  await chooseOwnSecrets(visitor);
  const chosen = await secretsOf(row);
  expect(await run([row])).toMatchObject({ unchanged: 1, passwordsKept: 1, answersKept: 1 });
  expect(await secretsOf(row)).toEqual(chosen);
});

test("secrets that are chosen while the file is being read are kept too", async () => {
  const { row, visitor } = await imported(plain);
  let chosen = [];
  const beforeSaving = async () => {
    await chooseOwnSecrets(visitor);
    chosen = await secretsOf(row);
  };
  // Enough rows that the first is compared and staged before the file ends.
  const others = Array.from({ length: 25 }, () => rowOf(plain));
  await run([{ ...row, password: "another", answer1: "Rex" }, ...others], { beforeSaving });
  expect(await secretsOf(row)).toEqual(chosen);
});

test("an id renames, an absent column keeps its detail, and an empty cell clears it", async () => {
  const { id, username } = (await imported()).row;
  await run([{ id, username: "renamed", phone: "", passwordHash: "" }]);
  const customer = await bed.directory.findByUsername("Renamed");
  expect(customer).toMatchObject({ id, lastName: "Ruiz", passwordHash: hashed.passwordHash });
  expect([customer.phone, await bed.directory.findByUsername(username)]).toEqual([undefined, undefined]);
});

test("collisions with stored customers are all listed, nothing is stored, and both runs are audited", async () => {
  const [one, two] = [rowOf(), rowOf()];
  await run([one, two]);
  const rows = [
    { id: "sound", username: "sound" },
    { id: "other", username: one.username.toUpperCase() },
    { id: "unknown", username: "" },
    { id: two.id, username: "new-name" },
    { id: "", username: two.username },
  ];
  expect(await run(rows)).toEqual([
    "Row 3, username: belongs to a stored customer with another id.",
    "Row 4, id: is new, so the row needs a username.",
    "Row 6, username: belongs to the customer whose id is in row 5.",
  ]);
  expect(await bed.directory.findById("sound")).toBeUndefined();
  const audited = await bed.db.$client`
    select outcome from regain.audit_events where actor = 'Sample Operator' order by id desc limit 2`;
  expect(audited.map(({ outcome }) => outcome)).toEqual(["file.refused", "ok"]);
});

test("with an outside directory only answers are stored, under the directory's id", async () => {
  const DIRECTORY_URL = await createTestDatabase();
  await using members = await createMembers(DIRECTORY_URL);
  await using services = await openTestBed({ config: readRecipe("Postgres"), env: { DIRECTORY_URL } });
  const [one, two] = [rowOf(plain), rowOf(plain)];
  for (const row of [one, two]) row.id = await members.add(row);
  const before = await members.sql`select * from members order by id`;

  expect(await run([{ ...one, id: two.id }, rowOf(plain)], { services })).toEqual([
    "Row 2, id: is not this username's id in the directory.",
    "Row 3, username: matches no single customer of the directory.",
  ]);
  const rows = [
    { ...one, id: "", lastName: "Okafor", password: newPassword },
    { ...two, username: "" },
  ];
  expect(await run(rows, { services })).toMatchObject({ updated: 2 });
  expect(await members.sql`select * from members order by id`).toEqual(before);
  expect(await services.db.$client`select from regain.customers`).toHaveLength(0);
  for (const row of [one, two]) {
    await new Visitor(services, row).walkTo("done");
    expect(await members.accepts(row, newPassword)).toBe(true);
  }
});
