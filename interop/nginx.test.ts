import { once } from "node:events";
import { get } from "node:https";
import { chromium } from "@playwright/test";
import { afterAll, beforeAll, expect, test } from "vitest";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { Recovery } from "@/e2e/kit/recovery";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import { findFreePort } from "@/e2e/support/instance";
import { flatten } from "@/lib/base/wording/shipped";
import { documentedBlock } from "@/lib/testing/documented";
import { Deployment } from "./support/deployment";
import { runNginx } from "./support/nginx";

const running = new AsyncDisposableStack();
const certificate = running.adopt(makeCertificate(), ({ remove }) => remove());
const ports = [await findFreePort(), await findFreePort()];
let site: Deployment;
let APP_URL: string;

beforeAll(async () => {
  site = running.use(await Deployment.open());
  APP_URL = `https://127.0.0.1:${running.use(await runNginx(certificate, configure)).port}`;
  await Promise.all(ports.map((port) => site.start({ APP_URL, PORT: `${port}`, TRUSTED_PROXY_HOPS: "1" })));
});
afterAll(() => running.disposeAsync());

function configure({ folder, port }) {
  return documentedBlock("deployment.md", "nginx", {
    "10.0.0.11:3000": `127.0.0.1:${ports[0]}`,
    "10.0.0.12:3000": `127.0.0.1:${ports[1]}`,
    "listen 443": `listen 127.0.0.1:${port}`,
    "/etc/ssl/regain": folder,
  });
}

/** Production has no /dev, so this gives the kit what it would ask a demo for. */
async function standInForDemo() {
  await using bed = await site.openServices();
  const wording = {
    fields: bed.config.identity.fields,
    messages: flatten(bed.wording.en.messages),
    questions: {},
  };
  return {
    url: APP_URL,
    wording: async () => wording,
    waitForCode: (customer) => site.waitForCode(customer),
  };
}

async function request(path, options) {
  const [response] = await once(
    get(APP_URL + path, { ca: certificate.cert, agent: false, ...options }),
    "response",
  );
  return response.resume();
}

test.each([true, false])("a browser recovers over HTTPS (JavaScript: %s)", async (javaScriptEnabled) => {
  const [customer] = await site.addCustomers(1);
  await using browser = await chromium.launch({ executablePath: findChromium(), args: chromiumArgs });
  const page = await browser.newPage({ baseURL: APP_URL, ignoreHTTPSErrors: true, javaScriptEnabled });
  const [errors, postedByScript] = [[], []];
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("request", (sent) => sent.headers()["next-action"] && postedByScript.push(sent));

  await new Recovery(page, await standInForDemo(), customer).startAt("done");
  expect(errors).toEqual([]);
  expect(postedByScript.length > 0).toBe(javaScriptEnabled);
  expect(await page.context().cookies()).toMatchObject([
    { name: "__Host-regain_recovery", secure: true, httpOnly: true, path: "/" },
  ]);
});

test("replies ask for HTTPS, and a redirect stays on the public address", async () => {
  const { headers } = await request("/recover/reset");
  expect(headers["strict-transport-security"]).toBe("max-age=63072000");
  expect(new URL(headers.location, APP_URL).href).toBe(`${APP_URL}/recover`);
});

test("the address on record is the one that nginx saw, whatever the client claims", async () => {
  const headers = { "x-forwarded-for": "203.0.113.9", "x-regain-address": "203.0.113.9" };
  await request("/recover/reset", { localAddress: "127.0.0.7", headers });
  const [latest] = await site.db.$client`select address from regain.audit_events order by id desc limit 1`;
  expect(latest.address).toBe("127.0.0.7");
});

test("metrics are not served to the public", async () => {
  expect((await request("/metrics")).statusCode).toBe(404);
});
