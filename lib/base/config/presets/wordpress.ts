import type { SqlPreset } from "./preset";

export const wordpress: SqlPreset = {
  type: "sql",
  // WordPress's own sign-up form asks for no name.
  identity: { fields: ["username", "email", "lastName"], optional: ["lastName"] },
  tablePrefix: "wp_",
  directory: (prefix) => ({
    customers: `select u.ID as id, u.user_login as username, u.user_email as email, m.meta_value as last_name,
      u.user_pass as password_hash
      from ${prefix}users u left join ${prefix}usermeta m on m.user_id = u.ID and m.meta_key = 'last_name'`,
    setPassword: `update ${prefix}users set user_pass = :hash, user_activation_key = '' where ID = :id`,
    afterwards: [`delete from ${prefix}usermeta where user_id = :id and meta_key = 'session_tokens'`],
    hash: { format: "wordpress" },
  }),
};
