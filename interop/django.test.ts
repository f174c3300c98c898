import { execFileSync } from "node:child_process";
import { appendFile, mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { addEnrolled, awkwardPassword } from "@/lib/directory/testing/contract";
import { readRecipe } from "@/lib/directory/testing/sql";
import { newPassword, oldPassword, openTestBed, type TestBed, Visitor, visitorAt } from "@/lib/testing";
import { runPostgres } from "./support/postgres";
import { askScript } from "./support/script";
import { findProgram } from "./support/server";

const djangoAdmin = findProgram("django-admin", "python3-django python3-psycopg2");
const running = new AsyncDisposableStack();
const project = running.use(await mkdtempDisposable(join(tmpdir(), "regain-django-"))).path;
let bed: TestBed;

// Debian's packages are for Debian's Python, which need not be the first on the path.
const python = "/usr/bin/python3";
const django = (action, details = {}) => askScript(python, "shop_admin.py", { action, ...details }, project);
const add = ({ username, email, password, lastName }) =>
  django("add", { username, email, password, last_name: lastName });

beforeAll(async () => {
  const { url } = running.use(await runPostgres());
  const { hostname: HOST, port: PORT, username: USER, password: PASSWORD } = new URL(url);
  const database = { ENGINE: "django.db.backends.postgresql", NAME: "postgres", HOST, PORT, USER, PASSWORD };
  execFileSync(python, [djangoAdmin, "startproject", "shop", project]);
  await appendFile(
    join(project, "shop/settings.py"),
    `DATABASES = ${JSON.stringify({ default: database })}\n`,
  );
  await django("migrate");
  bed = running.use(
    await openTestBed({ databaseUrl: url, config: readRecipe("Django"), env: { DIRECTORY_URL: url } }),
  );
});
afterAll(() => running.disposeAsync());

test.each([newPassword, awkwardPassword])(
  "after a reset Django takes %j, and its old session is dead",
  async (password) => {
    const customer = await addEnrolled({ bed, add });
    const signIn = (password) => django("sign_in", { username: customer.username, password });
    const session = await signIn(oldPassword);
    const visitor = await visitorAt(bed, "reset", customer);
    expect(await django("is_signed_in", { session })).toBe(true);
    expect(await visitor.signIn(oldPassword)).toBe("ok");
    expect((await bed.directory.check()).filter(({ ok }) => !ok)).toEqual([]);

    expect(await visitor.reset({ password })).toBe("ok");
    expect(await django("is_signed_in", { session })).toBe(false);
    expect(await signIn(oldPassword)).toBeNull();
    expect(await django("is_signed_in", { session: await signIn(password) })).toBe(true);
  },
);

test("an account whose password Django has marked unusable cannot be recovered", async () => {
  const customer = await addEnrolled({ bed, add }, { password: null });
  expect(await new Visitor(bed, customer).identify()).toBe("identity.mismatch");
});
