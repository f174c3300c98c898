import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";

const pages = globSync(["README.md", "docs/**/*.md"]);
// The tarball holds these beside the built product, so a link to a source file would be dead there.
const shipped = globSync(["README.md", "LICENSE", "docs/**/*.*"]);

const read = (page) => readFileSync(page, "utf8");
const proseOf = (page) => read(page).replace(/^ *```.*?^ *```/gms, "");

/** As GitHub makes them from headings. */
function anchorsOf(page) {
  return Array.from(proseOf(page).matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function linksOf(page) {
  return Array.from(
    proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    }),
  );
}

test("every relative link leads to a file that ships, and to a heading in it", () => {
  const links = pages.flatMap(linksOf);
  expect(links.some(({ anchor }) => anchor)).toBe(true);
  const dead = links.filter(
    ({ target, anchor }) => !shipped.includes(target) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(dead).toEqual([]);
});

test("the README links to every page", () => {
  const linked = ["README.md", ...linksOf("README.md").map(({ target }) => target)];
  expect(pages.filter((page) => !linked.includes(page))).toEqual([]);
});

test("every example of a config file is valid", () => {
  const keys = Object.keys(configSchema.parse({}));
  const examples = pages
    .flatMap((page) => [...read(page).matchAll(/^```json\n(.*?)^```/gms)])
    .map(([, block]) => JSON.parse(block))
    .filter((json) => Object.keys(json).some((key) => keys.includes(key)));
  expect(examples.length).toBeGreaterThan(10);
  for (const example of examples) {
    expect(configSchema.safeParse(example).error, JSON.stringify(example)).toBeUndefined();
  }
});

test("the manual has at most 19,000 words, as `wc -w` counts them", () => {
  const words = pages.flatMap((page) => read(page).match(/\S+/g));
  expect(words.length).toBeLessThanOrEqual(19_000);
});
