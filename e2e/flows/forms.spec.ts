import { expect, newPassword, paths, test } from "../kit";

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("the error summary takes focus each time, marks the title and links to its field", async ({
      recovery: { identity },
      customer,
      page,
    }) => {
      await identity.open();
      await expect(page).toHaveTitle(/^Confirm who you are/);
      for (const [lastName, reason] of [
        ["Other", "identity.mismatch"],
        ["Other", "identity.mismatch"],
        ["", "lastName.missing"],
        ["", "lastName.missing"],
      ]) {
        await identity.submit({ ...customer, lastName });
        await identity.expectError(reason);
        await expect(identity.errorSummary).toBeFocused();
        await expect(page).toHaveTitle(/^Error: Confirm who you are/);
      }
      await expect(identity.field("Last name")).toHaveAttribute("aria-invalid", "true");
      await expect(identity.field("Last name")).toHaveAccessibleDescription(/Error: Enter your last name/);
      await identity.errorSummary.getByRole("link", { name: "Enter your last name" }).click();
      await expect(identity.field("Last name")).toBeFocused();
    });

    test("a refusal keeps what was typed, secrets excepted", async ({ recovery, customer, page }) => {
      const { identity, questions, send, reset } = recovery;
      const markup = `"><img src=x> $& O'Brien`;
      await identity.open();
      await identity.submit({ ...customer, lastName: markup });
      await identity.expectError("identity.mismatch");
      await expect(identity.field("Last name")).toHaveValue(markup);
      await identity.field("Last name").fill(customer.lastName);
      await identity.button("Continue").click();

      await questions.submit({
        questions: customer.questions.map((one) => ({ ...one, answer: "Marzipan" })),
      });
      await questions.expectError("answers.wrong");
      for (const { question } of customer.questions) await expect(questions.field(question)).toBeEmpty();
      expect(await page.content()).not.toContain("Marzipan");
      await questions.submit(customer);

      await send.submit();
      await reset.submit("0000-0000", newPassword);
      await reset.expectError("code.wrong");
      await expect(reset.field("Security code")).toHaveValue("0000-0000");
      await expect(reset.field("New password")).toBeEmpty();
      await expect(reset.field("Confirm new password")).toBeEmpty();
      expect(await page.content()).not.toContain(newPassword);
    });
  });
}

test("a password can be shown, and is hidden again once it is submitted", async ({
  recovery: { signIn },
  customer,
}) => {
  await signIn.open();
  await expect(async () => {
    await signIn.button("Show Password").click();
    await expect(signIn.field("Password")).toHaveAttribute("type", "text", { timeout: 500 });
  }).toPass();
  await signIn.submit(customer.username, "not the password");
  await signIn.expectError("signIn.wrong");
  await expect(signIn.field("Password")).toHaveAttribute("type", "password");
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
    await page.waitForLoadState("networkidle");
    await recovery.identity.submit(customer);
    await questions.fill(customer);

    await context.setOffline(true);
    await questions.button("Continue").click();
    await questions.expectError("service.unavailable");
    await context.setOffline(false);

    const ofEarlierBuild = (route) =>
      route.continue({ headers: { ...route.request().headers(), "next-action": `60${"0".repeat(40)}` } });
    await page.route(paths.questions, ofEarlierBuild, { times: 1 });
    await questions.button("Continue").click();
    await questions.expectError("form.outdated");
    await expect(questions.field(question)).toHaveValue(answer);

    await questions.button("Continue").click();
    await recovery.send.expectShown();
  });

  test("start over still leads somewhere", async ({ recovery, page }) => {
    await recovery.startAt("questions");
    await page.waitForLoadState("networkidle");
    await page.route(paths.questions, (route) => route.abort(), { times: 1 });
    await recovery.questions.startOver();
    await expect(recovery.questions.errorSummary).toHaveAttribute("data-error", "service.unavailable");
    await page.getByRole("link", { name: "Try again" }).click();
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
