import { presetNames, presets } from ".";
import type { Preset } from "./preset";

type Json = Record<string, unknown>;

/** Fills a config, as it was written, with its preset's defaults. The schema then checks the result. */
export function applyPreset(config: unknown): unknown {
  if (!isObject(config) || !isObject(config.directory)) return config;
  const { directory, identity = {}, signIn = {} } = config;
  const name = presetNames.find((name) => name === directory.preset);
  if (!name) return config;
  return {
    ...config,
    directory: fillDirectory(presets[name], directory),
    identity: isObject(identity) ? fillIdentity(presets[name], identity) : identity,
    // The company has a login already. A second one would bypass its checks.
    signIn: merge({ enabled: false }, signIn),
  };
}

function fillDirectory(preset: Preset, given: Json): Json {
  if (preset.type === "ldap") {
    const attributes = merge(preset.directory.attributes, given.attributes);
    return { type: preset.type, ...preset.directory, ...given, attributes };
  }
  const tablePrefix = given.tablePrefix ?? preset.tablePrefix ?? "";
  // The config does not know the database. The directory changes the dialect when it opens.
  const defaults = preset.directory(String(tablePrefix), "postgres");
  // One format's settings mean nothing to another.
  const isOtherFormat =
    isObject(given.hash) && given.hash.format && given.hash.format !== defaults.hash.format;
  const hash = isOtherFormat ? given.hash : merge(defaults.hash, given.hash);
  return { type: preset.type, ...defaults, ...given, tablePrefix, hash };
}

function fillIdentity({ identity }: Preset, given: Json): Json {
  const { fields } = given;
  const optional = identity.optional?.filter((field) => !Array.isArray(fields) || fields.includes(field));
  return { ...identity, optional, ...given };
}

/** Anything but an object is left for the schema to refuse. */
function merge(defaults: object | undefined, given: unknown = {}): unknown {
  return isObject(given) ? { ...defaults, ...given } : given;
}

function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
