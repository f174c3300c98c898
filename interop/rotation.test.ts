import { execFile } from "node:child_process";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { Demo } from "@/e2e/kit/demo";
import { startInstance } from "@/e2e/support/instance";
import { Deployment, secret } from "./support/deployment";

const newSecret = "another secret for tests after a rotation";

async function rotate(env) {
  // The checkout may hold a developer's .env or config file.
  await using folder = await mkdtempDisposable(join(tmpdir(), "regain-rotate-"));
  const command = [join(import.meta.dirname, "../bin/regain.js"), "rotate", "--json"];
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: folder.path, env });
  return JSON.parse(stdout);
}

test("a recovery runs through a two-phase rollout and a rotation, and then the old secret can go", async () => {
  await using site = await Deployment.open();
  const [running, later] = await site.addCustomers(2);
  const [newLast, newFirst] = [`${secret},${newSecret}`, `${newSecret},${secret}`];
  const [original, prepared, switched] = await Promise.all(
    [secret, newLast, newFirst].map((REGAIN_SECRET) => site.start({ REGAIN_SECRET })),
  );

  let walk = site.walk(running, [original, prepared]);
  const moveTo = (...instances) => {
    const { cookies } = walk.visitor;
    walk = site.walk(running, instances);
    for (const [name, value] of cookies) walk.visitor.cookies.set(name, value);
  };
  await walk.to("questions");
  await original.stop();
  moveTo(prepared, switched);
  await walk.to("send");
  moveTo(prepared);
  await walk.to("reset");
  await prepared.stop();
  await expect(site.start({ REGAIN_SECRET: newSecret })).rejects.toThrow(/lacks the secret of key/);

  expect(await rotate({ DATABASE_URL: site.postgres.url, REGAIN_SECRET: newFirst })).toMatchObject({
    resealed: { "customers.sealed_profile": 2, "enrolments.sealed_answers": 2 },
    oldKeys: [{ position: 2, sealedValues: 0, needed: true, neededUntil: expect.any(String) }],
  });
  moveTo(switched);
  await walk.to("done");
  await site.walk(later, [await site.start({ REGAIN_SECRET: newSecret })]).to("done");
});

test("a subcommand needs REGAIN_SECRET beside DATABASE_URL, and nothing else", async () => {
  await expect(rotate({ DATABASE_URL: "postgres://127.0.0.1/unused" })).rejects.toMatchObject({
    stdout: "",
    stderr: "Regain cannot run:\n  - REGAIN_SECRET: is not set\n",
  });
});

test("a subcommand reaches the demo's data whether or not the demo runs, and leaves it running", async () => {
  await using demo = await startInstance({ env: { REGAIN_SECRET: secret } });
  const env = { DATA_DIR: demo.dataDir, REGAIN_SECRET: `${secret},${newSecret}`, LOG_LEVEL: "debug" };
  expect((await rotate(env)).oldKeys).toMatchObject([{ needed: false }]);
  await new Demo(demo.url).saveCustomer();

  demo.process.kill();
  await demo.exited;
  const { resealed } = await rotate({ ...env, REGAIN_SECRET: `${newSecret},${secret}` });
  expect(resealed["customers.sealed_profile"]).toBeGreaterThan(1);
});
