import { expect, test } from "vitest";
import { beyondBcrypt, describePreset } from "../support/preset-suite";
import { askScript } from "../support/script";
import { findProgram } from "../support/server";

const php = findProgram("php", "php-cli php-mysql php-pgsql php-laravel-framework");

const startWith = (tokens) => async (url) => (action, details) =>
  askScript(php, "laravel.php", { action, url, tokens, ...details });

describePreset("Laravel", {
  preset: "laravel",
  refuses: beyondBcrypt,
  database: "MariaDB",
  start: startWith("password_resets"),
});

describePreset(
  "Laravel",
  { preset: "laravel", database: "Postgres", start: startWith("password_reset_tokens") },
  (site) => {
    test("with no sessions table, a reset writes a hash that Laravel knows as bcrypt", async () => {
      const customer = await site().add({ lastName: "Ana García López" });
      await site().ask("drop_sessions");
      expect((await site().bed.directory.check()).filter(({ ok }) => !ok)).toEqual([]);
      expect(await site().reset(customer)).toBe("ok");
      expect(await site().ask("algorithm", customer)).toBe("bcrypt");
    });
  },
);
