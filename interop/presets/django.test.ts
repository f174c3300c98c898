import { execFileSync } from "node:child_process";
import { appendFile, mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Visitor } from "@/lib/testing";
import { awkwardPasswords, describePreset } from "../support/preset-suite";
import { debianPython, startScript } from "../support/script";
import { findProgram } from "../support/server";

const djangoAdmin = findProgram("django-admin", "python3-django python3-psycopg2 python3-mysqldb");

async function start(url, running) {
  const cwd = running.use(await mkdtempDisposable(join(tmpdir(), "regain-django-"))).path;
  const { protocol, hostname: HOST, port: PORT, username: USER, password: PASSWORD, pathname } = new URL(url);
  const ENGINE = `django.db.backends.${protocol === "mysql:" ? "mysql" : "postgresql"}`;
  const database = { ENGINE, NAME: pathname.slice(1), HOST, PORT, USER, PASSWORD };
  execFileSync(debianPython, [djangoAdmin, "startproject", "shop", cwd]);
  await appendFile(join(cwd, "shop/settings.py"), `DATABASES = ${JSON.stringify({ default: database })}\n`);
  return running.use(startScript(debianPython, "shop_admin.py", { cwd })).ask;
}

describePreset("Django", { preset: "django", database: "MariaDB", start });

describePreset("Django", { preset: "django", database: "Postgres", refuses: {}, start }, (site) => {
  test("an account whose password Django has marked unusable cannot be recovered", async () => {
    const customer = await site().add({ password: null });
    expect(await new Visitor(site().bed, customer).identify()).toBe("identity.mismatch");
  });

  test("a customer who never gave a name can reset", async () => {
    expect(await site().reset(await site().add({ lastName: "" }))).toBe("ok");
  });

  test.each(["PBKDF2SHA1", "Argon2", "BCryptSHA256", "BCrypt"])(
    "Regain verifies Django's %s hasher",
    async (hasher) => {
      const password = Object.values(awkwardPasswords).slice(0, 2).join("é").concat(" ");
      const hash = await site().ask("hash", { hasher, password });
      expect(await site().bed.hasher.verify(hash, password)).toBe(true);
      expect(await site().bed.hasher.verify(hash, password.trim())).toBe(false);
    },
  );
});
