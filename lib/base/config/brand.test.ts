import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { contrast, lighten, surfaces, textOn } from "@/lib/rules/colors";
import { readBrandFile } from "@/lib/web/brand-files";
import { brandSchema, locateBrandFiles } from "./brand";

const anyColor = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`);

test("any colour has legible text on it, and a legible twin for the dark theme", async () => {
  await fc.assert(
    fc.property(anyColor, (color) => {
      expect(contrast(color, textOn(color))).toBeGreaterThanOrEqual(4.5);
      expect(contrast(lighten(color), surfaces.dark)).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 5, numRuns: 1000, examples: [["#000000"], ["#000001"], ["#0000ff"], ["#ffffff"]] },
  );
});

test("a primary colour is refused from the first shade that is too pale for a link", () => {
  const accepts = (primary) => brandSchema.safeParse({ colors: { primary } }).success;
  expect([accepts("#767676"), accepts("#777777")]).toEqual([true, false]);
  expect(accepts({ light: "#0b57c2", dark: "#0b57c2" })).toBe(false);
});

test.each(["red", "#abc", "", { light: "#0b57c2" }])("%j is refused as a colour", (primary) => {
  const { error } = brandSchema.safeParse({ colors: { primary } });
  expect(error.issues[0].message).toContain("must be a colour such as #0b57c2");
});

test("a missing or oversized file is named, and only the brand's own files are served", async () => {
  const folder = mkdtempSync(join(tmpdir(), "regain-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "large.png"), Buffer.alloc(1024 * 1024 + 1));
  writeFileSync(join(folder, "brand.css"), "h1 {}");
  const brand = brandSchema.parse({ logo: "gone.svg", emailLogo: "large.png", stylesheet: "brand.css" });
  expect(locateBrandFiles(brand, folder)).toEqual([
    `brand.logo: there is no file at ${join(folder, "gone.svg")}`,
    "brand.emailLogo: is larger than 1 MB",
  ]);
  expect((await readBrandFile(brand, "theme.css")).content).toContain("h1 {}");
  expect(await readBrandFile(brand, "large.png")).toBeUndefined();
});
