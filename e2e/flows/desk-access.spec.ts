import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import postgres from "postgres";
import { findEmbeddedPostgres } from "@/db/embedded";
import { Demo, expect, test } from "../kit";
import { transports } from "../support/forms";
import { startInstance } from "../support/instance";
import { walkAt } from "./fixtures";

const folder = join(import.meta.dirname, "../../app/desk");
const routes = globSync("**/{page.tsx,route.ts}", { cwd: folder }).map((file) =>
  join("/desk", dirname(file)),
);
const actionCount = globSync("**/*actions.ts", { cwd: folder }).flatMap((file) =>
  readFileSync(join(folder, file), "utf8").match(/^export async function/gm),
).length;
const forAnyone = ["/desk", "/desk/sign-in", "/desk/callback"];

test("every route and action of the console refuses nobody, a customer and an expired session, and an agent gets only an agent's", async () => {
  await using site = await startInstance();
  await using sql = postgres(await findEmbeddedPostgres(site.dataDir));
  const demo = new Demo(site.url);
  const customer = await demo.saveCustomer();
  const { username, password } = customer;
  const browser = () => walkAt(site.url, customer).visitor;

  /** Each of the console's forms as that role sees it, for a customer on whom every action is offered. */
  async function signIn(role) {
    const visitor = browser();
    const { forms } = await visitor.submit(
      (await visitor.open("/desk")).forms.find(({ defaults }) => defaults.role === role),
    );
    const search = forms.find(({ names }) => names.includes("username"));
    const page = await visitor.submit(search, { username });
    const reference = page.forms.find(({ defaults }) => defaults.customer).defaults.customer;
    const erase = (await visitor.open(`/desk/erase?customer=${reference}`)).forms.filter(({ names }) =>
      names.includes("sure"),
    );
    const overview = role === "supervisor" ? (await visitor.open("/desk/overview")).forms.slice(1) : [];
    return { visitor, reference, forms: [...page.forms, ...overview, ...erase] };
  }

  await walkAt(site.url, customer).to("questions");
  await demo.issuePass(customer);
  await demo.pause(customer);
  const expired = await signIn("supervisor");
  await sql`update regain.staff_sessions set expires_at = now()`;
  const [agent, supervisor] = [await signIn("agent"), await signIn("supervisor")];
  // The one that is left is the demo's sign-in.
  expect(supervisor.forms).toHaveLength(actionCount - 1);

  const signedIn = browser();
  await signedIn.submit((await signedIn.open("/sign-in")).form, { username, password });
  signedIn.cookies.set("regain_staff", signedIn.cookies.get("regain_session"));
  const done = async () =>
    (await sql`select from regain.audit_events where actor is not null and outcome = 'ok'`).length;
  const before = await done();
  const typed = { username, verified: "on", ticket: "HD-1", sure: "on" };

  for (const [who, { visitor, reference }] of Object.entries({
    nobody: { ...supervisor, visitor: browser() },
    customer: { ...supervisor, visitor: signedIn },
    expired,
    agent,
  })) {
    for (const route of routes.filter((route) => who !== "agent" || !forAnyone.includes(route))) {
      const reply = await visitor.open(`${route}?customer=${reference}`);
      expect.soft(reply.path, `${who} at ${route}`).toBe("/desk");
      expect.soft(reply.body, `${who} at ${route}`).not.toContain(username);
    }
    for (const form of who === "agent" ? supervisor.forms.slice(-2) : supervisor.forms) {
      for (const transport of transports) {
        const reply = await visitor.submit(form, { ...typed, customer: reference }, transport);
        expect.soft(reply.path, `${who} posting ${form.names}`).toBe("/desk");
      }
    }
    expect(await done(), who).toBe(before);
  }

  // The same posts work for those who may make them, so the refusals above were the guards'.
  const [signOut, ...others] = agent.forms;
  for (const form of [...others, signOut]) await agent.visitor.submit(form, typed);
  expect(await done()).toBe(before + agent.forms.length);
  for (const route of routes.filter((route) => !forAnyone.includes(route))) {
    expect((await supervisor.visitor.send(`${route}?customer=${supervisor.reference}`)).status, route).toBe(
      200,
    );
  }
  supervisor.visitor.cookies.set("regain_session", supervisor.visitor.cookies.get("regain_staff"));
  expect((await supervisor.visitor.open("/account")).path).toBe("/sign-in");
});
