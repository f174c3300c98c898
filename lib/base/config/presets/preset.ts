import type { z } from "zod";
import type { StoredFormat } from "../../hashing/recognise";
import type { ldapDirectorySchema } from "../directory-ldap";
import type { sqlDirectorySchema } from "../directory-sql";
import type { identitySchema } from "../identity";

export type Dialect = "postgres" | "mysql";

type SqlDefaults = Omit<z.input<typeof sqlDirectorySchema>, "type">;

/** The fields that the stock store holds. */
type IdentityDefaults = z.input<typeof identitySchema>;

export type SqlPreset = {
  type: "sql";
  identity: IdentityDefaults;
  /** What the stock login can verify. Without `bcryptPrefixes`, it takes all three. */
  verifies: { formats: StoredFormat[]; bcryptPrefixes?: string[] };
  /** The prefix of a stock install, where it has one. */
  tablePrefix?: string;
  /** Names may be in double quotes, whatever the dialect. */
  directory(tablePrefix: string, dialect: Dialect): SqlDefaults;
};

export type LdapPreset = {
  type: "ldap";
  identity: IdentityDefaults;
  directory: Partial<Omit<z.input<typeof ldapDirectorySchema>, "type">>;
};

export type Preset = SqlPreset | LdapPreset;
