import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { Ajv } from "ajv";
import { expect, onTestFinished, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";

const root = join(import.meta.dirname, "..");

function openFolder() {
  const cwd = mkdtempSync(join(tmpdir(), "regain-init-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  return {
    path: (file) => join(cwd, file),
    read: (file) => readFileSync(join(cwd, file), "utf8"),
    write: (file, text) => writeFileSync(join(cwd, file), text),
    regain: (args, env = {}) =>
      spawnSync(process.execPath, [join(root, "bin/regain.js"), ...args], {
        cwd,
        env: { PATH: process.env.PATH, ...env },
        encoding: "utf8",
      }),
  };
}

function initFolder() {
  const folder = openFolder();
  expect(folder.regain(["init"])).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

/** The example files, and each JSON block of the docs that starts with a key of the config. */
function exampleConfigs() {
  const files = execFileSync("git", ["ls-files", "*regain.config.json", "*.md"], {
    cwd: root,
    encoding: "utf8",
  });
  return files
    .trim()
    .split("\n")
    .flatMap((file) => {
      const text = readFileSync(join(root, file), "utf8");
      const blocks = file.endsWith(".json") ? [text] : (text.match(/(?<=```json\n).*?(?=```)/gs) ?? []);
      return blocks
        .filter((block) => /^\{\s*"([^"]+)"/.exec(block)?.[1] in configSchema.out.shape)
        .map((block) => ({ file, config: JSON.parse(block) }));
    });
}

test("the secret is fresh, unprinted and for its owner's eyes alone", () => {
  const [one, other] = [openFolder(), initFolder()];
  const { stdout } = one.regain(["init"]);
  const secret = parseEnv(one.read(".env")).REGAIN_SECRET;
  expect(secret).toMatch(/^[\w-]{43}$/);
  expect(stdout + other.read(".env")).not.toContain(secret);
  expect(statSync(one.path(".env")).mode & 0o777).toBe(0o600);
});

test("init adds what is missing and overwrites nothing", () => {
  const folder = openFolder();
  folder.write(".env", "PORT=4000");
  folder.write("regain.config.json", "{}");
  expect(folder.regain(["init"]).stdout).toMatch(
    /Kept regain.config.json.*Wrote regain.schema.json.*Kept .env/s,
  );
  expect([folder.read(".env"), folder.read("regain.config.json")]).toEqual(["PORT=4000", "{}"]);
});

test("the config's schema passes every example config, and marks mistakes", () => {
  const folder = initFolder();
  const written = JSON.parse(folder.read("regain.config.json"));
  expect(configSchema.parse(written)).toEqual(configSchema.parse({ $schema: written.$schema }));
  const ajv = new Ajv({ strict: false, validateFormats: false });
  const validate = ajv.compile(JSON.parse(folder.read(written.$schema)));

  const examples = exampleConfigs();
  expect(examples.length).toBeGreaterThan(5);
  for (const { file, config } of [...examples, { file: "init", config: written }]) {
    validate(config);
    expect(validate.errors, file).toBeNull();
  }
  for (const good of [
    {},
    { languages: ["en"] },
    { brand: { logo: "LOGO.PNG", colors: { primary: "#0B57C2" } } },
  ]) {
    validate(good);
    expect(validate.errors).toBeNull();
  }
  for (const wrong of [
    { code: { lenght: 8 } },
    { code: { length: 4 } },
    { identity: { fields: ["username"] } },
  ]) {
    expect(validate(wrong), JSON.stringify(wrong)).toBe(false);
  }
});

test("start takes its secret from the .env that init wrote", () => {
  const { stdout } = initFolder().regain(["start"]);
  expect(stdout).toContain("DATABASE_URL: is not set");
  expect(stdout).not.toContain("REGAIN_SECRET");
});

test("the real environment wins over .env", () => {
  const folder = openFolder();
  folder.write(".env", "\uFEFFPORT=none\r\nTRUSTED_PROXY_HOPS=many\r\n");
  expect(folder.regain(["start"]).stdout).toContain("PORT:");
  const { stdout } = folder.regain(["start"], { PORT: "4000" });
  expect(stdout).toContain("TRUSTED_PROXY_HOPS:");
  expect(stdout).not.toContain("PORT:");
});

test("a folder named .env is passed over", () => {
  const folder = openFolder();
  mkdirSync(folder.path(".env"));
  expect(folder.regain(["start"]).stdout).toContain("DATABASE_URL: is not set");
});

test("the demo's data stays readable after init", () => {
  const folder = openFolder();
  folder.write(
    "customers.csv",
    "username,lastName,dateOfBirth,accountNumber,email\naruiz,Ruiz,1984-03-27,1,a@example.com\n",
  );
  expect(folder.regain(["import", "customers.csv"]).status).toBe(0);
  folder.regain(["init"]);
  expect(folder.regain(["history", "aruiz"]).status).toBe(0);
});

test("the demo reads a .env, unless it names a database", () => {
  const folder = openFolder();
  // The wrong port ends each run before it serves.
  folder.write(".env", "TRUSTED_PROXY_HOPS=many");
  expect(folder.regain(["demo"], { PORT: "none" }).stderr).toContain("TRUSTED_PROXY_HOPS:");
  folder.write(".env", "TRUSTED_PROXY_HOPS=many\nDATABASE_URL=postgres://127.0.0.1:1/live");
  const { stderr } = folder.regain(["demo"], { PORT: "none" });
  expect(stderr).toContain("the demo leaves it alone");
  expect(stderr).not.toContain("TRUSTED_PROXY_HOPS:");
});

test("flags write a config and a .env that doctor reads, with Regain's own sign-in off", () => {
  const folder = openFolder();
  const sender = `"O'Neil #1 Bank" <help@example.com>`;
  const flags = {
    name: "O'Neil Bank",
    support: "+1 202 555 0100",
    "app-url": "https://recover.example.com",
    login: "django",
    "login-url": "https://example.com/login",
    mail: "smtp",
    "mail-from": sender,
    "without-questions": "skip",
  };
  const { status, stdout } = folder.regain([
    "init",
    ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`),
  ]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/MEND +settings +DATABASE_URL: is not set/)]);
  expect(configSchema.parse(JSON.parse(folder.read("regain.config.json")))).toMatchObject({
    brand: { name: "O'Neil Bank", support: { phone: "+1 202 555 0100" } },
    directory: { preset: "django" },
    signIn: { enabled: false, url: "https://example.com/login" },
    questions: { whenMissing: "skip", skipUntil: expect.any(String) },
  });
  expect(parseEnv(folder.read(".env"))).toEqual({
    REGAIN_SECRET: expect.any(String),
    APP_URL: "https://recover.example.com",
    MAIL_FROM: sender,
    TRUSTED_PROXY_HOPS: "0",
    ...{ DATABASE_URL: "", DIRECTORY_URL: "", SMTP_URL: "" },
  });
});

test("a wrong flag is named, and nothing is written", () => {
  const folder = openFolder();
  expect(folder.regain(["init", "--login", "rails"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--login must be one of: .*django/),
  });
  expect(() => folder.read(".env")).toThrow("ENOENT");
});
