import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { z } from "zod";
import { documentedBlock } from "@/lib/testing/documented";
import { configSchema } from "./config";
import { environmentSchema } from "./environment";

const page = readFileSync("docs/configuration.md", "utf8");
const rows = new Map(
  [...page.matchAll(/^\| `([\w.]+)` +\|(.+)$/gm)].map(([, key, rest]) => [
    key,
    rest.split("|").map((cell) => cell.trim()),
  ]),
);

/** Dotted keys, through every branch of a union. A limit and a pair of colours each count as one value. */
function keysOf({ properties, anyOf, oneOf }, path = []) {
  if (anyOf ?? oneOf) return (anyOf ?? oneOf).flatMap((branch) => keysOf(branch, path));
  if (!properties || properties.max || properties.dark) return [path.join(".")];
  return Object.entries(properties).flatMap(([name, schema]) => keysOf(schema, [...path, name]));
}

const keys = [environmentSchema, configSchema]
  .flatMap((schema) => keysOf(z.toJSONSchema(schema, { io: "input" })))
  .filter((key) => key !== "$schema");

test("the manual has a row for every setting, and for nothing else", () => {
  expect(new Set(rows.keys())).toEqual(new Set([...keys, "REGAIN_CONFIG"]));
});

test("the manual's defaults are the real ones", () => {
  const defaults = { ...environmentSchema.parse({}), ...configSchema.parse({}) };
  for (const key of keys.filter((key) => key !== "languages")) {
    const value = key.split(".").reduce((parent, name) => parent?.[name], defaults);
    if (value === undefined) continue;
    const json = JSON.stringify(value).replaceAll(",", ", ");
    expect(rows.get(key), key).toContain(
      value.max ? `${value.max} in ${value.minutes} minutes` : `\`${json}\``,
    );
  }
});

test("the manual's example is a valid config", () => {
  expect(
    configSchema.safeParse(JSON.parse(documentedBlock("configuration.md", "json"))).error,
  ).toBeUndefined();
});
