import { z } from "zod";
import { identityFields } from "@/lib/rules/identity/fields";
import { presetNamesOf } from "./presets";

const attribute = z.string().regex(/^[a-z][a-z\d-]*$/i, "must be the name of an LDAP attribute");
const dn = z.string().regex(/^[^=]+=./, "must be a distinguished name, such as ou=people,dc=example,dc=com");

const inetOrgPerson = {
  id: "entryUUID",
  // Not entryCSN or modifyTimestamp, which a failed bind can change.
  passwordVersion: "userPassword",
  username: "uid",
  email: "mail",
  phone: "mobile",
  language: "preferredLanguage",
  lastName: "sn",
  postalCode: "postalCode",
};

export const ldapDirectorySchema = z.strictObject({
  type: z.literal("ldap"),
  preset: z.enum(presetNamesOf("ldap")).optional(),
  bindDn: dn,
  baseDn: dn,
  filter: z.string().default("(objectClass=inetOrgPerson)"),
  attributes: z
    .partialRecord(z.enum(["id", "passwordVersion", "phone", "language", ...identityFields]), attribute)
    .transform((given) => ({ ...inetOrgPerson, ...given }))
    .prefault({}),
  // This value marks an administrator's lock. Any other is a lockout after failed binds, which a stranger can
  // cause, so it must not block recovery.
  disabledWhen: z.record(attribute, z.string()).default({ pwdAccountLockedTime: "000001010000Z" }),
  caFile: z.string().optional(),
  connections: z.int().min(1).max(100).default(10),
  timeoutSeconds: z.number().positive().max(15).default(10),
});

export type LdapSettings = z.output<typeof ldapDirectorySchema>;
