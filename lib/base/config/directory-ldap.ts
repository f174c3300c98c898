import querystring from "node:querystring";
import { z } from "zod";
import { identityFields } from "@/lib/rules/identity/fields";
import { presetNamesOf } from "./presets";
import { directoryTimeout, presetKey } from "./values";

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
  type: z.literal("ldap").describe("Your login binds to an LDAP server."),
  preset: presetKey(presetNamesOf("ldap")).optional(),
  dialect: z
    .enum(["standard", "active-directory"])
    .default("standard")
    .describe('Active Directory needs "active-directory", which has other defaults.'),
  bindDn: z.string().min(1).optional().describe("The service account."),
  baseDn: z.string().regex(dnPattern, notDn).optional().describe("The subtree that holds customers."),
  filter: z
    .string()
    .optional()
    .describe("Which entries are customers. By default `(objectClass=inetOrgPerson)`."),
  attributes: z
    // Any other key must be one of identity.custom, which the whole config checks.
    .record(z.union([z.enum(attributeKeys), z.string()]), attribute)
    .optional()
    .describe(
      "The attribute of each field. By default `id` is `entryUUID`, `passwordVersion` is `userPassword`, `username` is `uid`, `email` is `mail`, `phone` is `mobile`, `lastName` is `sn`, `language` is `preferredLanguage`, and `postalCode` is itself.",
    ),
  disabledWhen: z
    .record(attribute, z.string())
    .optional()
    .describe(
      'Attribute values that mark a disabled account, where "*" is any. By default `{ "pwdAccountLockedTime": "000001010000Z" }`.',
    ),
  caFile: z.string().optional().describe("A PEM file of the authorities to trust, in place of Node's."),
  connections: z.int().min(1).max(100).default(10).describe("The most that one instance opens."),
  timeoutSeconds: directoryTimeout,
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
