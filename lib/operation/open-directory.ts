import type { BaseServices } from "@/lib/base/services";
import { createBuiltInDirectory } from "@/lib/directory/built-in/directory";
import type { Directory } from "@/lib/directory/directory";

/** A back end's driver is loaded only if it is chosen. None connects here, so an outage does not stop a start. */
export async function openDirectory(base: BaseServices): Promise<Directory> {
  const settings = base.config.directory;
  switch (settings.type) {
    case "built-in":
      return createBuiltInDirectory(base);
    case "sql":
      return (await import("@/lib/directory/sql/directory")).openSqlDirectory(base, settings);
    case "ldap":
      return (await import("@/lib/directory/ldap/directory")).openLdapDirectory(base, settings);
    case "http":
      return (await import("@/lib/directory/http/directory")).openHttpDirectory(base, settings);
  }
}
