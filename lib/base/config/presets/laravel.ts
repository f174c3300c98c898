import type { SqlPreset } from "./preset";

export const laravel: SqlPreset = {
  type: "sql",
  identity: {
    fields: ["username", "lastName"],
    allowTwoFields: true,
    usernameIsEmail: true,
    lastNameIsFullName: true,
  },
  directory: (prefix) => ({
    customers: `select id, email as username, email, name as last_name, password as password_hash from ${prefix}users`,
    setPassword: `update ${prefix}users set password = :hash where id = :id`,
    afterwardsIfPresent: [
      `update ${prefix}users set remember_token = null where id = :id`,
      `delete from ${prefix}sessions where user_id = :id`,
      `delete from ${prefix}password_reset_tokens where email in (select email from ${prefix}users where id = :id)`,
      // Its name before Laravel 10.
      `delete from ${prefix}password_resets where email in (select email from ${prefix}users where id = :id)`,
    ],
    // PHP calls a hash with another prefix unknown, and recent Laravel then throws at sign-in.
    hash: { format: "bcrypt", prefix: "$2y$" },
  }),
};
