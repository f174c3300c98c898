import { readFileSync } from "node:fs";
import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { oldPassword } from "@/lib/testing";
import { beyondBcrypt, describePreset } from "../support/preset-suite";
import { askScript } from "../support/script";
import { findProgram } from "../support/server";

const php = findProgram("php", "php-cli php-mysql wordpress");
const folder = process.env.WORDPRESS_PATH ?? "/usr/share/wordpress";
const [, version] = /\$wp_version = '(.+)'/.exec(
  readFileSync(join(folder, "wp-includes/version.php"), "utf8"),
);

const startWith = (prefix) => async (url, running) => {
  const cwd = running.use(await mkdtempDisposable(join(tmpdir(), "regain-wordpress-"))).path;
  return (action, details) =>
    askScript(php, "wordpress.php", { action, url, folder, prefix, ...details }, cwd);
};
const stock = { preset: "wordpress", database: "MariaDB" };

describePreset(
  `WordPress ${version}`,
  {
    ...stock,
    start: startWith("wp_"),
    refuses: { ...beyondBcrypt, "72 bytes with quotes": "password.tooManyBytes" },
  },
  (site) => {
    // A cookie also holds four characters of the hash, so this alone shows that the sessions are deleted.
    test("a reset leaves no session on record", async () => {
      const customer = await site().add({ lastName: "" });
      await site().signIn(customer, oldPassword);
      expect(await site().ask("count_sessions", customer)).toBe(1);
      expect(await site().reset(customer)).toBe("ok");
      expect(await site().ask("count_sessions", customer)).toBe(0);
    });

    test("spaces that WordPress ignores do not count towards the length", async () => {
      expect(await site().reset(await site().add(), " kx7 mw2q!zrv4 ")).toBe("password.tooShort");
    });
  },
);

if (version.localeCompare("6.8", "en", { numeric: true }) >= 0) {
  describePreset(`WordPress ${version} with prehash and a table prefix`, {
    ...stock,
    directory: { tablePrefix: "shop_", hash: { prehash: true } },
    refuses: {},
    start: startWith("shop_"),
  });
}
