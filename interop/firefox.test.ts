import type { Browser } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Customer, newPassword } from "@/e2e/kit/customer";
import { Demo } from "@/e2e/kit/demo";
import { paths } from "@/e2e/kit/paths";
import { startInstance } from "@/e2e/support/instance";
import { launchFirefox } from "./support/firefox";
import { FirefoxTab } from "./support/firefox-tab";

const site = await startInstance();
afterAll(() => site.stop());
const demo = new Demo(site.url);

async function submitIdentity(tab: FirefoxTab, customer: Customer): Promise<void> {
  for (const field of ["username", "lastName", "accountNumber"])
    await tab.enter(tab.say(`fields.${field}.label`), customer[field]);
  const [year, month, day] = customer.dateOfBirth.split("-");
  for (const [part, text] of Object.entries({ year, month, day }))
    await tab.enter(tab.say(`fields.dateOfBirth.${part}`), text);
  await tab.press("form.continue");
}

async function submitAnswers(tab: FirefoxTab, { questions }: Customer): Promise<void> {
  for (const { question, answer } of questions) await tab.enter(question, answer);
  await tab.press("form.continue");
}

async function submitReset(tab: FirefoxTab, code: string): Promise<void> {
  await tab.enter(tab.say("reset.code"), code);
  await tab.enter(tab.say("newPassword.label"), newPassword);
  await tab.enter(tab.say("newPassword.confirm"), newPassword);
  await tab.press("reset.submit");
}

async function signIn(tab: FirefoxTab, username: string, password: string): Promise<void> {
  await tab.enter(tab.say("fields.username.label"), username);
  await tab.enter(tab.say("signIn.password"), password);
  await tab.page.keyboard.press("Enter");
}

describe.each([true, false])("in Firefox, where JavaScript is %s", (javaScript) => {
  let firefox: Browser;
  beforeAll(async () => {
    firefox = await launchFirefox({ javaScript });
    return () => firefox.close();
  });

  async function start(tab: FirefoxTab): Promise<void> {
    await tab.goTo(paths.identity);
    // Next adds this once React has taken over.
    if (javaScript) await tab.find("next-route-announcer");
  }

  test.each(["email", "sms"] as const)("a customer resets their password by %s", async (channel) => {
    const customer = await demo.saveCustomer();
    await using tab = await FirefoxTab.open(firefox, demo);
    await start(tab);
    await submitIdentity(tab, customer);
    await tab.expectShown(paths.questions);
    await submitAnswers(tab, customer);
    await tab.expectShown(paths.send);
    await tab.click(`label:has([value=${channel}])`);
    await tab.press("send.submit");
    await tab.expectShown(paths.reset);
    await submitReset(tab, await demo.waitForCode(customer, channel));
    await tab.expectShown(paths.done);
    // With JavaScript, the four steps share the document that was loaded first.
    const loaded = await tab.page.evaluate(() => performance.getEntriesByType("navigation")[0].name);
    expect(loaded).toBe(site.url + (javaScript ? paths.identity : paths.done));

    await tab.goTo("/account");
    await signIn(tab, customer.username, customer.password);
    await tab.expectShown("/sign-in", "signIn.wrong");
    await signIn(tab, customer.username, newPassword);
    await tab.expectShown("/account");
    await tab.press("account.signOut");
    await tab.expectShown("/sign-in");
    expect(tab.errors).toEqual([]);
  });

  test("a refusal takes the focus and keeps what was typed, and Back and reload lose nothing", async () => {
    const customer = await demo.saveCustomer({ lastName: "Müller" });
    await using tab = await FirefoxTab.open(firefox, demo);
    const typedIn = async (key) => (await tab.field(tab.say(key))).evaluate((input) => input.value);
    await start(tab);
    await submitIdentity(tab, { ...customer, lastName: "Möller" });
    await tab.expectShown(paths.identity, "identity.mismatch");
    await tab.find("[data-error]:focus");
    expect(await typedIn("fields.lastName.label")).toBe("Möller");

    await submitIdentity(tab, customer);
    await tab.expectShown(paths.questions);
    await submitAnswers(tab, customer);
    await tab.expectShown(paths.send);
    await tab.press("send.submit");
    await tab.expectShown(paths.reset);
    await demo.expire(customer, "resendWait", 600);
    await tab.page.reload();
    await tab.page.goBack();
    await tab.expectShown(paths.send);
    await tab.find("[name=channel]");
    // Without JavaScript, the countdown to another code would stand still.
    expect(
      await (await tab.find(".submit + [role=timer]")).evaluate((timer) => timer.checkVisibility()),
    ).toBe(javaScript);
    await tab.goTo(paths.identity);
    await tab.expectShown(paths.reset);

    await submitReset(tab, "0000-0000");
    await tab.expectShown(paths.reset, "code.wrong");
    await submitReset(tab, await demo.waitForCode(customer));
    await tab.expectShown(paths.done);
    expect(tab.errors).toEqual([]);
  });

  test.runIf(javaScript)("each kind of error in the page is noticed", async () => {
    await using tab = await FirefoxTab.open(firefox, demo);
    await start(tab);
    await tab.page.evaluate(async () => {
      console.error("logged");
      document.body.setAttribute("style", "color: red");
      await fetch("/nowhere");
    });
    await expect
      .poll(() => tab.errors.toSorted())
      .toEqual([
        expect.stringContaining("Content-Security-Policy"),
        `${site.url}/nowhere answered 404`,
        "logged",
      ]);
  });
});
