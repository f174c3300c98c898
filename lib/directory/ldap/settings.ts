import { z } from "zod";

export const ldapDirectorySchema = z.strictObject({ type: z.literal("ldap") });

export type LdapSettings = z.output<typeof ldapDirectorySchema>;
