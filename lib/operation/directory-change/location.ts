import { hash } from "node:crypto";
import { baseDnOf } from "@/lib/base/config/directory-ldap";
import type { BaseServices } from "@/lib/base/services";
import { findSelectSource } from "./select-source";

const secretName = /key|token|secret|code|sig|pass|auth/i;

/** Parameters of a database URL that choose the server, the database or the schema. */
const placeParameters = ["host", "port", "socketPath", "database", "dbname", "search_path"];

/**
 * Names the store that the settings point at, without connecting. It leaves out credentials, TLS and tuning.
 * The text is stored and compared, so a new way of writing it looks like a change of directory.
 */
export function locationOf({ config, env }: Pick<BaseServices, "config" | "env">): string {
  const settings = config.directory;
  if (settings.type === "built-in") return "the built-in directory";
  // Opening the directory has already refused a URL that is missing or malformed.
  const url = new URL(env.DIRECTORY_URL ?? "");
  switch (settings.type) {
    case "sql": {
      const { table, id } = findSelectSource(settings.customers);
      return `${databaseOf(url)} (table ${table}, keyed by ${id})`;
    }
    case "ldap": {
      const base = (baseDnOf(settings, url) ?? "the whole domain").replace(/\s*([,=])\s*/g, "$1").trim();
      return `LDAP ${hostOf(url, "389", "636")} (${`${base}, keyed by ${settings.attributes.id}`.toLowerCase()})`;
    }
    case "http":
      return `HTTP ${hostOf(url)}${url.pathname.replace(/\/$/, "")}${queryOf(url)}`;
  }
}

function hostOf({ hostname, port }: URL, ...usualPorts: string[]): string {
  return hostname.toLowerCase() + (port === "" || usualPorts.includes(port) ? "" : `:${port}`);
}

function databaseOf(url: URL): string {
  const [kind, usualPort] = url.protocol.startsWith("postgres") ? ["Postgres", "5432"] : ["MySQL", "3306"];
  const parameters = [
    ...placeParameters.flatMap((name) => url.searchParams.getAll(name).map((value) => `${name}=${value}`)),
    ...(url.searchParams.get("options")?.match(/search_path=\S+/) ?? []),
  ];
  const query = parameters.length > 0 ? `?${parameters.join("&")}` : "";
  return `${kind} ${hostOf(url, usualPort)}${url.pathname}${query}`;
}

/** An API's query may choose the site. It is hashed, in case it holds a secret under an unusual name. */
function queryOf({ searchParams }: URL): string {
  const parameters = [...searchParams].filter(([name]) => !secretName.test(name)).sort();
  return parameters.length > 0 ? ` (query ${hash("sha256", JSON.stringify(parameters)).slice(0, 8)})` : "";
}
