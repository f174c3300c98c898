import { z } from "zod";
import { configSchema } from "@/lib/base/config/config";
import { environmentSchema } from "@/lib/base/config/environment";

type Schema = {
  description?: string;
  default?: unknown;
  const?: string;
  minimum?: number;
  maximum?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  anyOf?: Schema[];
  oneOf?: Schema[];
};

/** `variant` is the directory's type or the hash's format, for a key that only some of them have. */
export type Setting = { key: string; schema: Schema; variant?: string };

export const referencePage = "docs/configuration.md";
const marker = "<!-- `npm run docs:settings` writes the rest from lib/base/config. -->\n";

const environment = z.toJSONSchema(environmentSchema, { io: "input" }) as Schema;
const config = z.toJSONSchema(configSchema, { io: "input" }) as Schema;
// JSON Schema leaves out the default of a value that is transformed.
const defaults = { ...environmentSchema.parse({}), ...configSchema.parse({}) };

export function listSettings(): Setting[] {
  return [environment, config].flatMap((schema) => settingsOf(schema, []));
}

/** Keeps the page's introduction, and writes all that follows the marker. */
export function renderReference(page: string): string {
  if (!page.includes(marker)) throw new Error(`${referencePage} needs the line ${marker}`);
  const parts = Object.entries(config.properties ?? {}).map(([key, schema]) => ({
    key,
    schema,
    settings: settingsOf(schema, [key]),
  }));
  const groups = parts.filter(({ settings }) => settings.length > 1);
  const ungrouped = parts.filter((part) => !groups.includes(part)).flatMap(({ settings }) => settings);
  return [
    page.slice(0, page.indexOf(marker) + marker.length),
    renderSection("Environment", settingsOf(environment, [])),
    renderSection("Top-level keys", ungrouped),
    ...groups.map(({ key, schema, settings }) => renderSection(`\`${key}\``, settings, schema.description)),
  ].join("\n");
}

/** Dotted keys, through every branch of a union. A map's own keys stand as KEY. */
function settingsOf(schema: Schema, path: string[], variant?: string): Setting[] {
  const key = path.join(".");
  const { properties, additionalProperties: entry } = schema;
  if (key === "$schema") return [];

  const branches = schema.anyOf ?? schema.oneOf;
  if (branches?.every(isGroup)) return branches.flatMap((branch) => settingsOf(branch, path, variant));
  if (typeof entry === "object" && entry.properties) {
    return [{ key, schema, variant }, ...settingsOf(entry, [...path, "KEY"], variant)];
  }
  // A limit's `max` and `minutes` count as one value.
  if (!properties || properties.max) return [{ key, schema, variant }];

  const chosen = (properties.type ?? properties.format)?.const ?? variant;
  return Object.entries(properties).flatMap(([name, inner]) => settingsOf(inner, [...path, name], chosen));
}

function isGroup({ properties, anyOf, oneOf }: Schema): boolean {
  return properties !== undefined || (anyOf ?? oneOf)?.every(isGroup) === true;
}

function renderSection(title: string, settings: Setting[], introduction?: string): string {
  // Variants that agree on a key share a line.
  const alike = Map.groupBy(settings, (setting) => renderLine(setting, []));
  const lines = [...alike.values()].map((same) =>
    renderLine(same[0] as Setting, [...new Set(same.flatMap(({ variant }) => variant ?? []))]),
  );
  return `${[`## ${title}`, introduction, lines.join("\n")].filter(Boolean).join("\n\n")}\n`;
}

function renderLine(setting: Setting, variants: string[]): string {
  const { key, schema } = setting;
  if (schema.const) return `- \`${key}: "${schema.const}"\`: ${schema.description}`;
  const scope = variants.length > 0 ? ` for ${variants.join(", ")}` : "";
  return `- \`${key}\`${scope}${renderDefault(setting)}: ${schema.description}${renderRange(schema)}`;
}

function renderDefault({ key, schema }: Setting): string {
  const value: unknown =
    key.split(".").reduce<unknown>((parent, name) => Object(parent)[name], defaults) ?? schema.default;
  const json = JSON.stringify(value)?.replaceAll(",", ", ");
  if (json === undefined || json === "[]" || json === "{}") return "";
  const { max, minutes } = Object(value);
  return max ? ` (${max} in ${minutes} minutes)` : ` (\`${json}\`)`;
}

/** Leaves out the bounds that nobody would meet: 0 or 1 below, and 10,000 or more above. */
function renderRange({ minimum = 0, maximum = Number.MAX_SAFE_INTEGER }: Schema): string {
  const [least, most] = [minimum, maximum].map((bound) => bound.toLocaleString("en"));
  if (minimum <= 1) return maximum < 10_000 ? ` Up to ${most}.` : "";
  return maximum < Number.MAX_SAFE_INTEGER ? ` From ${least} to ${most}.` : ` At least ${least}.`;
}
