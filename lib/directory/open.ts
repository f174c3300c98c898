import type { Foundation } from "@/lib/context";
import { createBuiltInDirectory } from "./built-in";
import type { Directory } from "./directory";

/** A back end's driver is loaded only if it is chosen. None connects here, so an outage does not stop a start. */
export async function openDirectory(foundation: Foundation): Promise<Directory> {
  const settings = foundation.config.directory;
  switch (settings.type) {
    case "built-in":
      return createBuiltInDirectory(foundation);
    case "sql":
      return (await import("./sql/directory")).openSqlDirectory(foundation, settings);
    case "ldap":
      return (await import("./ldap/directory")).openLdapDirectory(foundation, settings);
    case "http":
      return (await import("./http/directory")).openHttpDirectory(foundation, settings);
  }
}
