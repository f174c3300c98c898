import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import postgres from "postgres";
import { samples } from "@/cli/demo/samples";
import { findEmbeddedPostgres } from "@/db/embedded";
import { membersTable, stagingConfig } from "@/packaging/testing/staging-suite";
import { Demo, expect, inventCustomer, newPassword, paths } from "../kit";
import { launchInstance, startInstance } from "../support/instance";
import { test, walkAt } from "./fixtures";
import { startDatabase } from "./own-database";

const knock = (url: string) => once(connect(Number(new URL(url).port), "127.0.0.1").unref(), "connect");

test("SIGTERM and Ctrl-C each stop the site and its database, and the data survives", async () => {
  const folder = await mkdtemp(join(tmpdir(), "regain with spaces "));
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(() => rm(folder, { recursive: true }));
  const sample = inventCustomer(samples[0]);

  for (const signal of ["SIGTERM", "SIGINT"] as const) {
    await using demo = await startInstance({ env: { DATA_DIR: folder } });
    await expect.poll(demo.output).toContain(`${demo.url}${paths.identity}`);
    expect(demo.output()).toContain(sample.accountNumber);
    const walk = walkAt(demo.url, sample);
    if (signal === "SIGTERM") await walk.to("done");
    expect(await walk.canSignIn(newPassword)).toBe(true);

    const databaseUrl = await findEmbeddedPostgres(folder);
    expect(await demo.stop(signal)).toBe(0);
    for (const url of [demo.url, databaseUrl]) await expect(knock(url)).rejects.toThrow("ECONNREFUSED");
  }
});

test("a port that is in use is named, and nothing is left running", async () => {
  await using taken = createServer().listen(0, "127.0.0.1");
  await once(taken, "listening");
  const { port } = taken.address();
  await using demo = await launchInstance({ env: { PORT: `${port}` } });
  expect(await demo.exited).toBe(1);
  expect(demo.output()).toContain(`PORT: ${port} is in use`);
  expect(await findEmbeddedPostgres(demo.dataDir)).toBeNull();
});

test("on an outside directory the demo offers no sample, and says why it adds no customer", async () => {
  await using database = await startDatabase();
  await using sql = postgres(database.url);
  await sql.unsafe(membersTable);
  await using demo = await startInstance({ env: { DIRECTORY_URL: database.url }, config: stagingConfig });
  await expect.poll(demo.output).toContain("There are no sample customers");
  expect(demo.output()).not.toContain(samples[0].username);
  await expect(new Demo(demo.url).saveCustomer()).rejects.toThrow("step 1 looks in your own sql directory");
});
