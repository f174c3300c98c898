import type { SqlPreset } from "./preset";

/** Identity derives one-time codes from the stamp, so it must be unguessable, which MySQL's uuid() is not. */
const newStamp = { postgres: "cast(gen_random_uuid() as text)", mysql: "sha2(:hash, 256)" };

/** A new security stamp ends sessions and reset tokens. A new concurrency stamp fails any stale save. */
export const aspnetIdentity: SqlPreset = {
  type: "sql",
  identity: { fields: ["username", "email"], allowTwoFields: true, usernameMayBeEmail: true },
  directory: (prefix, dialect) => ({
    // Sites ban an account by locking it out far into the future. A reset must not lift that.
    customers: `select "Id" as id, "UserName" as username, "Email" as email, "PasswordHash" as password_hash,
      case when "PhoneNumberConfirmed" then "PhoneNumber" end as phone,
      ("LockoutEnabled" and "LockoutEnd" > current_timestamp + interval '1' day) as disabled
      from "${prefix}AspNetUsers"`,
    setPassword: `update "${prefix}AspNetUsers" set "PasswordHash" = :hash, "LockoutEnd" = null, "AccessFailedCount" = 0,
      "SecurityStamp" = ${newStamp[dialect]}, "ConcurrencyStamp" = ${dialect === "mysql" ? "uuid()" : newStamp.postgres}
      where "Id" = :id`,
    hash: { format: "aspnet-identity" },
  }),
};
