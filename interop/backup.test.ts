import { execFileSync } from "node:child_process";
import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { newPassword } from "@/e2e/kit/customer";
import { documentedBlock } from "@/lib/testing/documented";
import { Build } from "@/upgrade/support/build";
import { readReleases } from "@/upgrade/support/fixture";
import { loadRelease } from "@/upgrade/support/load-release";
import { outcomeOf, Person } from "@/upgrade/support/person";
import { startProviders } from "@/upgrade/support/providers";
import { startSystemPostgres } from "@/upgrade/support/system-postgres";
import { readTables } from "@/upgrade/support/tables";

test("the manual's backup restores every row, and recoveries finish on the restored copy", async () => {
  using build = new Build();
  await using server = await startSystemPostgres();
  await using providers = await startProviders();
  const folder = build.makeFolder();
  function runDocumented(heading, DATABASE_URL) {
    const env = { PATH: [server.programs, process.env.PATH].join(delimiter), DATABASE_URL };
    execFileSync("sh", ["-ec", documentedBlock(`deployment.md#${heading}`, "sh")], { cwd: folder, env });
  }

  // The latest release's data has a row in every table. A subcommand brings it to this build's schema.
  const release = readReleases().at(-1);
  const { config, atStep4, queued, enrolled } = release.fixture;
  const [original, copy] = [await server.createDatabase(), await server.createDatabase()];
  const env = await loadRelease(release, original);
  await build.run(["audit"], { config, env });

  runDocumented("Back up", original);
  runDocumented("Restore", copy);
  expect(await readTables(copy)).toEqual(await readTables(original));

  await using site = await build.serve("start", {
    config,
    env: { ...providers.env, ...env, DATABASE_URL: copy },
  });
  const waiting = { ...queued.code, code: await providers.waitForCode(queued.code.customer) };
  for (const { customer, cookies, code } of [...atStep4, waiting]) {
    expect(outcomeOf(await new Person(site, providers, customer, cookies).reset(code))).toBe("/recover/done");
  }
  const newcomer = new Person(site, providers, enrolled[0].customer);
  await newcomer.to("done");
  expect(await newcomer.canSignIn(newPassword)).toBe(true);
});
