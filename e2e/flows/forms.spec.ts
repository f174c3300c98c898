import { expect, newPassword, paths, test } from "../kit";
import { hydrated } from "./hydrated";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("the error summary takes focus each time, marks the title and links to its field", async ({
      recovery: { identity },
      customer,
      page,
    }) => {
      await identity.open();
      const title = { page: await identity.say("identity.title") };
      await expect(page).toHaveTitle(await identity.say("site.title", title));
      for (const [username, reason] of [
        [`not${customer.username}`, "identity.mismatch"],
        [`not${customer.username}`, "identity.mismatch"],
        ["", "username.missing"],
        ["", "username.missing"],
      ]) {
        await identity.submit({ ...customer, username });
        await identity.expectError(reason);
        await expect(identity.errorSummary).toBeFocused();
        await expect(page).toHaveTitle(await identity.say("site.errorTitle", title));
      }
      const field = await identity.field("fields.username.label");
      const message = await identity.say("errors.username.missing");
      await expect(field).toHaveAttribute("aria-invalid", "true");
      await expect(field).toHaveAccessibleDescription(new RegExp(`${message}$`));
      await identity.follow("errors.username.missing");
      await expect(field).toBeFocused();
    });

    test("a refusal keeps what was typed, secrets excepted", async ({ recovery, customer, page }) => {
      const { identity, questions, send, reset } = recovery;
      const markup = `"><img src=x> $& O'Brien ${customer.username}`;
      await identity.open();
      await identity.submit({ ...customer, username: markup });
      await identity.expectError("identity.mismatch");
      await expect(await identity.field("fields.username.label")).toHaveValue(markup);
      await identity.enter("fields.username.label", customer.username);
      await identity.press("form.continue");

      await questions.submit({
        questions: customer.questions.map((one) => ({ ...one, answer: "Marzipan" })),
      });
      await questions.expectError("answers.wrong");
      for (const { question } of customer.questions)
        await expect(await questions.answerTo(question)).toBeEmpty();
      expect(await page.content()).not.toContain("Marzipan");
      await questions.submit(customer);

      await send.submit();
      await reset.submit("0000-0000", newPassword);
      await reset.expectError("code.wrong");
      await expect(await reset.field("reset.code")).toHaveValue("0000-0000");
      await expect(await reset.field("newPassword.label")).toBeEmpty();
      await expect(await reset.field("newPassword.confirm")).toBeEmpty();
      expect(await page.content()).not.toContain(newPassword);
    });
  });
}

test("a password can be shown, and is hidden again once it is submitted", async ({
  recovery: { signIn },
  customer,
}) => {
  await signIn.open();
  const field = await signIn.say("signIn.password");
  await hydrated(signIn.page);
  await (await signIn.button("form.showField", { field })).click();
  await expect(await signIn.field("signIn.password")).toHaveAttribute("type", "text");
  await signIn.submit(customer.username, "not the password");
  await signIn.expectError("signIn.wrong");
  await expect(await signIn.field("signIn.password")).toHaveAttribute("type", "password");
});

test.describe("when a post fails as a whole", () => {
  test.use({ expectedErrors: /Failed to (load resource|fetch)/ });

  test("the form says why, keeps what was typed, and works on the next try", async ({
    recovery,
    customer,
    page,
    context,
  }) => {
    const { questions } = recovery;
    const [{ question, answer }] = customer.questions;
    await recovery.identity.open();
    await hydrated(page);
    await recovery.identity.submit(customer);
    await questions.fill(customer);

    await context.setOffline(true);
    await questions.press("form.continue");
    await questions.expectError("service.unavailable");
    await context.setOffline(false);

    const ofEarlierBuild = (route) =>
      route.continue({ headers: { ...route.request().headers(), "next-action": `60${"0".repeat(40)}` } });
    await page.route(paths.questions, ofEarlierBuild, { times: 1 });
    await questions.press("form.continue");
    await questions.expectError("form.outdated");
    await expect(await questions.answerTo(question)).toHaveValue(answer);

    await questions.press("form.continue");
    await recovery.send.expectShown();
  });

  test("start over still leads somewhere", async ({ recovery, page }) => {
    await recovery.startAt("questions");
    await hydrated(page);
    await page.route(paths.questions, (route) => route.abort(), { times: 1 });
    await recovery.questions.startOver();
    await expect(recovery.questions.errorSummary).toHaveAttribute("data-error", "service.unavailable");
    await recovery.questions.follow("problems.unavailable.next");
    await recovery.questions.expectShown();
  });
});

test("the kit fails a test whose page breaks the content security policy", async ({ recovery, page }) => {
  await recovery.identity.open();
  const reported = page.waitForEvent("console", (message) =>
    message.text().includes("Content Security Policy"),
  );
  await page.evaluate(() => document.body.setAttribute("style", "color: red"));
  await reported;
  test.fail();
});
