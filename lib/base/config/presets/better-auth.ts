import type { SqlPreset } from "./preset";

export const betterAuth: SqlPreset = {
  type: "sql",
  identity: {
    fields: ["username", "lastName"],
    allowTwoFields: true,
    usernameIsEmail: true,
    lastNameIsFullName: true,
  },
  directory: (prefix) => ({
    // A customer who only ever signed in through another provider has no password to reset.
    customers: `select u.id, u.email as username, u.email, u.name as last_name, a.password as password_hash
      from "${prefix}user" u join "${prefix}account" a on a."userId" = u.id and a."providerId" = 'credential'`,
    setPassword: `update "${prefix}account" set password = :hash where "userId" = :id and "providerId" = 'credential'`,
    afterwards: [
      `delete from "${prefix}session" where "userId" = :id`,
      `delete from "${prefix}verification" where value = :id`,
    ],
    hash: { format: "better-auth" },
  }),
};
