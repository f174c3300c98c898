import type { SqlPreset } from "./preset";

/** Each belongs to a module or a strategy that a model may leave out. */
const cleared = [
  "reset_password_token = null, reset_password_sent_at = null",
  "remember_created_at = null",
  "remember_token = null",
  "locked_at = null",
  "failed_attempts = 0",
  "unlock_token = null",
];

/** Devise ties sessions to the hash's salt, so they end by themselves. */
export const devise: SqlPreset = {
  type: "sql",
  // The stock table holds nothing else that a customer knows.
  identity: { fields: ["username", "email"], allowTwoFields: true, usernameMayBeEmail: true },
  directory: (prefix) => ({
    customers: `select id, email as username, email, encrypted_password as password_hash from ${prefix}users`,
    setPassword: `update ${prefix}users set encrypted_password = :hash where id = :id`,
    afterwardsIfPresent: cleared.map((columns) => `update ${prefix}users set ${columns} where id = :id`),
    hash: { format: "devise" },
  }),
};
