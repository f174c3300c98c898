import { readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Demo, expect, inventCustomer, paths } from "../kit";
import { encodeForm } from "../support/forms";
import { findFreePort, launchInstance, startInstance } from "../support/instance";
import { test, walkAt } from "./fixtures";
import { startDatabase } from "./own-database";

test("start lists every missing or wrong setting at once", async () => {
  await using site = await launchInstance({
    command: "start",
    env: { TRUSTED_PROXY_HOPS: "many" },
    config: { code: { lenght: 8 } },
  });
  expect(await site.exited).toBe(1);
  for (const key of [
    "APP_URL",
    "DATABASE_URL",
    "REGAIN_SECRET",
    "RESEND_API_KEY",
    "TRUSTED_PROXY_HOPS",
    "code.lenght",
  ]) {
    expect(site.output()).toContain(key);
  }
});

test.describe("under start, with an https APP_URL", () => {
  test.describe.configure({ mode: "default" });
  const appUrl = "https://recover.example";
  const customer = inventCustomer();
  const running = new AsyncDisposableStack();
  let url: string;
  let dataDir: string;

  test.beforeAll(async () => {
    const database = running.use(await startDatabase());
    const env = { DATABASE_URL: database.url, REGAIN_SECRET: "a secret for this test and nothing else" };
    const provider = {
      RESEND_API_KEY: "re_test",
      RESEND_BASE_URL: `http://127.0.0.1:${await findFreePort()}`,
      MAIL_FROM: "help@example.com",
    };
    {
      await using demo = await startInstance({ env });
      await new Demo(demo.url).saveCustomer(customer);
    }
    const config = { limits: { mismatchesPerUsernameAndAddress: { max: 1 } } };
    ({ url, dataDir } = running.use(
      await startInstance({ command: "start", env: { ...env, ...provider, APP_URL: appUrl }, config }),
    ));
  });
  test.afterAll(() => running.disposeAsync());

  test("nothing below /dev exists, however its path is spelled", async () => {
    const { visitor } = walkAt(url, customer);
    const prefixes = [
      "/dev",
      "/%64ev",
      "/DEV",
      "//dev",
      "/./dev",
      "/recover/../dev",
      "/recover/%2e%2e/dev",
      "/\\dev",
      "/%2564ev",
      "/dev/",
      `${url}/dev`,
    ];
    for (const prefix of prefixes) {
      for (const [route, request] of [
        ["/inbox"],
        ["/inbox.rsc"],
        ["/messages/"],
        ["/messages?to=ana@example.com"],
        ["/customers", { method: "POST", body: '{"username":"intruder"}' }],
        ["/expire", { method: "POST", body: "{}" }],
      ]) {
        let reply = await visitor.send(prefix + route, request);
        while (reply.status === 308) reply = await visitor.send(reply.headers.location, request);
        expect.soft(reply.status, prefix + route).toBe(404);
      }
    }
    expect((await visitor.open(paths.identity)).body).not.toContain("/dev/");
  });

  test("every page and control in app/dev is missing", async () => {
    const { visitor } = walkAt(url, customer);
    const routes = readdirSync(new URL("../../app/dev", import.meta.url), { recursive: true })
      .filter((file) => /(^|\/)(page|route)\.tsx?$/.test(file))
      .map((file) => `/dev/${dirname(file)}`.replace("[slug]", "step-1-empty").replace("[kind]", "code"));
    expect(routes).toEqual(expect.arrayContaining(["/dev/expire", "/dev/gallery/emails/code"]));
    for (const route of routes) {
      expect(route, "a sample value for each parameter").not.toContain("[");
      for (const request of [{}, { method: "POST", body: "{}" }]) {
        expect.soft((await visitor.send(route, request)).status, route).toBe(404);
      }
    }
  });

  test("an edit to the config file changes nothing", async () => {
    writeFileSync(join(dataDir, "..", "regain.config.json"), '{ "brand": { "name": "Edited" } }');
    expect((await fetch(`${url}/dev/gallery/version`)).status).toBe(404);
    for (const path of [paths.identity, "/dev/gallery"]) {
      const page = await (await fetch(url + path, { headers: { "x-regain-preview": "1" } })).text();
      expect(page, path).toContain("– Regain</title>");
      expect(page, path).not.toContain("Edited");
    }
  });

  test("without a provider for staff, everything below /desk is missing", async () => {
    const { visitor } = walkAt(url, customer);
    for (const route of [
      "/desk",
      "/desk/overview",
      "/desk/audit/export",
      "/desk/sign-in",
      "/desk/callback",
      "/%64esk",
    ]) {
      for (const request of [{}, { method: "POST", body: "{}" }]) {
        expect.soft((await visitor.send(route, request)).status, route).toBe(404);
      }
    }
  });

  test("the site asks for HTTPS, binds its cookie to the host, and offers only channels with a provider", async () => {
    const walk = walkAt(url, customer, { headers: { origin: appUrl } });
    const { form } = await walk.to("identity");
    const { headers } = await walk.visitor.send(form.path, encodeForm(form, await walk.rightValues(form)));
    expect(headers["strict-transport-security"]).toBe("max-age=63072000");
    expect(headers["set-cookie"]).toEqual([
      expect.stringMatching(/^__Host-regain_recovery=[^;]+; Path=\/; Secure; HttpOnly/),
    ]);

    const send = await walk.to("send", "fetch");
    expect(send.body).not.toContain('value="sms"');
    expect((await walk.visitor.submit(send.form, { channel: "sms" })).error).toBe("channel.unavailable");

    const cleared = await walk.visitor.send(send.path, encodeForm(send.forms[1]));
    expect(cleared.headers["set-cookie"]).toEqual([
      expect.stringMatching(/^__Host-regain_recovery=;.*Secure/),
    ]);
  });

  test("the demo's address header is ignored", async () => {
    const stranger = inventCustomer();
    await expect(walkAt(url, stranger).to("questions")).rejects.toThrow("identity.mismatch");
    await expect(walkAt(url, stranger).to("questions")).rejects.toThrow("limit.reached");
  });
});
