import { afterAll, expect, test } from "vitest";
import { signOut } from "@/lib/flows/account/sign-in";
import { mayView } from "@/lib/flows/recovery/guard";
import {
  dumpDatabase,
  newPassword,
  oldPassword,
  openTestBed,
  race,
  visitorAt,
  wrongAnswers,
  wrongCode,
} from "@/lib/testing";

const bed = await openTestBed();
afterAll(bed.close);

test("every attempt, refusal and skipped step has one audit row", async () => {
  const visitor = await visitorAt(bed, "identity");
  const journey = [
    [async () => mayView(visitor.context, await visitor.state(), "reset"), "recovery.reset step.skipped"],
    [() => visitor.identify({ "dateOfBirth.day": "32" }), "recovery.identity dateOfBirth.invalid"],
    [() => visitor.identify({ username: "nobody" }), "recovery.identity identity.mismatch"],
    [() => visitor.identify(), "recovery.identity ok"],
    [() => visitor.send(), "recovery.send step.skipped"],
    [() => visitor.answer(wrongAnswers), "recovery.questions answers.wrong"],
    [() => visitor.answer(), "recovery.questions ok"],
    [() => visitor.answer(), "recovery.questions step.repeated"],
    [() => visitor.send("fax"), "recovery.send channel.unavailable"],
    [() => visitor.send(), "recovery.send ok"],
    [() => visitor.send(), "recovery.send limit.reached"],
    [() => visitor.reset({ password: "short" }), "recovery.reset password.tooShort"],
    [() => visitor.reset({ code: wrongCode }), "recovery.reset code.wrong"],
    [() => visitor.reset(), "recovery.reset ok"],
    [() => visitor.signIn(oldPassword), "signIn signIn.wrong"],
    [() => visitor.signIn(newPassword), "signIn ok"],
    [() => signOut(visitor.context, visitor.sessionToken), "signOut ok"],
  ];
  for (const [act] of journey) await act();
  expect(await visitor.audit()).toEqual(journey.map(([, row]) => row));
});

test("attempts that a limit stops have their rows too", async () => {
  const visitor = await visitorAt(bed, "identity");
  await race(15, () => visitor.identify({ lastName: "Other" }));
  expect((await visitor.audit()).filter((row) => row === "recovery.identity limit.reached")).toHaveLength(5);
});

test("no code, answer, password, token or identity fact rests in the clear", async () => {
  const visitor = await visitorAt(bed, "reset");
  const code = await visitor.code();
  await visitor.identify({ username: "mistyped-name" });
  await visitor.reset();
  await visitor.signIn(newPassword);

  const { id, questions, postalCode, streetNumber, ...details } = visitor.customer;
  const secrets = [
    ...Object.values(details),
    ...questions.flatMap(Object.values),
    ...[code, code.replace("-", ""), newPassword, "mistyped-name", visitor.token, visitor.sessionToken],
  ];
  const dump = (await dumpDatabase(bed)).toLowerCase();
  expect(dump).toContain(id);
  expect(secrets.filter((secret) => dump.includes(secret.toLowerCase()))).toEqual([]);
  // These two are short enough to turn up inside a hash by chance.
  expect(dump).not.toMatch(new RegExp(`[",(](${postalCode}|${streetNumber})[\\\\",)]`, "i"));
});
