import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPassword } from "@/e2e/kit/customer";
import { findFreePort } from "@/e2e/support/instance";
import { Deployment, secret } from "@/interop/support/deployment";
import { npx, openInstalledProject, readBuild } from "./testing/installed-project";

const project = openInstalledProject();

test("after init and import, start serves a recovery from .env, and SIGTERM ends it with 0", async () => {
  await using deployment = await Deployment.open();
  const [customer] = await deployment.addCustomers(1);
  project.succeed([...npx, "regain", "init"]);
  const { postgres, resend } = deployment;
  const env = {
    APP_URL: "http://localhost",
    DATABASE_URL: postgres.url,
    REGAIN_SECRET: secret,
    ...resend.env,
  };
  project.write(
    ".env",
    Object.entries(env)
      .map(([name, value]) => `${name}="${value}"\n`)
      .join(""),
  );
  const { username, lastName, dateOfBirth, email } = customer;
  project.write(
    "customers.csv",
    `username,lastName,dateOfBirth,email,accountNumber\n${[username, lastName, dateOfBirth, email]},007\n`,
  );
  project.succeed([...npx, "regain", "import", "customers.csv"]);

  await using site = await project.serve(["node_modules/.bin/regain", "start"]);
  const walk = deployment.walk({ ...customer, accountNumber: "007" }, [site]);
  await walk.to("done");
  expect(await walk.canSignIn(newPassword)).toBe(true);
  expect((await fetch(`${site.url}/dev/inbox`)).status).toBe(404);

  // The proxy's redirect has the path as its body. Had the id let the request past, the page would answer.
  const skip = async (headers) =>
    (await fetch(`${site.url}/recover/reset`, { headers, redirect: "manual" })).text();
  for (const id of [readBuild("preview-props.json").previewModeId, "\\ud800", "%ED%A0%80", "\xed\xa0\x80"]) {
    expect(await skip({ "x-prerender-revalidate": id, cookie: `__prerender_bypass=${id}` })).toBe("/recover");
  }

  site.process.kill();
  expect(await site.exited).toBe(0);
});

test("a build whose assets could not be edited serves at the root, and refuses to start under a path", async () => {
  const record = "node_modules/regain/dist/app/.next/movable-assets.json";
  const [original, aside] = [join(project.folder, record), join(project.folder, "original.json")];
  renameSync(original, aside);
  using cleanUp = new DisposableStack();
  cleanUp.defer(() => renameSync(aside, original));
  project.write(record, { problem: "Next has changed" });
  const demo = ["node_modules/.bin/regain", "demo"];
  {
    await using site = await project.serve(demo);
    expect((await fetch(`${site.url}/recover`)).status).toBe(200);
  }
  const env = { APP_URL: "http://127.0.0.1/help", PORT: `${await findFreePort()}` };
  const { status, stderr } = project.run(demo, env);
  expect(stderr).toMatch(/Regain cannot run:\n {2}- APP_URL: has a path.*Next has changed/);
  expect(status).toBe(1);
});
