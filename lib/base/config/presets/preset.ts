// These mirror the schemas, which import this folder. What a preset fills in is still checked by them.

import type { IdentityField } from "@/lib/rules/identity/fields";

type Dialect = "postgres" | "mysql";

type SqlDefaults = {
  customers: string;
  matchUsername?: string;
  setPassword: string;
  afterwards?: string[];
  afterwardsIfPresent?: string[];
  hash: { format: string; prefix?: string };
};

/** The fields that the stock store holds. */
type IdentityDefaults = {
  fields: IdentityField[];
  optional?: IdentityField[];
  allowTwoFields?: boolean;
  usernameIsEmail?: boolean;
  usernameMayBeEmail?: boolean;
  lastNameIsFullName?: boolean;
};

export type SqlPreset = {
  type: "sql";
  identity: IdentityDefaults;
  /** The prefix of a stock install, where it has one. */
  tablePrefix?: string;
  /** Names may be in double quotes, whatever the dialect. */
  directory(tablePrefix: string, dialect: Dialect): SqlDefaults;
};

export type LdapPreset = {
  type: "ldap";
  identity: IdentityDefaults;
  directory: { dialect?: string; attributes?: Record<string, string> };
};

export type Preset = SqlPreset | LdapPreset;
