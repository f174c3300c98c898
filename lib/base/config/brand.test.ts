import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { contrast, lighten, nearestLegible, surfaces, textOn } from "@/lib/rules/colors";
import { readBrandFile } from "@/lib/web/brand-files";
import { brandSchema } from "./brand";
import { findDeadUrls, findMissingPictures, locateBrandFiles } from "./brand-files";

const anyColor = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`);

test("any colour has legible text on it, and a legible twin for the dark theme", async () => {
  await fc.assert(
    fc.property(anyColor, (color) => {
      expect(contrast(color, textOn(color))).toBeGreaterThanOrEqual(4.5);
      expect(contrast(lighten(color), surfaces.dark)).toBeGreaterThanOrEqual(4.5);
      for (const card of Object.values(surfaces))
        expect(contrast(nearestLegible(color, card), card)).toBeGreaterThanOrEqual(4.5);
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

test("a refused colour is given its contrast, and the nearest that passes", () => {
  expect(brandSchema.safeParse({ colors: { primary: "#777777" } }).error.issues).toMatchObject([
    { message: expect.stringContaining("light theme, #777777 has 4.47. The nearest that passes is #767676") },
  ]);
});

test.each([
  ["https://example.com/a", true],
  ["/privacy", true],
  ["tel:+12025550100", true],
  ["javascript:alert(1)", false],
  ["//example.com", false],
  ["privacy", false],
])("a link to %s is accepted: %s", (url, success) => {
  expect(brandSchema.safeParse({ links: { footer: [{ label: "A", url }] } })).toMatchObject({ success });
});

function brandWithAssets(css = "") {
  const folder = mkdtempSync(join(tmpdir(), "regain-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "files/fonts"), { recursive: true });
  for (const name of ["files/fonts/a b.woff2", "files/notes.txt", "private.png"])
    writeFileSync(join(folder, name), "x");
  symlinkSync(join(folder, "private.png"), join(folder, "files/link.png"));
  writeFileSync(join(folder, "brand.css"), css);
  const brand = brandSchema.parse({ assets: "files", stylesheet: "brand.css" });
  expect(locateBrandFiles(brand, folder)).toEqual([]);
  return brand;
}

test("only fonts and pictures inside the assets folder are served", async () => {
  const brand = brandWithAssets();
  expect(await readBrandFile(brand, "assets/fonts/a b.woff2")).toMatchObject({ type: "font/woff2" });
  for (const name of ["notes.txt", "../private.png", "link.png", "fonts", "gone.png", "a\0.png"]) {
    expect(await readBrandFile(brand, `assets/${name}`), name).toBeUndefined();
  }
});

test("each url() that leads nowhere is named", () => {
  const brand = brandWithAssets(`a {
    b: url("assets/fonts/a%20b.woff2?v=2"), url(data:image/png;base64,AA), url(#shape); /* url(old.png) */
    c: url( 'fonts/a.woff2' ), url(https://fonts.example/a.woff2), url(/images/hero.png) }`);
  const deadAt = (url) => findDeadUrls(brand, new URL(url)).map((advice) => /url\((.*?)\)/.exec(advice)[1]);
  expect(deadAt("https://example.com")).toEqual([
    "fonts/a.woff2",
    "https://fonts.example/a.woff2",
    "/images/hero.png",
  ]);
  expect(deadAt("https://example.com/help")).toEqual(["fonts/a.woff2", "https://fonts.example/a.woff2"]);
});

test.each(['@import "assets/more.css"', "@import url(https://fonts.example/css?family=A:wght@400;700)"])(
  "%s is named, once",
  (rule) => {
    expect(findDeadUrls(brandWithAssets(`${rule};`), new URL("https://example.com"))).toEqual([
      expect.stringContaining(`${rule} is not loaded`),
    ]);
  },
);

test("a field's picture that is not among the assets is named", () => {
  expect(findMissingPictures(brandWithAssets(), { ssn: { image: "card.png" }, email: {} })).toEqual([
    expect.stringMatching(/^identity.help.ssn.image: .*card.png/),
  ]);
});
