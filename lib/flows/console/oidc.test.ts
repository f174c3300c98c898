import { afterAll, expect, test } from "vitest";
import { auditEvents } from "@/db/schema";
import { startOidcProvider } from "@/e2e/stand-ins/oidc";
import { configSchema } from "@/lib/base/config/config";
import { readSettings } from "@/lib/base/config/read-settings";
import { openTestBed } from "@/lib/testing";
import { beginSignIn, finishSignIn } from "./oidc";
import { roleOf } from "./role";
import { findStaffContext, signInSampleStaff } from "./session";

const APP_URL = "https://example.com/help";
const provider = await startOidcProvider(APP_URL);
const bed = await openTestBed({ env: { APP_URL, ...provider.env } });
afterAll(() => Promise.all([bed.close(), provider[Symbol.asyncDispose]()]));

/** Follows the provider's redirects as a browser would, up to the one that leads back to Regain. */
async function visitProvider(login, services = bed) {
  const { url, pending } = await beginSignIn(services);
  const cookies = [];
  let next = new URL(url);
  for (let hops = 0; hops < 5 && !next.href.startsWith(APP_URL); hops++) {
    if (next.pathname.startsWith("/interaction/")) next.search = `login=${login}`;
    const { headers } = await fetch(next, { redirect: "manual", headers: { cookie: cookies.join("; ") } });
    cookies.push(...headers.getSetCookie().map((line) => line.split(";")[0]));
    next = new URL(headers.get("location"), next);
  }
  expect(next.pathname).toBe("/help/desk/callback");
  return { pending, query: next.search };
}

async function signIn(login, services = bed) {
  const { pending, query } = await visitProvider(login, services);
  return finishSignIn(services, pending, query);
}

test.each(["agent", "supervisor"])(
  "the provider's claim makes an %s, audited under the id that it vouched for",
  async (role) => {
    const { session, staff } = await findStaffContext(bed, await signIn(role));
    expect(session.role).toBe(role);
    expect(staff).toEqual({
      actor: `${role}@example.com (id-${role})`,
      systemUser: provider.env.DESK_OIDC_ISSUER,
    });
  },
);

test("a role is also read from the ID token", async () => {
  await using other = await startOidcProvider(APP_URL, { claimsInIdToken: true });
  const services = { ...bed, env: { ...bed.env, ...other.env } };
  expect((await findStaffContext(services, await signIn("agent", services))).session.role).toBe("agent");
});

test("anyone else is refused, and that is on record", async () => {
  expect(await signIn("clerk")).toBeUndefined();
  expect(await bed.db.select().from(auditEvents)).toContainEqual(
    expect.objectContaining({
      event: "staff.signIn",
      outcome: "role.missing",
      actor: "clerk@example.com (id-clerk)",
    }),
  );
});

test.each(["state", "nonce", "verifier"])(
  "an answer that was meant for another %s is refused",
  async (part) => {
    const { pending, query } = await visitProvider("agent");
    const other = JSON.stringify({ ...JSON.parse(pending), [part]: "x".repeat(43) });
    await expect(finishSignIn(bed, other, query)).rejects.toThrow();
  },
);

test("an answer works once, and for ten minutes", async () => {
  const [used, late] = [await visitProvider("agent"), await visitProvider("agent")];
  await finishSignIn(bed, used.pending, used.query);
  await expect(finishSignIn(bed, used.pending, used.query)).rejects.toThrow();
  bed.advance({ minutes: 10 });
  await expect(finishSignIn(bed, late.pending, late.query)).rejects.toThrow("too long");
});

test("a session lasts 30 minutes, and only under the provider that gave it", async () => {
  const token = await signIn("agent");
  expect(
    await findStaffContext({ ...bed, env: { DESK_OIDC_ISSUER: "https://other.example" } }, token),
  ).toBeUndefined();
  bed.advance({ minutes: 30, seconds: -1 });
  expect(await findStaffContext(bed, token)).toBeDefined();
  bed.advance({ seconds: 1 });
  expect(await findStaffContext(bed, token)).toBeUndefined();
});

test("sample staff can neither sign in nor stay signed in under production", async () => {
  const production = { ...bed, mode: "production" };
  expect(await signInSampleStaff(production, "supervisor")).toBeUndefined();
  expect(await findStaffContext(production, await signInSampleStaff(bed, "supervisor"))).toBeUndefined();
});

test.each([
  [{ roles: "agent" }, {}, "agent"],
  [{ roles: ["agent", "supervisor"] }, {}, "supervisor"],
  [{ roles: "agents" }, {}, undefined],
  [{ groups: ["agent"] }, {}, undefined],
  [{ realm_access: { roles: ["agent"] } }, { roleClaim: "realm_access.roles" }, "agent"],
  [
    { "https://example.com/roles": ["Leads"] },
    { roleClaim: "https://example.com/roles", supervisorRoles: ["Leads"] },
    "supervisor",
  ],
])("the claims %j under %j give the role %s", (claims, helpDesk, role) => {
  expect(roleOf(claims, configSchema.parse({ helpDesk }).helpDesk)).toBe(role);
});

test.each([
  [{ DESK_OIDC_ISSUER: "https://id.example.com" }, "DESK_OIDC_CLIENT_SECRET: is needed"],
  [{ ...provider.env, DESK_OIDC_ISSUER: "http://id.example.com" }, "must be https://"],
])("settings that would not work, or not be safe, stop the start", (variables, problem) => {
  expect(() => readSettings("demo", variables)).toThrow(problem);
});
