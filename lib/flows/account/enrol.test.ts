import { afterAll, expect, test, vi } from "vitest";
import { transaction } from "@/db/transaction";
import { write } from "@/db/write";
import { catalogueOf, translateQuestion } from "@/lib/base/catalogue";
import { lockPassword } from "@/lib/records/password-lock";
import { lockRecovery } from "@/lib/records/recoveries";
import { startSession, toEndSessionsOf } from "@/lib/records/sessions";
import {
  addCustomer,
  oldPassword,
  openTestBed,
  readQueued,
  repeat,
  rightAnswers,
  Visitor,
  visitorAt,
} from "@/lib/testing";
import { enrol } from "./enrol";
import { findSession } from "./session";

const bed = await openTestBed();
afterAll(bed.close);
const [first, second] = catalogueOf(bed).slice(-2);

async function sessionFor(scope, customer, services = bed) {
  const visitor = new Visitor(services, customer ?? (await addCustomer(services)));
  const token = await startSession(services, await services.directory.findById(visitor.customer.id), scope);
  const session = await findSession(services, token);
  async function choose(answers, { questions = [first, second], password = oldPassword } = {}) {
    const pairs = answers.map((answer, at) => ({ answer, question: questions[at] }));
    const currentPassword = scope === "account" ? password : undefined;
    const { problems = [] } = await enrol(visitor.context, session, { pairs, currentPassword });
    return problems.map(({ field, reason }) => `${field} ${reason}`);
  }
  return { visitor, token, choose };
}

test("new questions replace the old, end running recoveries and are announced; short answers are fine", async () => {
  const running = await visitorAt(bed, "send");
  const { visitor, choose } = await sessionFor("account", running.customer);
  expect(await choose(["Li", "7"])).toEqual([]);

  expect(await visitor.audit()).toEqual(["account.questions ok"]);
  expect((await running.state()).endReason).toBe("recovery.ended");
  expect((await readQueued(bed, visitor.customer.id)).map(({ kind }) => kind)).toEqual(
    Array(2).fill("questions-changed"),
  );
  await visitor.identify();
  expect(await visitor.questions()).toEqual([first, second]);
  expect([await visitor.answer(), await visitor.answer(["li", "7"])]).toEqual(["answers.wrong", "ok"]);
});

test("each weak choice is refused at its own field", async () => {
  const { visitor, choose } = await sessionFor("account");
  expect(await choose(["Paris", " paris!"])).toEqual(["answers.1 answers.repeated"]);
  expect(await choose([visitor.customer.username.toUpperCase(), "b"])).toEqual([
    "answers.0 answers.username",
  ]);
  expect(await choose(["a", oldPassword])).toEqual(["answers.1 answers.password"]);
  expect(await choose(["\u200b", "b"])).toEqual(["answers.0 answers.missing"]);
  expect(await choose(["a", "b"], { questions: [first, first] })).toEqual(["questions.1 questions.repeated"]);
  expect(await choose(["a", "b"], { questions: ["What is 1+1?", first] })).toEqual([
    "questions.0 questions.missing",
  ]);
  expect(await choose(["a", "b"], { password: "a guess" })).toEqual([
    "currentPassword currentPassword.wrong",
  ]);
  await visitor.walkTo("send");
});

test("a link's session needs no password, still refuses it as an answer, and ends once it has enrolled", async () => {
  const { token, choose } = await sessionFor("enrolment");
  expect(await choose(["a", oldPassword])).toEqual(["answers.1 answers.password"]);
  expect(await choose(["a", "b"])).toEqual([]);
  expect(await findSession(bed, token)).toBeUndefined();
  expect(await choose(["c", "d"])).toEqual(["undefined form.stale"]);
});

test("a link's session can test passwords as answers only ten times a day", async () => {
  const { choose } = await sessionFor("enrolment");
  await repeat(10, () => choose(["a", oldPassword]));
  expect(await choose(["a", oldPassword])).toEqual(["undefined limit.reached"]);
});

test("enrolling by link uses up no try at signing in", async () => {
  const { visitor } = await sessionFor("enrolment");
  await repeat(6, async () => (await sessionFor("enrolment", visitor.customer)).choose(["a", "b"]));
  expect(await visitor.signIn(oldPassword)).toBe("ok");
});

test("questions can be saved ten times a day, wrong passwords aside, and again after a reset", async () => {
  const { visitor, choose } = await sessionFor("account");
  await choose(["a", "b"], { password: "a guess" });
  await repeat(10, async () => expect(await choose(rightAnswers)).toEqual([]));
  expect(await choose(["a", "b"])).toEqual(["undefined limit.reached"]);
  expect(await readQueued(bed, visitor.customer.id)).toHaveLength(20);

  await visitor.walkTo("done");
  expect(await (await sessionFor("enrolment", visitor.customer)).choose(["a", "b"])).toEqual([]);
  const later = (await readQueued(bed, visitor.customer.id)).filter(({ kind }) => kind !== "code");
  const texts = later.filter(({ channel }) => channel === "sms");
  expect([later.length - texts.length, texts.length], "past ten texts, notices go by email alone").toEqual([
    12, 10,
  ]);
});

test("answers are not tried as passwords at a directory that keeps its hashes to itself", async () => {
  const findById = async (id) => ({ ...(await bed.directory.findById(id)), passwordHash: undefined });
  const verifyPassword = vi.fn();
  const services = { ...bed, directory: { ...bed.directory, findById, verifyPassword } };
  const { choose } = await sessionFor("enrolment", await addCustomer(bed), services);
  expect(await choose(["a", "b"])).toEqual([]);
  expect(verifyPassword).not.toHaveBeenCalled();
});

test("the password of another account that the username now finds confirms nothing", async () => {
  const other = await addCustomer(bed);
  const directory = { ...bed.directory, findByUsername: () => bed.directory.findById(other.id) };
  const { choose } = await sessionFor("account", await addCustomer(bed), { ...bed, directory });
  expect(await choose(["a", "b"])).toEqual(["currentPassword currentPassword.wrong"]);
});

test("a retired question is no longer offered, but is still asked of those who chose it", async () => {
  const { visitor, choose } = await sessionFor("account");
  await choose(["a", "b"]);
  const catalogue = ["Which boat?", { en: "Which island?" }];
  await using later = await openTestBed({
    databaseUrl: bed.databaseUrl,
    config: { questions: { catalogue } },
  });

  expect(catalogueOf(later)).toEqual(["Which boat?", "Which island?"]);
  expect(translateQuestion(later, first, "en")).toBe(first);
  const returning = await visitorAt(later, "questions", visitor.customer);
  expect([await returning.questions(), await returning.answer(["a", "b"])]).toEqual([[first, second], "ok"]);
});

test.each([
  ["built-in", (tx, customer) => bed.directory.storePassword(tx, customer, customer.passwordHash)],
  ["outside", (tx, { id }) => lockPassword(tx, id)],
])("an enrolment waits for a reset that is under way (%s), and loses to it", async (_, beginReset) => {
  const owner = await visitorAt(bed, "reset");
  const recovery = await owner.recovery();
  const { choose } = await sessionFor("account", owner.customer);
  let enrolling: Promise<string[]>;
  await transaction(bed.db, async (tx) => {
    await beginReset(tx, recovery.customer);
    await lockRecovery(tx, recovery, bed.now());
    enrolling = choose(["Li", "7"]);
    const waiting = () =>
      bed.db
        .$client`select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()`;
    await expect.poll(waiting).toHaveLength(1);
    await write(tx, toEndSessionsOf(owner.customer.id));
  });
  expect(await enrolling).toEqual(["undefined form.stale"]);
});
