import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import postgres from "postgres";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { projectRoot } from "@/cli/runtime/project-root";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { inventCustomer, newPassword } from "@/e2e/kit/customer";
import { smtpCatcher } from "@/e2e/kit/smtp-catcher";
import { mailpitLogin, startMailpit } from "@/e2e/stand-ins/mailpit";
import { findFreePort } from "@/e2e/support/instance";
import { Deployment, secret } from "@/interop/support/deployment";
import { createShopDatabase, runPostgres } from "@/interop/support/postgres";
import { dependencies, devDependencies, version } from "@/package.json";
import { membersTable, stagingConfig, stagingFlows, stagingModule } from "./testing/staging-suite";
import { UserProject } from "./testing/user-project";

const project = new UserProject();
// Without the flag, npx would look in the registry for a command that the install failed to provide.
const npx = ["npx", "--no-install"];
const installed = join(project.folder, "node_modules/regain");
const readBuild = (file) => JSON.parse(readFileSync(join(projectRoot, ".next/server", file), "utf8"));
let filesAtInstall: Map<string, number>;

beforeAll(() => {
  project.succeed(["npm", "pack", projectRoot]);
  project.write("package.json", { private: true });
  const tools = ["@playwright/test", "@types/node", "typescript"].map(
    (name) => `${name}@${devDependencies[name]}`,
  );
  // An older React in the user's project must not get in the way.
  const own = ["react@18", "react-dom@18", `postgres@${dependencies.postgres}`, ...tools];
  project.succeed(["npm", "install", "--prefer-offline", "--no-audit", `./regain-${version}.tgz`, ...own]);
  filesAtInstall = project.listFiles("node_modules");
});
afterAll(() => project[Symbol.dispose]());

describe("the tarball", () => {
  const packed = () =>
    [...filesAtInstall.keys()]
      .map((file) => relative(installed, file))
      .filter((file) => !/^(\.\.|node_modules)\//.test(file));

  test("holds the launcher, the built product, the kit, regain/site and the manual, and nothing else", () => {
    const allowed = [
      /^(LICENSE|README\.md|package\.json|bin\/[\w-]+\.js)$/,
      /^docs\/.+\.(md|yaml|png)$/,
      /^dist\/(playwright|site)\/(index\.js|[\w-]+\.d\.ts)$/,
      /^dist\/app\/(cli\/[\w-]+\.js|db\/migrations\/.+|public\/.+|next\.config\.js)$/,
      /^dist\/app\/\.next\/(BUILD_ID|[\w-]+\.js(on)?|(server|static)\/.+(?<!\.map|\.nft\.json))$/,
    ];
    expect(packed()).toContain("dist/app/.next/BUILD_ID");
    expect(packed().filter((file) => !allowed.some((pattern) => pattern.test(file)))).toEqual([]);
  });

  test("holds every file that its README links to", () => {
    const links = readFileSync(join(installed, "README.md"), "utf8").match(/(?<=\]\()[^:#)]+(?=[#)])/g);
    expect(links).toContain("docs/testing.md");
    expect(packed()).toEqual(expect.arrayContaining(links));
  });

  test("holds no key of the build, no path of this machine and no test code", () => {
    const preview = readBuild("preview-props.json");
    expect(Object.keys(preview).sort()).toEqual([
      "previewModeEncryptionKey",
      "previewModeId",
      "previewModeSigningKey",
    ]);
    const keys = [...Object.values(preview), readBuild("server-reference-manifest.json").encryptionKey];
    // esbuild names each source in a comment.
    const testCode =
      /^\/\/ (.*\btesting(\/|\.ts)|.*\.(test|spec)\.ts|.*\/(contract|commit-trap)\.ts|e2e\/(?!kit\/))/m;
    const leaks = packed().filter((file) => {
      const text = readFileSync(join(installed, file), "utf8");
      return (
        [...keys, `"${projectRoot}`, `${projectRoot}/node_modules`].some((key) => text.includes(key)) ||
        testCode.test(text)
      );
    });
    expect(keys).toEqual(Array(4).fill(expect.stringMatching(/^.{32,}$/)));
    expect(leaks).toEqual([]);
  });

  test("has no action that closes over a value, and so would need the missing key", () => {
    const actions = Object.values(readBuild("server-reference-manifest.json").node);
    expect(actions.length).toBeGreaterThan(4);
    expect(actions.filter(({ exportedName }) => !/^\w+$/.test(exportedName ?? ""))).toEqual([]);
  });
});

const isOlder = Number.parseInt(project.succeed(["node", "--print", "process.versions.node"]), 10) < 24;

test("an older Node says that it is switching, and passes the exit status on", () => {
  const { status, stdout, stderr } = project.run([...npx, "regain", "--version"]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: `${version}\n` });
  expect(stderr.includes("switching to Node 24")).toBe(isOlder);
  expect(project.run([...npx, "regain", "import"]).status).toBe(2);
});

test.runIf(isOlder)("an older Node says that it is getting Node only when npm does not have it", () => {
  const command = ["node_modules/.bin/regain", "--version"];
  project.succeed(command);
  expect(project.run(command).stderr).not.toContain("Getting Node");
  const emptyCache = { npm_config_cache: join(project.folder, "empty-cache"), npm_config_offline: "true" };
  expect(project.run(command, emptyCache).stderr).toContain("Getting Node");
});

test("dev says that it needs a checkout", () => {
  const { status, stderr } = project.run([...npx, "regain", "dev"]);
  expect(stderr).toContain("only in a checkout");
  expect(status).toBe(2);
});

const flow = `
import { expect, newPassword, test } from "regain/playwright";

test("a customer resets their password", async ({ recovery, customer }) => {
  await recovery.identity.open();
  await recovery.identity.submit(customer);
  await recovery.questions.submit(customer);
  await recovery.send.submit("email");
  await recovery.reset.submit(await recovery.waitForCode("email"), newPassword);
  await recovery.done.expectShown();
  await recovery.signIn.open();
  await recovery.signIn.submit(customer.username, newPassword);
  await recovery.account.expectShown();
  expect(customer.password).not.toBe(newPassword);
});`;

test.each(["nodenext", "preserve"])("the kit has its types where module is %s", (module) => {
  project.write("types/right.ts", flow);
  project.write("types/wrong.ts", flow.replace('send.submit("email")', 'send.submit("pigeon")'));
  project.write("types/tsconfig.json", {
    compilerOptions: { module, strict: true, noEmit: true, types: ["node"] },
  });
  const { stdout } = project.run([...npx, "tsc", "--project", "types"]);
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/wrong\.ts.*pigeon/)]);
});

const companySite = `
import { enrolmentLink, hasEnrolled, type Regain, RegainError, reportSignIn } from "regain/site";

const regain: Regain = { appUrl: "https://example.com", secret: "" };
const { enrolled } = await reportSignIn(regain, 7);
export const results: [string, boolean, boolean] = [enrolmentLink(regain, "7"), enrolled, await hasEnrolled(regain, 7)];
export const codeOf = (fault: unknown) => fault instanceof RegainError && fault.code;`;

test.each(["nodenext", "preserve"])("regain/site has its types where module is %s", (module) => {
  project.write("site-types/right.mts", companySite);
  project.write("site-types/wrong.mts", companySite.replace("{ enrolled }", "{ enrolled, pigeon }"));
  project.write("site-types/tsconfig.json", {
    compilerOptions: { module, strict: true, noEmit: true, types: ["node"] },
  });
  const { stdout } = project.run([...npx, "tsc", "--project", "site-types"]);
  expect(stdout.trim().split("\n")).toEqual([expect.stringMatching(/wrong\.mts.*pigeon/)]);
});

test("regain/site imports only Node, and on the host's Node talks to a running Regain", async () => {
  const source = readFileSync(join(installed, "dist/site/index.js"), "utf8");
  expect(source.match(/(?<=^import .*")[^"]+(?=";$)/gm)).toEqual(["node:crypto"]);

  project.write(
    "company.mjs",
    `import { enrolmentLink, hasEnrolled, reportSignIn } from "regain/site";
    const [appUrl, secret, id] = process.argv.slice(2);
    const regain = { appUrl, secret };
    const opened = await fetch(enrolmentLink(regain, id), { redirect: "manual" });
    const results = [opened.headers.get("location"), await hasEnrolled(regain, id), await reportSignIn(regain, id)];
    console.log(JSON.stringify(results));`,
  );
  await using demo = await project.serve(["node_modules/.bin/regain", "demo"], { ENROL_LINK_SECRET: secret });
  const body = JSON.stringify(inventCustomer());
  const { id } = await (await fetch(`${demo.url}/dev/customers`, { method: "POST", body })).json();
  const printed = project.succeed(["node", "company.mjs", demo.url, secret, id]);
  expect(JSON.parse(printed)).toEqual(["/account/questions", true, { enrolled: true }]);
});

const launchOptions = { executablePath: findChromium(), args: chromiumArgs };

test("the kit drives a whole recovery against npx regain demo, which ends with npx", async () => {
  const config = { testDir: "flows", timeout: 90_000, expect: { timeout: 15_000 }, use: { launchOptions } };
  project.write("playwright.config.mjs", `export default ${JSON.stringify(config)}`);
  project.write("flows/reset.spec.ts", flow);
  await using demo = await project.serve([...npx, "regain", "demo"]);
  expect(project.succeed([...npx, "playwright", "test"], { REGAIN_URL: demo.url })).toContain("1 passed");

  demo.process.kill();
  await demo.exited;
  await expect(fetch(demo.url)).rejects.toThrow();
});

test.each(["an SMTP catcher", "Mailpit's API"])(
  "the same flow passes on staging, with SQL and %s",
  async (kind) => {
    await using database = await runPostgres();
    const [port, smtpPort] = [await findFreePort(), await findFreePort()];
    const url = `http://127.0.0.1:${port}`;
    const suiteEnv = {
      REGAIN_URL: url,
      DIRECTORY_URL: await createShopDatabase(database.url),
      ENROL_LINK_SECRET: secret,
    };
    await using shop = postgres(suiteEnv.DIRECTORY_URL);
    await shop.unsafe(membersTable);

    await using cleanUp = new AsyncDisposableStack();
    let mailbox = `smtpCatcher({ port: ${smtpPort} })`;
    if (kind === "Mailpit's API") {
      const store = smtpCatcher({ port: smtpPort });
      cleanUp.defer(await store.listen());
      const api = cleanUp.use(await startMailpit(store));
      mailbox = `mailpit("${api.url.replace("//", `//${mailpitLogin}@`)}")`;
    }

    const REGAIN_CONFIG = "staging.config.json";
    project.write(REGAIN_CONFIG, stagingConfig);
    project.write("wording.json", project.succeed([...npx, "regain", "wording"], { REGAIN_CONFIG }));
    project.write("staging.mjs", stagingModule(mailbox));
    project.write("staging/reset.spec.mjs", flow);
    project.write("staging/more.spec.mjs", stagingFlows);
    project.write(
      "playwright.config.mjs",
      `import { staging } from "./staging.mjs";
    export default {
      testDir: "staging", globalSetup: "./staging.mjs", workers: 2, timeout: 90_000, expect: { timeout: 15_000 },
      use: { staging, launchOptions: ${JSON.stringify(launchOptions)} },
    };`,
    );
    await using site = await project.serve(["node_modules/.bin/regain", "start"], {
      ...suiteEnv,
      REGAIN_CONFIG,
      PORT: `${port}`,
      APP_URL: url,
      DATABASE_URL: database.url,
      REGAIN_SECRET: secret,
      SMTP_URL: `smtp://127.0.0.1:${smtpPort}`,
      MAIL_FROM: "help@example.com",
    });

    expect((await fetch(`${site.url}/dev/wording`)).status).toBe(404);
    expect(await project.succeedWhileServing([...npx, "playwright", "test"], suiteEnv)).toContain("3 passed");
    expect(await shop`select id from members where password_hash like '$argon2id$%'`).toHaveLength(2);
  },
);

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

test("none of this wrote inside node_modules", () => {
  const changed = [...project.listFiles("node_modules")].filter(
    ([file, time]) => filesAtInstall.get(file) !== time,
  );
  expect(changed).toEqual([]);
});

// Last, because it changes the installed package.
test("a build whose assets could not be edited serves at the root, and refuses to start under a path", async () => {
  project.write("node_modules/regain/dist/app/.next/movable-assets.json", { problem: "Next has changed" });
  project.write(".env", "");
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
