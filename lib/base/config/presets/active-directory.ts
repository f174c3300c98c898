import type { LdapPreset } from "./preset";

/** The dialect brings the filter and the attributes. */
export const activeDirectory: LdapPreset = {
  type: "ldap",
  // A stock account has no date of birth and no account number.
  identity: { fields: ["username", "email", "lastName"] },
  directory: { dialect: "active-directory" },
};
