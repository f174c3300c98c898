import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { surfaces } from "@/lib/rules/colors";

const read = (file) => readFileSync(new URL(file, import.meta.url), "utf8");
const theme = read("theme.css");
const sheets = globSync("*/*.css", { cwd: import.meta.dirname }).map(read);
const styles = sheets.join("\n");
const matches = (text, pattern) => [...new Set(Array.from(text.matchAll(pattern), (match) => match[1]))];

test("no stylesheet but the theme holds a colour or a length", () => {
  // CSS allows no custom property in a media query.
  const declarations = styles.replace(/@media.*/g, "");
  expect(sheets.length).toBeGreaterThan(1);
  expect(
    matches(declarations, /([\d.]+(?:px|r?em|pt|ch)\b|#[\da-f]{3,8}\b|(?:rgba?|hsla?|oklch)\()/g),
  ).toEqual([]);
});

test("every token is used, and every one that is used exists", () => {
  const all = theme + styles;
  expect(matches(all, /var\((--[\w-]+)/g).sort()).toEqual(matches(all, /(--[\w-]+):/g).sort());
});

test("a brand's colours are checked against the theme's own cards", () => {
  expect(theme).toContain(`--color-surface: light-dark(${surfaces.light}, ${surfaces.dark});`);
});
