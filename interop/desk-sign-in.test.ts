import { chromium } from "@playwright/test";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { startOidcProvider } from "@/e2e/stand-ins/oidc";
import { findFreePort, startInstance } from "@/e2e/support/instance";
import { Deployment, secret } from "./support/deployment";

const running = new AsyncDisposableStack();
afterAll(() => running.disposeAsync());
const deployment = running.use(await Deployment.open());
const [customer] = await deployment.addCustomers(1);
const PORT = `${await findFreePort()}`;
// Another host name than the provider's, so that the browser treats the way back as cross-site.
const APP_URL = `http://localhost:${PORT}/help`;
const provider = running.use(await startOidcProvider(APP_URL));
const env = {
  APP_URL,
  PORT,
  DATABASE_URL: deployment.postgres.url,
  REGAIN_SECRET: secret,
  ...deployment.resend.env,
  ...provider.env,
};
running.use(await startInstance({ command: "start", env }));
const browser = running.use(await chromium.launch({ executablePath: findChromium(), args: chromiumArgs }));

async function signIn(login, javaScriptEnabled = true) {
  const page = await browser.newPage({ javaScriptEnabled });
  onTestFinished(() => page.close());
  await page.goto(`${APP_URL}/desk`);
  expect(await page.locator("[data-action^=sign-in-]").count()).toBe(0);
  await page.locator("[data-action=sign-in]").click();
  await page.getByLabel("Login").fill(login);
  await page.keyboard.press("Enter");
  await page.waitForURL(`${APP_URL}/desk*`);
  return page;
}

test.each([true, false])(
  "an agent signs in at the provider, issues a pass and signs out, JavaScript: %s",
  async (javaScript) => {
    const page = await signIn("agent", javaScript);
    await page.getByLabel("Username").fill(customer.username);
    await page.keyboard.press("Enter");
    await page.getByRole("checkbox").check();
    await page.getByLabel("Ticket reference").fill("HD-9");
    await page.keyboard.press("Enter");
    expect(await page.locator("[data-pass]").textContent()).toMatch(/^\w{4}-\w{4}-\w{4}$/);

    await page.goto(`${APP_URL}/desk/overview`);
    await page.locator("[data-notice=forbidden]").waitFor();
    await page.locator("[data-action=sign-out]").click();
    await page.locator("[data-notice=signed-out]").waitFor();
  },
);

test("a supervisor sees those passes under the identity that the provider vouched for", async () => {
  const page = await signIn("supervisor");
  await page.getByRole("link", { name: "Passes" }).click();
  await page.getByRole("link", { name: "agent@example.com (id-agent)" }).click();
  await page.getByRole("cell", { name: "HD-9" }).first().waitFor();
  expect(page.url()).toContain("/help/desk/audit?");
});

test("someone without a role is told so, and gets no session", async () => {
  const page = await signIn("clerk");
  await page.locator("[data-notice=no-role]").waitFor();
  expect((await page.context().cookies()).map(({ name }) => name)).not.toContain("regain_staff");
});
