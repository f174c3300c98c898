import querystring from "node:querystring";
import { z } from "zod";
import { identityFields } from "@/lib/rules/identity/fields";
import { presetNamesOf } from "./presets";

const attribute = z.string().regex(/^[a-z][a-z\d-]*$/i, "must be the name of an LDAP attribute");
const dnPattern = /^[^=]+=./;
const notDn = "must be a distinguished name, such as ou=people,dc=example,dc=com";

const shared = {
  email: "mail",
  phone: "mobile",
  language: "preferredLanguage",
  lastName: "sn",
  postalCode: "postalCode",
};

const defaults = {
  standard: {
    filter: "(objectClass=inetOrgPerson)",
    // The version is not entryCSN or modifyTimestamp, which a failed bind can change.
    attributes: { id: "entryUUID", passwordVersion: "userPassword", username: "uid", ...shared },
    // This value marks an administrator's lock. Any other is a lockout after failed binds, which a stranger can
    // cause, so it must not block recovery.
    disabledWhen: { pwdAccountLockedTime: "000001010000Z" },
  },
  "active-directory": {
    // People. Computers are of the class `user` too.
    filter: "(&(objectCategory=person)(objectClass=user))",
    attributes: { id: "objectGUID", passwordVersion: "pwdLastSet", username: "sAMAccountName", ...shared },
    disabledWhen: {},
  },
};

export const attributeKeys = ["id", "passwordVersion", "phone", "language", ...identityFields];

export const ldapKeysSchema = z.strictObject({
  type: z.literal("ldap"),
  preset: z.enum(presetNamesOf("ldap")).optional(),
  dialect: z.enum(["standard", "active-directory"]).default("standard"),
  bindDn: z.string().min(1).optional(),
  baseDn: z.string().regex(dnPattern, notDn).optional(),
  filter: z.string().optional(),
  attributes: z
    // Any other key must be one of identity.custom, which the whole config checks.
    .record(z.union([z.enum(attributeKeys), z.string()]), attribute)
    .optional(),
  disabledWhen: z.record(attribute, z.string()).optional(),
  caFile: z.string().optional(),
  connections: z.int().min(1).max(100).default(10),
  timeoutSeconds: z.number().positive().max(15).default(10),
});

export const ldapDirectorySchema = ldapKeysSchema
  .superRefine(({ dialect, bindDn = "", baseDn }, context) => {
    // Active Directory binds by other names too, and can take both from DIRECTORY_URL.
    if (dialect === "active-directory") return;
    if (!dnPattern.test(bindDn)) context.addIssue({ code: "custom", path: ["bindDn"], message: notDn });
    if (baseDn === undefined) context.addIssue({ code: "custom", path: ["baseDn"], message: notDn });
  })
  .transform((given) => {
    const usual = defaults[given.dialect];
    const disabledWhen: Record<string, string> = given.disabledWhen ?? usual.disabledWhen;
    const attributes = { ...usual.attributes, ...given.attributes };
    return { ...given, filter: given.filter ?? usual.filter, attributes, disabledWhen };
  });

export type LdapSettings = z.output<typeof ldapDirectorySchema>;

/** Undefined for the whole of an Active Directory domain. */
export function baseDnOf({ baseDn }: LdapSettings, directoryUrl: URL): string | undefined {
  return baseDn ?? (querystring.unescape(directoryUrl.pathname.slice(1)) || undefined);
}
