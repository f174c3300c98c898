import { execFileSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import { afterAll, describe, expect, test } from "vitest";
import { inventCustomer } from "@/e2e/kit/customer";
import { findFreePort, startInstance } from "@/e2e/support/instance";
import { documentedBlock } from "@/lib/testing/documented";
import * as site from "@/site";

// Not ASCII, so that every language must agree on the key's bytes.
const secret = "un secret partagé avec le site de la société";
const PORT = `${await findFreePort()}`;
const appUrl = `http://127.0.0.1:${PORT}/account-help`;
const instance = await startInstance({
  env: { PORT, APP_URL: appUrl, ENROL_LINK_SECRET: secret },
  config: { signIn: { enabled: false, url: "https://example.com/login" } },
});
afterAll(() => instance.stop());

async function addCustomer(details) {
  const body = JSON.stringify({ ...inventCustomer(), ...details });
  return (await (await fetch(`${appUrl}/dev/customers`, { method: "POST", body })).json()).id;
}

const open = async (link) => (await fetch(link, { redirect: "manual" })).headers.get("location");
const block = (language, changes) => documentedBlock("enrolment.md#From your own site", language, changes);
const run = (program, ...args) => execFileSync(program, args, { encoding: "utf8" }).trim();

/** Each calls a function of the manual's block by name. */
const languages = {
  Python: (name, ...args) =>
    run("python3", "-I", "-c", `${block("python")}\nimport sys\nprint(${name}(*sys.argv[1:]))`, ...args),
  PHP: (name, ...args) =>
    run("php", "-n", "-r", `${block("php")}\necho ${name}(...array_slice($argv, 1));`, "--", ...args),
};

describe.each(Object.entries(languages))("the manual's %s", (_, call) => {
  test("makes links that each open the questions once", async () => {
    const id = await addCustomer();
    for (const url of [appUrl, `${appUrl}/`]) {
      const link = call("enrolment_link", url, secret, id);
      expect([await open(link), await open(link)]).toEqual([
        "/account-help/account/questions",
        "/account-help/problem/link",
      ]);
    }
  });

  test.each([
    ["GET", "status", "regain-status"],
    ["POST", "signed-in", "regain-signed-in"],
  ])("makes a token for %s /enrol/%s, which is no link", async (method, path, audience) => {
    const token = call("regain_token", secret, await addCustomer(), audience);
    const headers = { authorization: `Bearer ${token}` };
    const response = await fetch(`${appUrl}/enrol/${path}`, { method, headers });
    expect(await response.json()).toEqual({ enrolled: true });
    expect(response.headers.get("cache-control")).toBe("no-store");
    expect(await open(`${appUrl}/enrol?token=${token}`)).toBe("/account-help/problem/link");
  });
});

test("the manual's Node prompts only a customer without questions, and signs in despite an error", async () => {
  const code = block("js", {
    'import { enrolmentLink, reportSignIn } from "regain/site";': "",
    "https://example.com/account-help": appUrl,
    "export ": "",
  });
  const errors = [];
  const afterSignIn = runInNewContext(`${code}; afterSignIn`, {
    ...site,
    process: { env: { ENROL_LINK_SECRET: secret } },
    console: { error: (error) => errors.push(error.code) },
  });
  const link = await afterSignIn(await addCustomer({ questions: undefined }));
  expect(await open(link)).toBe("/account-help/account/questions");
  expect([await afterSignIn(await addCustomer()), await afterSignIn("nobody")]).toEqual(["/home", "/home"]);
  expect(errors).toEqual(["customer.unknown"]);
});

test("errors reach the caller as JSON, and a GET cannot report a sign-in", async () => {
  const id = await addCustomer();
  expect(await site.hasEnrolled({ appUrl, secret }, id)).toBe(true);
  for (const call of [site.hasEnrolled, site.reportSignIn]) {
    await expect(call({ appUrl, secret: `${secret}!` }, id)).rejects.toMatchObject({
      code: "token.invalid",
      status: 401,
    });
    await expect(call({ appUrl: instance.url, secret }, id)).rejects.toMatchObject({
      code: "reply.unexpected",
    });
  }
  expect((await fetch(`${appUrl}/enrol/signed-in`)).status).toBe(405);
});
