import { afterAll, expect, test } from "vitest";
import { destinationsOf, maskDestination } from "@/lib/delivery/destinations";
import { subjectsOf } from "@/lib/flows/help-desk/customer";
import { findPauses, liftPauses } from "@/lib/records/limits/pauses";
import {
  addCustomer,
  newPassword,
  oldPassword,
  openTestBed,
  readQueued,
  repeat,
  Visitor,
  visitorAt,
} from "@/lib/testing";
import { confirmPauseLink, requestPauseLink } from "./pause-link";

const three = { max: 3, minutes: 60 };
const limits = {
  mismatchesPerUsername: three,
  wrongPasswordsPerUsername: three,
  pauseLinksPerUsername: { max: 1, minutes: 60 },
};
const bed = await openTestBed({ config: { limits } });
afterAll(bed.close);

let made = 0;
const respell = (username) => username + "\u200b".repeat(++made);
const visit = async (username) => new Visitor(bed, await addCustomer(bed, { username }));
const guess = ({ customer }) =>
  new Visitor(bed, customer).identify({ username: respell(customer.username), lastName: "Wrong" });

test("no spelling brings new tries at step 1, and the help desk sees and lifts the pause", async () => {
  const visitor = await visit("ｗｉｄｅ");
  await repeat(3, () => guess(visitor));
  expect(await visitor.identify()).toBe("limit.reached");
  const subjects = subjectsOf(visitor.customer);
  expect(await findPauses(bed, subjects)).toMatchObject([{ limit: "mismatchesPerUsername" }]);
  await liftPauses(bed, bed.db, subjects);
  expect(await visitor.identify()).toBe("ok");
});

test("no spelling brings new tries at sign-in, and a reset lifts the pause", async () => {
  const visitor = await visit("lena@grün.example");
  await repeat(3, () =>
    new Visitor(bed, visitor.customer).signIn("wrong", respell("lena@xn--grn-ioa.example")),
  );
  expect(await visitor.signIn(oldPassword)).toBe("limit.reached");
  await visitor.walkTo("done");
  await bed.background.finish();
  expect(await visitor.signIn(newPassword)).toBe("ok");
});

test("no spelling brings another link past a pause, and the link's tries serve every spelling", async () => {
  const visitor = await visit("linked");
  await repeat(3, () => guess(visitor));
  await repeat(2, async () => {
    await requestPauseLink(visitor.context, respell("ｌｉｎｋｅｄ"));
    await bed.background.finish();
  });
  const links = await readQueued(bed, visitor.customer.id);
  expect(links).toHaveLength(1);
  const token = new URL(links[0].link).searchParams.get("token");
  visitor.device = (await confirmPauseLink(visitor.context, token, "page")).device;
  expect(await visitor.identify({ username: "ｌｉｎｋｅｄ" })).toBe("ok");
});

test.each(["lena@grün.example", "lena@xn--grn-ioa.example", "\u200eｌｅｎａ@grün.example\u200b"])(
  "mail for the stored %j goes to the ASCII form, and the page shows the readable one",
  async (email) => {
    const { customer } = await visitorAt(bed, "reset", await addCustomer(bed, { email }));
    expect(await readQueued(bed, customer.id)).toMatchObject([{ to: "lena@xn--grn-ioa.example" }]);
    expect(maskDestination(destinationsOf(bed, customer)[0])).toBe("l•••@grün.example");
  },
);

// The clock says noon UTC on 15 January 2030, which is the 16th in Kiribati.
test.each([
  ["2527-03-27", "dateOfBirth.invalid"],
  ["1404-03-27", "dateOfBirth.invalid"],
  ["2030-01-17", "dateOfBirth.invalid"],
  ["2030-01-16", "identity.mismatch"],
  ["1908-01-01", "identity.mismatch"],
  ["1907-12-31", "dateOfBirth.invalid"],
])("a birth on %s gives %s, and only a mismatch costs a try", async (date, reason) => {
  const visitor = await visitorAt(bed, "identity");
  const [year, month, day] = date.split("-");
  const typed = { "dateOfBirth.year": year, "dateOfBirth.month": month, "dateOfBirth.day": day };
  expect(await repeat(3, () => visitor.identify(typed))).toEqual(Array(3).fill(reason));
  expect(await visitor.identify()).toBe(reason === "identity.mismatch" ? "limit.reached" : "ok");
});
