import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { get } from "node:https";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { afterAll, beforeAll, expect, test } from "vitest";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { Recovery } from "@/e2e/kit/recovery";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import { findFreePort } from "@/e2e/support/instance";
import { documentedBlock } from "@/lib/testing/documented";
import { Deployment } from "./support/deployment";
import { findProgram, runServer } from "./support/server";

const program = findProgram("nginx", "nginx-light");
const running = new AsyncDisposableStack();
const { key, cert } = running.adopt(makeCertificate(), ({ remove }) => remove());
const ports = [await findFreePort(), await findFreePort()];
let site: Deployment;
let APP_URL: string;

beforeAll(async () => {
  site = running.use(await Deployment.open());
  APP_URL = `https://127.0.0.1:${running.use(await runServer({ program, prepare })).port}`;
  await Promise.all(ports.map((port) => site.start({ APP_URL, PORT: `${port}`, TRUSTED_PROXY_HOPS: "1" })));
});
afterAll(() => running.disposeAsync());

async function prepare({ folder, port }) {
  const block = documentedBlock("deployment.md", "nginx", {
    "10.0.0.11:3000": `127.0.0.1:${ports[0]}`,
    "10.0.0.12:3000": `127.0.0.1:${ports[1]}`,
    "listen 443": `listen 127.0.0.1:${port}`,
    "/etc/ssl/regain": folder,
  });
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (use) => `${use}_temp_path ${use};`,
  );
  const main = `daemon off; pid nginx.pid; events {} http { access_log off; ${scratch.join(" ")} ${block} }`;
  for (const [name, text] of Object.entries({ "nginx.conf": main, "key.pem": key, "chain.pem": cert })) {
    await writeFile(join(folder, name), text);
  }
  return ["-p", folder, "-c", "nginx.conf", "-e", "stderr"];
}

async function request(path, options) {
  const [response] = await once(get(APP_URL + path, { ca: cert, agent: false, ...options }), "response");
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

  await new Recovery(page, site, customer).startAt("done");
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
