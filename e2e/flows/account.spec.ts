import { createHmac, randomUUID } from "node:crypto";
import { Demo, expect, inventCustomer, newPassword, Recovery, test } from "../kit";
import { startInstance } from "../support/instance";
import { walkAt } from "./fixtures";

const questions = [
  { question: "Where did you learn to swim?", answer: "Lake Li" },
  { question: "What was the first album that you bought?", answer: "Blue" },
];

/** By hand, as a site in any language could. */
function linkFor(id, secret) {
  const encode = (part) => Buffer.from(JSON.stringify(part)).toString("base64url");
  const iat = Math.floor(Date.now() / 1000);
  const signed = `${encode({ alg: "HS256" })}.${encode({ sub: id, aud: "regain-enrol", jti: randomUUID(), iat, exp: iat + 300 })}`;
  return `/enrol?token=${signed}.${createHmac("sha256", secret).update(signed).digest("base64url")}`;
}

async function chooseQuestions({ account }) {
  for (const [position, { question, answer }] of questions.entries()) {
    const number = position + 1;
    await (await account.field("enrol.question", { number })).selectOption(question);
    await (await account.field("enrol.answer", { number })).fill(answer);
  }
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(javaScriptEnabled ? "with JavaScript" : "without JavaScript", () => {
    test.use({ javaScriptEnabled });

    test("a customer without questions is prompted, sets them, and changes their password", async ({
      page,
      demo,
    }) => {
      const customer = await demo.saveCustomer({ questions: [] });
      const recovery = new Recovery(page, demo, { ...customer, questions });
      const { account, signIn } = recovery;
      await signIn.open();
      await signIn.submit(customer.username, customer.password);
      await account.follow("account.setQuestions");

      await chooseQuestions(recovery);
      await account.enter("account.currentPassword", "not the password");
      await account.press("enrol.submit");
      await expect(account.errorSummary).toHaveAttribute("data-error", "currentPassword.wrong");
      await expect(await account.field("enrol.question", { number: 2 })).toHaveValue(questions[1].question);
      await expect(await account.field("enrol.answer", { number: 2 })).toHaveValue("");

      await chooseQuestions(recovery);
      await account.enter("account.currentPassword", customer.password);
      await account.press("enrol.submit");
      await demo.waitForMessage(customer.email, "questions-changed");

      await account.follow("account.changePassword");
      await account.enter("account.currentPassword", customer.password);
      await account.enter("newPassword.label", newPassword);
      await account.enter("newPassword.confirm", newPassword);
      await account.press("changePassword.submit");
      await expect(page.getByText(await account.say("account.saved.password"))).toBeVisible();

      await recovery.startAt("send");
    });

    test("a customer who forgot their answers goes on with a pass", async ({ demo, customer, recovery }) => {
      await recovery.startAt("questions");
      await recovery.questions.follow("questions.forgotten");
      await recovery.questions.submitPass("0000-0000-0000");
      await recovery.questions.expectError("pass.wrong");
      await recovery.questions.submitPass(await demo.issuePass(customer));
      await recovery.send.expectShown();
    });
  });
}

test("a customer who never set questions is offered the pass at once", async ({ page, demo }) => {
  const customer = await demo.saveCustomer({ questions: [] });
  const recovery = new Recovery(page, demo, customer);
  await recovery.startAt("questions");
  await recovery.questions.submitPass(await demo.issuePass(customer));
  await recovery.send.expectShown();
});

test("a link's session can neither open the account nor post a new password", async ({ request }) => {
  const secret = randomUUID();
  await using site = await startInstance({ env: { ENROL_LINK_SECRET: secret } });
  const customer = inventCustomer();
  const { username, password } = customer;
  const { id } = await (await request.post(`${site.url}/dev/customers`, { data: customer })).json();
  const signedIn = walkAt(site.url, customer).visitor;
  await signedIn.submit((await signedIn.open("/sign-in")).form, { username, password });
  const { form } = await signedIn.open("/account/password");

  const walk = walkAt(site.url, customer);
  expect((await walk.visitor.open(linkFor(id, secret))).path).toBe("/account/questions");
  expect((await walk.visitor.open("/account")).path).toBe("/sign-in");
  const typed = { currentPassword: password, password: newPassword, confirmPassword: newPassword };
  expect((await walk.visitor.submit(form, typed)).path).toBe("/sign-in");
  expect(await walk.canSignIn(password)).toBe(true);
});

test.describe("with the company's own sign-in", () => {
  test.use({ expectedErrors: /status of 403/ });

  test("a signed link lets a customer enrol, once, and opens nothing else", async ({ page, request }) => {
    const [secret, url] = [randomUUID(), "https://example.com/login"];
    await using site = await startInstance({
      env: { ENROL_LINK_SECRET: secret },
      config: { signIn: { enabled: false, url } },
    });
    const customer = inventCustomer();
    const { id } = await (await request.post(`${site.url}/dev/customers`, { data: customer })).json();

    const link = site.url + linkFor(id, secret);

    const recovery = new Recovery(page, new Demo(site.url), customer);
    await request.head(link);
    await page.goto(link);
    await expect(page).toHaveURL(`${site.url}/account/questions`);
    expect((await page.request.get(`${site.url}/account/password`)).status()).toBe(403);
    await chooseQuestions(recovery);
    await recovery.account.press("enrol.submit");
    await expect(page.getByRole("link", { name: "Back to Example Bank" })).toHaveAttribute("href", url);

    await page.goto(link);
    await expect(recovery.account.errorSummary).toHaveAttribute("data-error", "link.invalid");
    expect((await request.get(`${site.url}/sign-in`, { maxRedirects: 0 })).headers().location).toBe(url);
  });
});
