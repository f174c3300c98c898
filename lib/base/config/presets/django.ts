import type { SqlPreset } from "./preset";

/** Django ties sessions and reset tokens to the password's hash, so they end by themselves. */
export const django: SqlPreset = {
  type: "sql",
  // Django's own sign-up form asks for no name.
  identity: { fields: ["username", "email", "lastName"], optional: ["lastName"] },
  directory: (prefix) => ({
    // "!" marks an unusable password, which Django's own reset also refuses to replace.
    customers: `select id, username, email, last_name, password as password_hash,
      (not is_active or password like '!%') as disabled from ${prefix}auth_user`,
    setPassword: `update ${prefix}auth_user set password = :hash where id = :id`,
    hash: { format: "django-pbkdf2" },
  }),
};
