import { expect, newPassword, paths } from "../kit";
import { transports } from "../support/forms";
import { test } from "./fixtures";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("back and reload show the step that is due", async ({ recovery, page, customer }) => {
      await recovery.startAt("send");
      await page.goBack();
      await expect(await recovery.send.button("send.submit")).toBeVisible();
      await page.reload();
      await recovery.send.submit();
      await recovery.reset.submit(await recovery.waitForCode(), newPassword);
      await recovery.done.expectShown();
      await page.goBack();
      await expect(recovery.done.heading).toHaveText(await recovery.done.say("done.title"));
      await expect(page.getByRole("main")).not.toContainText(customer.username);
    });

    test("a second tab catches up with the first", async ({ recovery, customer }) => {
      await recovery.startAt("questions");
      const tab = await recovery.openTab();
      await recovery.questions.submit(customer);
      await recovery.send.submit();
      await recovery.reset.expectShown();
      await tab.questions.submit(customer);
      await tab.reset.submit(await recovery.waitForCode(), newPassword);
      await tab.done.expectShown();
      await recovery.reset.submit("0000-0000", newPassword);
      await recovery.done.expectShown();
    });

    test("an expired recovery says so, and can be started again", async ({ recovery, customer }) => {
      await recovery.startAt("questions");
      await recovery.expire();
      await recovery.questions.submit(customer);
      await recovery.identity.expectError("recovery.expired");
      await recovery.identity.submit(customer);
      await recovery.questions.expectShown();
      await recovery.questions.startOver();
      await recovery.identity.expectShown();
      await expect(recovery.identity.errorSummary).toBeHidden();
    });
  });
}

test("a double click on each button sends one code and resets once", async ({ recovery, customer, demo }) => {
  await recovery.identity.open();
  await recovery.identity.fill(customer);
  await (await recovery.identity.button("form.continue")).dblclick();
  await recovery.questions.fill(customer);
  await (await recovery.questions.button("form.continue")).dblclick();
  await (await recovery.send.button("send.submit")).dblclick();
  await recovery.reset.fill(await recovery.waitForCode(), newPassword);
  await (await recovery.reset.button("reset.submit")).dblclick();
  await recovery.done.expectShown();
  await demo.waitForMessage(customer.email, "password-changed");
  expect((await demo.messagesTo(customer.email)).map(({ kind }) => kind)).toEqual([
    "code",
    "password-changed",
  ]);
});

test("an expired code says so, and a new one works", async ({ recovery }) => {
  await recovery.startAt("reset");
  await recovery.expire("code");
  await recovery.reset.submit(await recovery.waitForCode(), newPassword);
  await recovery.reset.expectError("code.expired");
  await recovery.reset.askForNewCode();
  await recovery.send.submit("sms");
  await recovery.send.expectError("limit.reached");
  await recovery.expire("resendWait");
  await recovery.send.submit("sms");
  await recovery.reset.submit(await recovery.waitForCode("sms"), newPassword);
  await recovery.done.expectShown();
});

test("start over ends the recovery for its old cookie too", async ({ walk, visitor }) => {
  const { forms } = await walk.to("reset");
  const before = visitor.copy();
  expect(await visitor.submit(forms[1])).toMatchObject({ path: paths.identity, error: undefined });
  const replayed = await before.submit(forms[0], await walk.rightValues(forms[0]));
  expect(replayed).toMatchObject({ path: paths.identity, error: "recovery.ended" });
});

test("after the last wrong code, the right one is refused and starting over is offered", async ({
  walk,
  visitor,
}) => {
  const { form } = await walk.to("reset");
  const right = await walk.rightValues(form);
  for (let tries = 0; tries < 5; tries++) {
    expect((await visitor.submit(form, { ...right, code: "0000-0000" })).error).toBe("code.wrong");
  }
  const spent = await visitor.submit(form, right);
  expect(spent.error).toBe("limit.reached");
  expect((await visitor.submit(spent.forms[1])).path).toBe(paths.identity);
});

for (const transport of transports) {
  test(`two ${transport} posts of a form at once both lead to the next step`, async ({
    walk,
    visitor,
    demo,
    customer,
  }) => {
    for (const [step, next] of [
      ["identity", "questions"],
      ["questions", "send"],
      ["send", "reset"],
      ["reset", "done"],
    ] as const) {
      const { form } = await visitor.open(paths[step]);
      const right = await walk.rightValues(form);
      const replies = await Promise.all([1, 2].map(() => visitor.submit(form, right, transport)));
      expect(replies.map(({ path }) => path)).toEqual([paths[next], paths[next]]);
    }
    await demo.waitForMessage(customer.email, "password-changed");
    expect(await demo.messagesTo(customer.email)).toHaveLength(2);
  });

  test(`a ${transport} form from an older recovery never acts on a newer one`, async ({ walk, visitor }) => {
    const [oldAnswers, oldStartOver] = (await walk.to("questions")).forms;
    await visitor.submit(oldStartOver, {}, transport);
    await walk.to("questions");
    const right = await walk.rightValues(oldAnswers);
    expect((await visitor.submit(oldAnswers, right, transport)).path).toBe(paths.questions);
    expect((await visitor.submit(oldStartOver, {}, transport)).path).toBe(paths.questions);
    await walk.to("send");
  });
}
