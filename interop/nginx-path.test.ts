import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { setDefaultCACertificates } from "node:tls";
import { chromium, expect as expectPage } from "@playwright/test";
import { SignJWT } from "jose";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { newPassword } from "@/e2e/kit/customer";
import { Demo } from "@/e2e/kit/demo";
import { Recovery } from "@/e2e/kit/recovery";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import { findFreePort, launchInstance, startInstance } from "@/e2e/support/instance";
import { documentedBlock } from "@/lib/testing/documented";
import { metricsToken, secret } from "./support/deployment";
import { runNginx } from "./support/nginx";

const running = new AsyncDisposableStack();
/** Requests that reached the company's own site, and errors in the browser. */
const mishaps = [];
let [browser, direct, origin, APP_URL, demo] = [];

beforeAll(async () => {
  const certificate = running.adopt(makeCertificate(), ({ remove }) => remove());
  setDefaultCACertificates([certificate.cert]);
  const company = createServer(({ url }, response) => response.end(`${mishaps.push(`escaped to ${url}`)}`));
  await once(running.use(company).listen(0, "127.0.0.1"), "listening");
  const PORT = `${await findFreePort()}`;
  const nginx = await runNginx(
    certificate,
    ({ port }) => `upstream regain { server 127.0.0.1:${PORT}; }
      server {
        listen 127.0.0.1:${port} ssl; ssl_certificate chain.pem; ssl_certificate_key key.pem;
        location / { proxy_pass http://127.0.0.1:${company.address().port}; }
        ${documentedBlock("deployment.md#Under a path of your site", "nginx")}
      }`,
  );
  origin = `https://127.0.0.1:${running.use(nginx).port}`;
  APP_URL = `${origin}/account-help`;
  const env = {
    APP_URL,
    PORT,
    TRUSTED_PROXY_HOPS: "1",
    ENROL_LINK_SECRET: secret,
    METRICS_TOKEN: metricsToken,
  };
  const brand = { logo: join(import.meta.dirname, "../public/icon.svg"), colors: { masthead: "#123456" } };
  direct = running.use(await startInstance({ env, config: { brand } })).url;
  demo = new Demo(APP_URL);
  browser = running.use(await chromium.launch({ executablePath: findChromium(), args: chromiumArgs }));
});
afterEach(() => expect(mishaps.splice(0)).toEqual([]));
afterAll(() => running.disposeAsync());

/** `refusals` are the statuses that the test provokes. Every link on every page is checked on the way. */
async function visit(javaScriptEnabled, ...refusals) {
  const page = await browser.newPage({ baseURL: APP_URL, ignoreHTTPSErrors: true, javaScriptEnabled });
  onTestFinished(() => page.close());
  page.on("pageerror", (error) => mishaps.push(error));
  page.on("console", (message) => {
    const isProvoked = refusals.some((status) => message.text().includes(`status of ${status}`));
    if (message.type() === "error" && !isProvoked) mishaps.push(message.text());
  });
  page.on("response", async (response) => {
    if (response.request().resourceType() !== "document") return;
    const html = await response.text().catch(() => "");
    mishaps.push(...(html.match(/(href|src)="\/(?!account-help\/)[^"]*"/g) ?? []));
  });
  const customer = await demo.saveCustomer();
  return { page, customer, recovery: new Recovery(page, demo, customer) };
}

describe.each([true, false])("JavaScript: %s", (javaScript) => {
  test("a customer recovers in another language, signs in and signs out", async () => {
    const { page, customer, recovery } = await visit(javaScript);
    await page.goto(APP_URL);
    await recovery.identity.switchLanguage("de");
    await expectPage(page.getByRole("banner")).toHaveCSS("background-color", "rgb(18, 52, 86)");
    const loaded = [];
    page.on("request", (request) => request.isNavigationRequest() && loaded.push(request.url()));
    await recovery.identity.submit({ ...customer, lastName: "Other" });
    await recovery.identity.expectError("identity.mismatch");
    await recovery.goOn("identity", "done");
    expect(loaded.length === 0, "no step needs a new document").toBe(javaScript);

    await recovery.done.follow("done.next");
    await recovery.signIn.submit(customer.username, newPassword);
    await recovery.account.expectShown();
    await recovery.account.signOut();
    await recovery.signIn.expectShown();
    const cookies = await page.context().cookies();
    expect(cookies.find(({ name }) => name === "__Host-regain_recovery")).toMatchObject({ path: "/" });
  });

  test("a skipped step, starting over and a missing page all lead to step 1", async () => {
    const { page, recovery } = await visit(javaScript, 404);
    await recovery.startAt("questions");
    await recovery.reset.open();
    await recovery.questions.expectShown();
    await recovery.questions.startOver();
    await recovery.identity.expectShown();
    expect((await page.goto(`${APP_URL}/nothing`)).status()).toBe(404);
    await recovery.identity.follow("problems.missing.next");
    await recovery.identity.expectShown();
  });

  test("an enrolment link opens the questions, once", async () => {
    const { page, customer } = await visit(javaScript, 403);
    const saved = await fetch(`${APP_URL}/dev/customers`, { method: "POST", body: JSON.stringify(customer) });
    const token = await new SignJWT({ sub: (await saved.json()).id, jti: randomUUID(), aud: "regain-enrol" })
      .setProtectedHeader({ alg: "HS256" })
      .setIssuedAt()
      .setExpirationTime("5m")
      .sign(Buffer.from(secret));
    for (const path of ["/account/questions", "/problem/link"]) {
      await page.goto(`${APP_URL}/enrol?token=${token}`);
      expect(page.url()).toBe(APP_URL + path);
    }
  });
});

test("step 4 loads its strength meter, and asks after the delivery and the time left", async () => {
  const { page, recovery } = await visit(true);
  await recovery.startAt("reset");
  await recovery.reset.enter("newPassword.label", newPassword);
  await expectPage(page.locator("[data-strength]")).toBeVisible();
  await recovery.expire("recovery", 110);
  const polls = ["delivery", "time"].map((name) => page.waitForResponse(`${APP_URL}/recover/${name}`));
  await page.reload();
  expect((await Promise.all(polls)).map((response) => response.status())).toEqual([200, 200]);
});

test("the inbox, the gallery and every screen in it stay under the path", async () => {
  const { page } = await visit(true);
  await page.goto(`${APP_URL}/dev/inbox`);
  await page.getByRole("link", { name: "Gallery" }).click();
  await expectPage(page.frameLocator("iframe").first().locator("h1")).toBeVisible();
  const screens = await page.locator("nav details a").evaluateAll((links) => links.map(({ href }) => href));
  expect(screens.length).toBeGreaterThan(20);
  for (const screen of screens) {
    const response = await fetch(screen);
    expect(response.status, screen).toBe(200);
    expect(await response.text(), screen).not.toMatch(/(href|src)\\?"?[=:]\\?"\/(?!account-help\/)/);
  }
});

test.each([
  ["/.well-known/change-password", "/sign-in"],
  ["/account-help/recover/", "/recover"],
  ["/account-help//recover", "/recover"],
  ["/account-help/account", "/sign-in"],
])("%s leads to %s under the path", async (from, to) => {
  expect(await fetch(origin + from)).toMatchObject({ status: 200, url: APP_URL + to });
});

test("a redirect inside a page that was fetched by script has the path too", async () => {
  const response = await fetch(`${APP_URL}/account`, { headers: { rsc: "1" } });
  expect(await response.text()).toContain(`NEXT_REDIRECT;replace;${APP_URL}/sign-in;`);
});

test("a post that cannot be read leads to its problem page", async () => {
  const response = await fetch(`${APP_URL}/recover`, { method: "POST", body: "a=1" });
  expect(response).toMatchObject({ status: 400, url: `${APP_URL}/problem/outdated` });
});

test("an instance answers monitors with or without the path, and nothing else without it", async () => {
  const headers = { authorization: `Bearer ${metricsToken}`, "x-regain-mounted": "1" };
  const statusOf = async (url) => (await fetch(url, { headers })).status;
  for (const path of ["/healthz", "/readyz", "/metrics", "/account-help/readyz"]) {
    expect(await statusOf(direct + path), path).toBe(200);
  }
  for (const path of ["/", "/recover", "/account-helper", "/account-help/account-help/recover"]) {
    expect(await statusOf(direct + path), path).toBe(404);
  }
  expect(await statusOf(`${APP_URL}/metrics`)).toBe(404);
});

test("hot reload is refused under a path", async () => {
  await using instance = await launchInstance({ command: "dev", env: { APP_URL } });
  expect(await instance.exited).not.toBe(0);
  expect(instance.output()).toContain('not under "dev"');
});
