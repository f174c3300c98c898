import postgres from "postgres";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createTestDatabase } from "@/db/testing/database";
import { newPassword } from "@/e2e/kit/customer";
import { Demo } from "@/e2e/kit/demo";
import { Build, type Setup, type Site } from "./support/build";
import { startCompanyDirectory } from "./support/company-directory";
import { readReleases } from "./support/fixture";
import { loadRelease } from "./support/load-release";
import { outcomeOf, Person } from "./support/person";
import { type Providers, startProviders } from "./support/providers";
import { findLosses, readTables } from "./support/tables";

/** What opening a database rewrites by design: when a key was last used, and pg-boss's notes on its migrations. */
const bookkeeping = [
  "regain.key_uses.last_used_at",
  "regain_jobs.version.version",
  "regain_jobs.version.bam_on",
];

// The tests of a release share one database and run in order, as an upgrade does.
describe.each(readReleases())("the database of format $format", (release) => {
  const { fixture } = release;
  const running = new AsyncDisposableStack();
  let build: Build;
  let providers: Providers;
  let setup: Setup;
  let site: Site;
  const visit = (customer, cookies?) => new Person(site, providers, customer, cookies);

  beforeAll(async () => {
    build = running.use(new Build());
    providers = running.use(await startProviders());
    const env = await loadRelease(release, await createTestDatabase());
    setup = { config: fixture.config, env: { ...providers.env, ...env } };
  });
  afterAll(() => running.disposeAsync());

  test("is migrated without the loss of a row or a value", async () => {
    const before = await readTables(setup.env.DATABASE_URL);
    expect(Object.keys(before).filter((table) => before[table].length === 0)).toEqual([]);
    // A subcommand migrates as a start does, but then sends and cleans up nothing.
    const audit = JSON.parse(await build.run(["audit", "--json"], setup));

    expect(findLosses(before, await readTables(setup.env.DATABASE_URL), bookkeeping)).toEqual([]);
    expect(audit.slice(0, fixture.audit.length)).toMatchObject(fixture.audit);
  });

  describe("once served", () => {
    beforeAll(async () => {
      site = running.use(await build.serve("start", setup));
    });
    afterAll(() => site?.stop());

    for (const { key, customer, cookies, code } of fixture.atStep4) {
      test(`a recovery at step 4 under the ${key} key finishes with its cookie and code`, async () => {
        const person = visit(customer, cookies);
        expect(outcomeOf(await person.reset(code))).toBe("/recover/done");
        expect(await person.canSignIn(newPassword)).toBe(true);
        expect(await person.canSignIn(customer.password)).toBe(false);
      });
    }

    test("a queued code is sent, and finishes its recovery", async () => {
      const { customer, cookies } = fixture.queued.code;
      const code = await providers.waitForCode(customer);
      expect(outcomeOf(await visit(customer, cookies).reset(code))).toBe("/recover/done");
    });

    test("a queued notice and a queued webhook event are sent", async () => {
      const customer = fixture.queued.noticeAndEvent;
      await expect
        .poll(() => providers.emailsTo(customer))
        .toMatchObject([{ subject: expect.stringMatching(/changed/i) }]);
      await expect
        .poll(() => providers.events.filter(({ data }) => data.username === customer.username))
        .toMatchObject([{ type: "password.reset" }]);
    });

    for (const { script, customer, retyped } of fixture.enrolled) {
      test(`details, answers and a password work as they were typed, and answers as retyped: ${script}`, async () => {
        await visit(customer).to("send");
        const person = visit(customer);
        await person.to("questions");
        expect(outcomeOf(await person.answer(retyped))).toBe("/recover/send");
        expect(await person.canSignIn(customer.password)).toBe(true);
      });
    }

    for (const { format, customer } of fixture.imported) {
      test(`imported hashes take the right password and answers, and no others: ${format}`, async () => {
        const person = visit(customer);
        expect(await person.canSignIn("a wrong password")).toBe(false);
        expect(await person.canSignIn(customer.password)).toBe(true);
        await person.to("questions");
        expect(outcomeOf(await person.answer([customer.questions[0].answer, "wrong"]))).toBe("answers.wrong");
        expect(outcomeOf(await person.answer())).toBe("/recover/send");
      });
    }

    test("a disabled customer stays out", async () => {
      expect(outcomeOf(await visit(fixture.disabled).identify())).toBe("identity.mismatch");
    });

    test("a session is still signed in", async () => {
      const { customer, cookies } = fixture.signedIn;
      const page = await visit(customer, cookies).visitor.open("/account");
      expect(page).toMatchObject({ path: "/account", body: expect.stringContaining(customer.username) });
    });

    test("a pass works, once", async () => {
      const { customer, pass } = fixture.pass;
      for (const outcome of ["/recover/send", "pass.wrong"]) {
        const person = visit(customer);
        await person.to("questions");
        expect(outcomeOf(await person.fillIn("/recover/questions?use=pass", { pass }))).toBe(outcome);
      }
    });

    test("pauses hold, against the right details and answers too", async () => {
      expect(outcomeOf(await visit(fixture.paused.atStep1).identify())).toBe("limit.reached");
      const person = visit(fixture.paused.atStep2);
      await person.to("questions");
      expect(outcomeOf(await person.answer())).toBe("limit.reached");
    });

    test("a password in the history is refused", async () => {
      const person = visit(fixture.history.customer);
      await person.signIn();
      expect(outcomeOf(await person.changePassword(fixture.history.earlierPassword))).toBe("password.reused");
    });

    test("a used link stays used, while its session and an unused link of the same age work", async () => {
      const { used, unused, cookies } = fixture.links;
      const open = async (path, jar?) => outcomeOf(await visit(undefined, jar).visitor.open(path));
      expect(await open(used)).toBe("link.invalid");
      expect(await open("/account/questions", cookies)).toBe("/account/questions");
      expect(await open(unused)).toBe("/account/questions");
    });
  });

  test("a pending write to an outside directory is settled: audited, announced, and its recovery done", async () => {
    const { id, customer, cookies, config } = fixture.pendingWrite;
    await using directory = await startCompanyDirectory({ id, customer }, { hasStored: true });
    // A copy of its own, because the shared one now belongs to the built-in directory.
    const env = {
      ...providers.env,
      ...(await loadRelease(release, await createTestDatabase())),
      ...directory.env,
    };
    await using sql = postgres(env.DATABASE_URL, { max: 1 });
    const countResets = async () => {
      const rows = await sql`
        select from regain.audit_events where account_id = ${id} and event = 'recovery.reset' and outcome = 'ok'`;
      return rows.length;
    };
    expect(await countResets()).toBe(0);

    await using outside = await build.serve("start", { config, env });
    await expect
      .poll(() => providers.emailsTo(customer))
      .toMatchObject([{ subject: expect.stringMatching(/changed/i) }]);
    expect(await countResets()).toBe(1);
    const { visitor } = new Person(outside, providers, customer, cookies);
    expect(outcomeOf(await visitor.open("/recover/reset"))).toBe("/recover/done");
    expect(directory.calls.map(({ path }) => path)).not.toContain("/set-password");
  });

  test("the rotation can be finished, and the demo's data then opens without the old secret", async () => {
    const { DATABASE_URL, NODE_OPTIONS } = setup.env;
    const { resealed, oldKeys } = JSON.parse(await build.run(["rotate", "--json"], setup));
    expect(resealed["customers.sealed_profile"]).toBeGreaterThan(0);
    expect(oldKeys).toMatchObject([{ position: 2, sealedValues: 0 }]);

    const env = { DATABASE_URL, NODE_OPTIONS, REGAIN_SECRET: fixture.secrets.new };
    await using demoSite = await build.serve("demo", { config: fixture.config, env });
    const { customer, capturedCode, failingChannel } = fixture.demo;
    const demo = new Demo(demoSite.url);
    expect(await demo.waitForCode(customer)).toBe(capturedCode);

    const person = new Person(demoSite, demo, customer);
    await person.to("send");
    await person.fillIn("/recover/send", { channel: failingChannel });
    await expect.poll(async () => (await person.visitor.send("/recover/delivery")).body).toContain("failed");
  });
});
