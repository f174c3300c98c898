import { randomBytes } from "node:crypto";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { newPassword, oldPassword } from "@/lib/testing";
import { beyondBcrypt, describePreset } from "../support/preset-suite";
import { startScript } from "../support/script";
import { findProgram } from "../support/server";

const ruby = findProgram("ruby", "ruby-devise ruby-activerecord ruby-pg ruby-mysql2");

const startWith = (PEPPER) => async (url, running) => {
  const cwd = running.use(await mkdtempDisposable(join(tmpdir(), "regain-devise-"))).path;
  const env = { PEPPER, DATABASE_URL: url.replace("mysql:", "mysql2:"), RAILS_ENV: "production" };
  return running.use(startScript(ruby, "devise.rb", { cwd, env })).ask;
};

describePreset("Devise", { preset: "devise", database: "Postgres", start: startWith(undefined) });

// As long as the one that Devise generates, so bcrypt reads only its start.
const pepper = randomBytes(64).toString("hex");

describePreset(
  "Devise with a pepper and lockable",
  {
    preset: "devise",
    refuses: beyondBcrypt,
    database: "MariaDB",
    env: { DIRECTORY_PEPPER: pepper },
    start: startWith(pepper),
  },
  (site) => {
    test("a reset clears a lockout, and the count of failures", async () => {
      const customer = await site().add();
      for (const password of ["wrong", "wrong", oldPassword]) {
        expect(await site().signIn(customer, password)).toBeNull();
      }
      expect(await site().reset(customer)).toBe("ok");
      expect(await site().signIn(customer, "wrong")).toBeNull();
      expect(await site().signIn(customer, newPassword)).toEqual(expect.any(String));
    });
  },
);
