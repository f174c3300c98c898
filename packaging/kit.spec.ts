import postgres from "postgres";
import { expect, test } from "vitest";
import { chromiumArgs, findChromium } from "@/e2e/chromium";
import { smtpCatcher } from "@/e2e/kit/smtp-catcher";
import { mailpitLogin, startMailpit } from "@/e2e/stand-ins/mailpit";
import { findFreePort } from "@/e2e/support/instance";
import { secret } from "@/interop/support/deployment";
import { createShopDatabase, runPostgres } from "@/interop/support/postgres";
import { npx, openInstalledProject } from "./testing/installed-project";
import { membersTable, stagingConfig, stagingFlows, stagingModule } from "./testing/staging-suite";

const project = openInstalledProject();

const flow = `
import { newPassword, test } from "regain/playwright";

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
    expect(await project.succeedWhileServing([...npx, "playwright", "test"], suiteEnv)).toContain("6 passed");
    expect(await shop`select id from members where password_hash like '$argon2id$%'`).toHaveLength(2);
  },
);
