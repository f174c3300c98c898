import { expect, newPassword, paths, type Step, steps } from "../kit";
import { encodeForm, transports } from "../support/forms";
import { test, walkAt } from "./fixtures";

// Written out here, so that a mistake in the product's own table cannot agree with itself.
const openAt: Record<Step, Step[]> = {
  identity: ["identity"],
  questions: ["questions"],
  send: ["send"],
  reset: ["send", "reset"],
  done: ["identity", "done"],
};

for (const reached of steps) {
  test(`R8: with "${reached}" due, no other step opens to a GET or a POST, with any cookie issued so far`, async ({
    walk,
    demo,
    customer,
  }) => {
    // Another recovery supplies the forms of the steps that this one has not seen.
    const other = walkAt(demo.url, await demo.saveCustomer());
    const forms = new Map();
    for (const step of steps.slice(1, -1)) {
      const { form } = await other.to(step);
      forms.set(step, { form, values: await other.rightValues(form) });
    }

    const holders = [];
    let recovery = "";
    for (const step of steps.slice(0, steps.indexOf(reached) + 1)) {
      const [form] = (await walk.to(step)).forms;
      recovery = form?.defaults.recovery ?? recovery;
      if (forms.has(step)) forms.set(step, { form, values: await walk.rightValues(form) });
      holders.push({
        visitor: walk.visitor.copy(),
        due: step === "identity" ? step : reached,
        issuedAt: step,
      });
    }
    const seals = new Set(holders.map(({ visitor }) => visitor.cookies.get("regain_recovery")));
    expect(seals.size, "each step seals the cookie anew").toBe(holders.length);

    for (const { visitor, due, issuedAt } of holders) {
      for (const asked of steps) {
        const pair = `${asked}, with the cookie held at ${issuedAt}`;
        const isOpen = openAt[due].includes(asked);
        // The proxy's matcher passes over a request with a content type, so the page must guard itself.
        for (const headers of [{}, { "content-type": "text/plain" }]) {
          const page = await visitor.copy().send(paths[asked], { headers });
          expect([page.status, page.redirect], `GET ${pair}`).toEqual(
            isOpen ? [200, undefined] : [307, paths[due]],
          );
          if (!isOpen)
            expect(page.body, `GET ${pair}`).not.toMatch(/first pet|@example\.com.*Text message|<form/);
        }
        if (!forms.has(asked)) continue;

        const { form, values } = forms.get(asked);
        // An open step is sent a blank form: its refusal shows that the action ran, and nothing moves.
        const typed = isOpen ? Object.fromEntries(form.names.map((name) => [name, ""])) : values;
        for (const transport of transports) {
          const reply = await visitor
            .copy()
            .send(form.path, encodeForm(form, { ...typed, recovery }, transport));
          expect(isOpen ? reply.error : reply.redirect, `${transport} POST ${pair}`).toMatch(
            isOpen ? /\.missing$/ : new RegExp(`^${paths[due]}$`),
          );
          if (isOpen) continue;
          const misplaced = await visitor
            .copy()
            .submit({ ...form, path: paths[due] }, { ...values, recovery }, transport);
          expect(misplaced.status, `${transport} POST ${pair}, to the open page`).toBeLessThan(500);
        }
      }
    }

    expect((await walk.visitor.send(paths[reached])).status).toBe(200);
    expect(await walk.canSignIn(reached === "done" ? newPassword : customer.password)).toBe(true);
    const codes = (await demo.messagesTo(customer.email)).filter(({ kind }) => kind === "code");
    expect(codes).toHaveLength(reached === "reset" || reached === "done" ? 1 : 0);
  });
}

for (const transport of transports) {
  test(`the right values pass each step as a ${transport} POST`, async ({ walk }) => {
    await walk.to("done", transport);
    expect(await walk.canSignIn(newPassword)).toBe(true);
  });

  test(`step 1, as a ${transport} POST from any later step, leads no further than step 2`, async ({
    walk,
    visitor,
  }) => {
    const { form } = await walk.to("identity");
    const right = await walk.rightValues(form);
    for (const step of steps.slice(1)) {
      await walk.to(step);
      await visitor.submit(form, { ...right, lastName: "Other" }, transport);
      expect((await visitor.send(paths[step])).status, `a mismatch leaves ${step} open`).toBe(200);
    }
    await visitor.submit(form, right, transport);
    expect((await visitor.open(paths.done)).path).toBe(paths.questions);
  });
}

test("a cookie that was copied before sign-out no longer opens the account", async ({
  visitor,
  customer,
}) => {
  const { username, password } = customer;
  const account = await visitor.submit((await visitor.open("/sign-in")).form, { username, password });
  const copy = visitor.copy();
  expect((await copy.open("/account")).path).toBe("/account");
  await visitor.submit(account.form);
  for (const path of ["/account", "/account/password", "/account/questions"])
    expect((await copy.open(path)).path, path).toBe("/sign-in");
});
