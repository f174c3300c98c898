import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Build } from "../support/build";
import { findAll, type Note } from "./note";

type Schema = {
  properties?: Record<string, Schema>;
  propertyNames?: Schema;
  items?: Schema | Schema[] | false;
  anyOf?: Schema[];
  oneOf?: Schema[];
  enum?: unknown[];
  const?: unknown;
};

export async function noteSettings(note: Note, build: Build): Promise<void> {
  const read = await runInit(build);
  // The countries are a library's list, and follow the world's.
  const keys = keysOf(JSON.parse(read("regain.schema.json"))).filter((key) => !/countr.*=/i.test(key));
  note("config keys", keys);

  const messageKeys = Object.keys(readMessages(build.root));
  note("message keys", messageKeys);
  // A reason is the key of its message. The site's tour sees some of them on pages.
  note("data-error reasons", findAll(messageKeys.join("\n"), /^errors\.(.+)$/gm));

  await noteVariables(note, build);
}

/** Answers with a reader of the files that it wrote. */
export async function runInit(build: Build): Promise<(file: string) => string> {
  const folder = build.makeFolder();
  await build.run(["init"], {}, folder);
  return (file) => readFileSync(join(folder, file), "utf8");
}

/** The English messages, by the dotted keys that `wording` takes. */
export function readMessages(root: string): Record<string, string> {
  const flatten = (tree: object, prefix: string): [string, string][] =>
    Object.entries(tree).flatMap(([key, value]) =>
      typeof value === "string" ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
    );
  return Object.fromEntries(flatten(JSON.parse(readFileSync(join(root, "messages", "en.json"), "utf8")), ""));
}

/** Keys as "code.length", choices as "identity.onMismatch=decoy", and a map's keys as "wording{de}". */
function keysOf(schema: Schema, path = ""): string[] {
  const { properties = {}, propertyNames, items = [], anyOf = [], oneOf = [] } = schema;
  const choices = schema.enum ?? ("const" in schema ? [schema.const] : []);
  return [
    ...choices.map((choice) => `${path}=${choice}`),
    ...(propertyNames?.anyOf ?? [propertyNames])
      .flatMap((names) => names?.enum ?? [])
      .map((key) => `${path}{${key}}`),
    ...[...anyOf, ...oneOf].flatMap((option) => keysOf(option, path)),
    ...[items || []].flat().flatMap((item) => keysOf(item, `${path}[]`)),
    ...Object.entries(properties).flatMap(([name, inner]) => {
      const key = path ? `${path}.${name}` : name;
      return [key, ...keysOf(inner, key)];
    }),
  ];
}

/** No command lists the variables, so the manual does. A build shows that it reads one by refusing a bad value. */
async function noteVariables(note: Note, build: Build): Promise<void> {
  const manual = readFileSync(join(build.root, "docs", "configuration.md"), "utf8");
  // The first release has them in tables, and later ones in lists.
  const variables = findAll(manual, /^[|-] `([A-Z][A-Z\d_]+)`/gm);
  note("environment variables", variables);

  const env = Object.fromEntries(variables.map((name) => [name, "not valid"]));
  const { stderr } = await build.attempt(["import", "sample.csv", "--dry-run"], { env });
  note(
    "environment variables that are checked",
    variables.filter((name) => stderr.includes(` ${name}`)),
  );
}
