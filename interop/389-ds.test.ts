import { afterAll, expect, test } from "vitest";
import { addEnrolled } from "@/lib/directory/testing/contract";
import { hasPassword, newPassword, oldPassword, openTestBed, Visitor, visitorAt } from "@/lib/testing";
import { run389 } from "./support/389-ds";
import { Deployment } from "./support/deployment";

const site = await Deployment.open();
afterAll(() => site[Symbol.asyncDispose]());
const server = await run389();
afterAll(() => server[Symbol.asyncDispose]());
const bed = await openTestBed({ databaseUrl: site.postgres.url, config: server.config, env: server.env });
afterAll(bed.close);

const addCustomer = () => addEnrolled({ bed, add: server.add });
const bind = (customer, password) => server.ldap.bind(server.dnOf(customer), password);

test("a locked account's sign-in is refused, and a reset lifts the lock", async () => {
  const visitor = await visitorAt(bed, "reset", await addCustomer());
  for (const guess of ["one", "two", "three"]) bind(visitor.customer, guess);
  expect(bind(visitor.customer, oldPassword)).toBe(19);
  expect(await new Visitor(bed, visitor.customer).signIn(oldPassword)).toBe("signIn.wrong");

  expect(await visitor.reset()).toBe("ok");
  expect([bind(visitor.customer, newPassword), bind(visitor.customer, oldPassword)]).toEqual([0, 49]);
});

test("an inactive account's bind is refused, and it cannot start a recovery", async () => {
  const customer = await addCustomer();
  expect(await hasPassword(bed, customer, oldPassword)).toBe(true);
  server.ldap.replace(server.dnOf(customer), { nsAccountLock: "true" });
  expect(bind(customer, oldPassword)).toBe(53);
  expect(await hasPassword(bed, customer, oldPassword)).toBe(false);
  expect(await new Visitor(bed, customer).identify()).toBe("identity.mismatch");
});

test("the check passes, and says that a write cannot be rehearsed", async () => {
  const customer = await addCustomer();
  expect((await bed.directory.check()).filter(({ ok }) => !ok)).toEqual([]);
  expect(await bed.directory.rehearseWrite(customer)).toMatchObject({
    ok: true,
    advice: expect.stringContaining("has no trial write"),
  });
  expect(bind(customer, oldPassword)).toBe(0);
});
