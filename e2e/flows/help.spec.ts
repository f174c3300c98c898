import { expect, newPassword, test } from "../kit";
import { hydrated } from "./hydrated";

/** A page's timer starts some time after it is drawn, so the clock jumps until the page has noticed. */
function skipTimeUntil(page, seconds, noticed) {
  return expect(async () => {
    await page.clock.fastForward(seconds * 1000);
    await noticed({ timeout: 500 });
  }).toPass();
}

test("an idle recovery warns before it ends, can be kept, and says so when it has ended", async ({
  page,
  recovery,
  customer,
}) => {
  const { identity, questions } = recovery;
  const [{ question, answer }] = customer.questions;
  const warning = page.getByRole("alertdialog");
  const secondsLeft = async () => (await (await page.request.get("/recover/time")).json()).seconds;
  await page.clock.install();
  await recovery.startAt("questions");
  await questions.fill(customer);
  await expect(warning).toBeHidden();

  await recovery.expire("recovery", 110);
  await skipTimeUntil(page, 800, (soon) => expect(warning).toContainText(/1:\d\d/, soon));
  await expect(await questions.button("expiry.extend")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(warning).toBeHidden();
  await expect.poll(secondsLeft).toBeGreaterThan(800);
  await expect(await questions.answerTo(question)).toHaveValue(answer);

  await recovery.expire();
  await skipTimeUntil(page, 900, (soon) => expect(page).toHaveURL(identity.path, soon));
  await identity.expectError("recovery.expired");
});

test("step 4 counts down to the next code, ticks off the rules, and rates the password", async ({
  page,
  recovery,
}) => {
  const { reset } = recovery;
  await page.clock.install();
  await recovery.startAt("reset");
  const timer = page.getByRole("timer");
  await expect(timer).toHaveText(/0:[0-3]\d/);
  const atFirst = await timer.textContent();
  await skipTimeUntil(page, 2, (soon) => expect(timer).not.toHaveText(atFirst, soon));
  await skipTimeUntil(page, 30, (soon) => expect(timer).toBeHidden(soon));

  const ticked = page.getByRole("listitem").filter({ hasText: await reset.say("newPassword.met") });
  for (const [password, ticks, strength] of [
    ["a".repeat(15), 1, "weak"],
    ["a".repeat(14), 0],
    [newPassword, 1, "strong"],
    ["correct horse battery staple", 1, "weak"],
  ]) {
    await reset.enter("newPassword.label", password);
    await expect(ticked).toHaveCount(ticks);
    const hint = strength ? await reset.say(`newPassword.strength.${strength}`) : "";
    await expect(page.locator(".strength")).toHaveText(hint);
  }
});

test("the hint posts the password once typing pauses, and the refusal agrees with it", async ({
  page,
  recovery,
}) => {
  const { reset } = recovery;
  const password = "Example Bank password";
  const asked = [];
  page.on("request", (request) => request.url().includes("strength") && asked.push(request));
  await page.clock.install();
  await recovery.startAt("reset");
  await hydrated(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  await (await reset.field("newPassword.label")).pressSequentially(password);
  await page.clock.resume();
  await expect(page.locator(".strength")).toHaveAttribute("data-strength", "weak");
  expect(
    asked.map((request) => [request.method(), new URL(request.url()).search, request.postDataJSON()]),
  ).toEqual([["POST", "", { password }]]);
  await reset.submit(await recovery.waitForCode(), password);
  await reset.expectError("password.company");
});

test("the hint answers only at its own step, and only a well-formed request", async ({ page, recovery }) => {
  async function ask(path, data = { password: newPassword }) {
    const response = await page.request.post(path, { data });
    return [response.status(), await response.json()];
  }
  expect(await ask("/recover/strength")).toEqual([200, {}]);
  await recovery.startAt("reset");
  expect(await ask("/recover/strength")).toEqual([200, { strength: "strong" }]);
  expect(await ask("/account/strength")).toEqual([200, {}]);
  for (const data of [Buffer.from("{"), Buffer.from("null"), { password: 1 }]) {
    expect(await ask("/recover/strength", data)).toEqual([400, {}]);
  }
  expect((await page.request.get("/recover/strength")).status()).toBe(405);
});

test("the form that changes a password has the same hint", async ({ page, recovery, customer }) => {
  const { signIn, account } = recovery;
  await signIn.open();
  await signIn.submit(customer.username, customer.password);
  await account.follow("account.changePassword");
  await account.enter("newPassword.label", `my name is ${customer.username}`);
  await expect(page.locator(".strength")).toHaveAttribute("data-strength", "weak");
});

test("a phone that offers the code from the text message fills it in", async ({ page, recovery }) => {
  // Desktop Chromium receives no SMS, so this stands in for the phone's side of WebOTP.
  await page.exposeFunction("readSms", () => recovery.waitForCode("sms"));
  await page.addInitScript(() => {
    window.OTPCredential ??= class {};
    navigator.credentials.get = async ({ otp }) => otp.transport.includes("sms") && { code: await readSms() };
  });
  const { reset } = recovery;
  await recovery.startAt("send");
  await recovery.send.submit("sms");
  const code = await reset.field("reset.code");
  await expect(code).toHaveValue(await recovery.waitForCode("sms"));
  await expect(code).toHaveAttribute("autocomplete", "one-time-code");

  for (const key of ["newPassword.label", "newPassword.confirm"]) await reset.enter(key, newPassword);
  await reset.press("reset.submit");
  await recovery.done.expectShown();
});

test("password managers are sent to the page that changes a password", async ({ request }) => {
  const response = await request.get("/.well-known/change-password", { maxRedirects: 0 });
  expect([response.status(), response.headers().location]).toEqual([307, "/account/password"]);
});
