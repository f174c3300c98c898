import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { Demo, expect, Gallery, newPassword, Recovery, test } from "../kit";
import { findFreePort, startInstance } from "../support/instance";

test("the kit imports only itself, Playwright and Node", () => {
  const folder = new URL("../kit/", import.meta.url);
  const sources = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), "utf8"));
  const imported = Array.from(sources.join("\n").matchAll(/ from "(.+)";/g), ([, name]) => name);
  expect(imported).toContain("@playwright/test");
  expect(imported.filter((name) => !/^(\.\/|node:|@playwright\/test$)/.test(name))).toEqual([]);
});

test("the kit names a key, a language or a deadline that the demo does not have", async ({
  recovery,
  demo,
}) => {
  await expect(recovery.identity.say("form.contineu")).rejects.toThrow('the key "form.contineu"');
  await expect(demo.wording("tlh")).rejects.toThrow("language: must be one of");
  await expect(recovery.expire("code")).rejects.toThrow("the customer has no code");
  await expect(recovery.expire("recovery", 901)).rejects.toThrow("inSeconds");
});

test("an unknown reason is named, with those of its topic", async ({ recovery }) => {
  await expect(recovery.reset.expectError("code.wrnog")).rejects.toThrow(
    'Regain has no reason "code.wrnog". It has code.expired, code.missing, code.wrong.',
  );
});

test("no server is one line", async () => {
  const url = `http://127.0.0.1:${await findFreePort()}`;
  for (const call of [() => new Demo(url).saveCustomer(), () => new Gallery(url).screens()]) {
    const { stack } = await call().catch((fault) => fault);
    expect(stack.split("\n")).toEqual([
      expect.stringContaining(`Regain does not answer at ${url}. Start it`),
    ]);
  }
});

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("a refused step fails the next one, and quotes the screen", async ({ recovery, customer }) => {
      const { identity, questions, send } = recovery;
      await identity.open();
      await identity.submit({ ...customer, lastName: "Wrong" });
      await expect(questions.submit(customer)).rejects.toThrow(
        /\/recover refused with "identity.mismatch":\n {2}> There is a problem\n {2}> These details do not/,
      );
      await expect(identity.expectError("limit.reached")).rejects.toThrow('refused with "identity.mismatch"');

      await identity.submit(customer);
      await questions.submit({ questions: customer.questions.map((pair) => ({ ...pair, answer: "no" })) });
      await expect(send.submit()).rejects.toThrow('refused with "answers.wrong"');
      await expect(send.expectShown()).rejects.toThrow('refused with "answers.wrong"');
    });

    test("a refusal after an expected one fails the next step too", async ({ recovery, customer }) => {
      const { identity, questions } = recovery;
      await identity.open();
      await identity.submit({ ...customer, lastName: "Wrong" });
      await expect(identity.askForLink()).rejects.toThrow('refused with "identity.mismatch"');
      await identity.expectError("identity.mismatch");
      await identity.submit({ ...customer, lastName: "" });
      await expect(questions.submit(customer)).rejects.toThrow('refused with "lastName.missing"');
    });

    test("a step that lacks what the flow expects fails, and quotes the screen", async ({
      page,
      demo,
      customer,
    }) => {
      const neverEnrolled = await demo.saveCustomer({ questions: [], phone: "" });
      const recovery = new Recovery(page, demo, neverEnrolled);
      await recovery.startAt("questions");
      await expect(recovery.questions.submit(customer)).rejects.toThrow(
        /first pet\?", but \/recover\/questions shows:\n.* {2}> This account has no security questions/s,
      );
      await recovery.questions.submitPass(await demo.issuePass(neverEnrolled));
      await expect(recovery.send.submit("sms")).rejects.toThrow('the choice "sms", but /recover/send shows');
      await expect(recovery.questions.submit(customer)).rejects.toThrow("but /recover/send shows");
    });

    test("an earlier refusal does not fail a retry that is slow", async ({ recovery, page }) => {
      await recovery.startAt("reset");
      const code = await recovery.waitForCode();
      await recovery.reset.submit("0000-0000", newPassword);
      await expect(recovery.reset.errorSummary).toBeVisible();
      await page.route("**/recover/reset", async (route) => {
        await pause(2500);
        await route.continue();
      });
      await recovery.reset.submit(code, newPassword);
      await recovery.done.expectShown();
    });
  });
}

test("a code that was refused is not waited for", async ({ recovery }) => {
  await recovery.startAt("reset");
  await recovery.send.open();
  await recovery.send.submit();
  await expect(recovery.waitForCode("email", 2)).rejects.toThrow('refused with "limit.reached"');
});

test("a link that has been used fails, and quotes the screen", async ({ recovery }) => {
  await recovery.startAt("questions");
  await recovery.questions.askForPass();
  await recovery.confirmLink("pass-requested");
  await expect(recovery.confirmLink("pass-requested")).rejects.toThrow('refused with "link.invalid"');
});

test("a customer without questions is taken past step 2 where the site allows it", async ({ page, demo }) => {
  const held = new Recovery(page, demo, await demo.saveCustomer({ questions: [] }));
  await expect(held.startAt("send")).rejects.toThrow(
    "Expected step 2 to be skipped, but /recover/questions shows",
  );

  await using site = await startInstance({ config: { questions: { whenMissing: "skip" } } });
  const skipping = new Demo(site.url);
  const tab = await (await page.context().browser().newContext({ baseURL: site.url })).newPage();
  const recovery = new Recovery(tab, skipping, await skipping.saveCustomer({ questions: [] }));
  await recovery.startAt("done");
  const questions = [{ question: "Is this in the catalogue?", answer: "No" }];
  await expect(recovery.done.setQuestions({ questions })).rejects.toThrow(
    'Expected the question "Is this in',
  );
  await tab.context().close();
});
