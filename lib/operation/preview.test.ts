import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { readSettings } from "@/lib/base/config/read-settings";
import { createPreviewReader } from "./preview";

function setUp() {
  const folder = mkdtempSync(join(tmpdir(), "regain-preview-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const save = (brand) => write("config.json", JSON.stringify({ brand }));
  const read = () => readSettings("demo", { REGAIN_CONFIG: join(folder, "config.json") }).config;
  write("brand.css", "");
  save({ name: "Before", stylesheet: "brand.css" });
  return { folder, write, save, read, preview: createPreviewReader(read(), read) };
}

test("without an edit, the config and the version stay the same", () => {
  const { preview } = setUp();
  const [first, second] = [preview(), preview()];
  expect(second.config).toBe(first.config);
  expect(second).toMatchObject({ version: first.version, problems: [], changedKeys: [] });
});

test("half-written JSON is reported, and the last good edit is kept until the next", () => {
  const { preview, save, write } = setUp();
  save({ name: "After" });
  const good = preview();
  expect(good).toMatchObject({ config: { brand: { name: "After" } }, changedKeys: ["brand"] });
  write("config.json", "{");
  const broken = preview();
  expect(broken.config).toBe(good.config);
  expect(broken.problems).toEqual([expect.stringContaining("cannot be read as JSON")]);
  expect(broken.version).not.toBe(good.version);
  save({ name: "After" });
  expect(preview()).toEqual(good);
});

test("a fault in reading is reported too", () => {
  const preview = createPreviewReader(setUp().read(), () => {
    throw new Error("permission denied");
  });
  expect(preview().problems).toEqual(["Error: permission denied"]);
});

test("an edit to a file that the config names changes the version", () => {
  const { preview, write } = setUp();
  const { version } = preview();
  write("brand.css", "h1 {}");
  expect(preview().version).not.toBe(version);
});

test.each([
  ["assets", true],
  ["url", false],
])("a new file in a folder that is named by %s changes the version: %s", (key, changes) => {
  const { folder, read, write } = setUp();
  mkdirSync(join(folder, "fonts"));
  const config = { ...read(), brand: { [key]: folder } };
  const preview = createPreviewReader(config, () => config);
  const { version } = preview();
  write("fonts/body.woff2", "font");
  expect(preview().version !== version).toBe(changes);
});
