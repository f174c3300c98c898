import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test } from "vitest";
import { projectRoot } from "@/cli/runtime/project-root";
import { newPassword } from "@/e2e/kit/customer";
import { transports } from "@/e2e/support/forms";
import type { Instance } from "@/e2e/support/instance";
import { Deployment } from "./support/deployment";

const run = promisify(execFile);
const running = new AsyncDisposableStack();
let otherCheckout: string;
let site: Deployment;
let pair: Instance[];

beforeAll(async () => {
  // Beside this checkout, so that node_modules can be hard-linked. Turbopack follows no symbolic link out of its root.
  await mkdir(join(projectRoot, ".data"), { recursive: true });
  otherCheckout = await mkdtemp(join(projectRoot, ".data", "checkout-"));
  running.defer(() => rm(otherCheckout, { recursive: true }));
  const sources = (await readdir(projectRoot)).filter((name) => !/^(\..*|dist|node_modules)$/.test(name));
  await run("cp", ["-r", ...sources, otherCheckout], { cwd: projectRoot });
  await run("cp", ["-al", "node_modules", otherCheckout], { cwd: projectRoot });
  await run(process.execPath, ["tasks/run.js", "build"], {
    cwd: otherCheckout,
    env: { PATH: process.env.PATH },
  });
  site = running.use(await Deployment.open());
  pair = [await site.start(), await site.start({}, otherCheckout)];
}, 900_000);
afterAll(() => running.disposeAsync());

test.each(transports)(
  "a recovery changes between separate builds at every request (%s)",
  async (transport) => {
    const [customer] = await site.addCustomers(1);
    const walk = site.walk(customer, pair);
    await walk.to("done", transport);
    expect(await walk.canSignIn(newPassword)).toBe(true);
  },
);

test("each has the scripts and styles that the other's pages name", async () => {
  const describeBuild = async (root) => ({
    id: await readFile(join(root, ".next", "BUILD_ID"), "utf8"),
    files: (await readdir(join(root, ".next", "static"), { recursive: true })).sort(),
  });
  expect(await describeBuild(otherCheckout)).toEqual(await describeBuild(projectRoot));
});
