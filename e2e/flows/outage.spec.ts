import { Demo, expect, newPassword, paths, steps } from "../kit";
import { encodeForm, transports } from "../support/forms";
import { startInstance } from "../support/instance";
import { startRelay } from "../support/relay";
import { test, walkAt } from "./fixtures";
import { startDatabase } from "./own-database";

/** Step 1 for a customer with a link past the pause, whose page therefore reads the database. */
async function followPauseLink(url) {
  const demo = new Demo(url);
  const customer = await demo.saveCustomer();
  await demo.pause(customer);
  const walk = walkAt(url, customer);
  const { visitor } = walk;
  const { form } = await walk.to("identity");
  const values = await walk.rightValues(form);
  const { forms } = await visitor.submit(form, values);
  await visitor.submit(forms.find(({ defaults }) => defaults.pausedUsername));
  const link = new URL((await demo.waitForMessage(customer.email, "pause-link")).link);
  await visitor.submit((await visitor.open(link.pathname + link.search)).form);
  expect(visitor.cookies.has("regain_device")).toBe(true);
  return { visitor, form, values };
}

test("while the database is down the site says so and lets nothing through, then it recovers", async () => {
  await using database = await startDatabase();
  await using relay = await startRelay(database.url);
  await using site = await startInstance({ env: { DATABASE_URL: relay.url } });
  const customer = await new Demo(site.url).saveCustomer();
  const walk = walkAt(site.url, customer);
  const { visitor } = walk;
  const posts = [];
  for (const step of steps.slice(0, -1)) {
    const { form } = await walk.to(step);
    posts.push([form, await walk.rightValues(form)]);
  }
  posts.push([(await visitor.open(paths.reset)).forms[1], {}]);
  posts.push([
    (await visitor.open("/sign-in")).form,
    { username: customer.username, password: customer.password },
  ]);
  const linked = await followPauseLink(site.url);

  relay.cut();
  expect((await visitor.send("/healthz")).status).toBe(200);
  expect((await visitor.send("/readyz")).status).toBe(503);
  for (const step of steps) {
    const { status, error } = await visitor.open(paths[step]);
    expect({ status, error }, step).toEqual({ status: 503, error: "service.unavailable" });
  }
  for (const transport of transports) {
    for (const [form, values] of posts) {
      const { error } = await visitor.submit(form, values, transport);
      expect(error, `${transport} ${form.path}`).toBe("service.unavailable");
    }
  }
  // After a 307, a browser would post the password again, to the page that says what went wrong.
  const [resetForm, typed] = posts[3];
  expect((await visitor.send(paths.reset, encodeForm(resetForm, typed))).status).toBe(303);
  const { error, form } = await linked.visitor.submit(linked.form, linked.values);
  expect([error, form.defaults.lastName]).toEqual(["service.unavailable", linked.values.lastName]);

  relay.mend();
  await expect.poll(async () => (await visitor.send("/readyz")).status).toBe(200);
  expect(await walk.canSignIn(customer.password)).toBe(true);
  expect((await visitor.open(paths.identity)).path).toBe(paths.reset);
  await walk.to("done");
  await new Demo(site.url).waitForMessage(customer.email, "password-changed");
  const log = site.output().match(/^\{.*/gm).join("\n");
  expect(log).toContain("request failed");
  for (const secret of [customer.username, customer.password, customer.lastName, newPassword, "Biscuit"]) {
    expect(log).not.toContain(secret);
  }
});
