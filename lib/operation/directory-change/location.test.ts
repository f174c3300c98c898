import { expect, test } from "vitest";
import { configSchema } from "@/lib/base/config/config";
import { readRecipe } from "@/lib/directory/testing/sql";
import { locationOf } from "./location";

const locate = (DIRECTORY_URL, directory) =>
  locationOf({ env: { DIRECTORY_URL }, config: configSchema.parse({ directory }) });
const sql = (url, customers = "select id, login as username from users") =>
  locate(url, readRecipe("Postgres", { customers }).directory);
const select = (customers) => sql("postgres://db/shop", customers);
const ldap = (url, changes) =>
  locate(url, { type: "ldap", bindDn: "cn=regain", baseDn: "ou=people,dc=shop", ...changes });
const http = (url) => locate(url, { type: "http" });

test("Active Directory's base counts wherever it is given, and its service account does not", () => {
  const at = (url, changes) => locate(url, { preset: "active-directory", ...changes });
  expect(at("ldaps://regain@dc1")).toBe("LDAP dc1 (the whole domain, keyed by objectguid)");
  expect(at("ldaps://regain@dc1/OU=Our%20Shop")).toBe("LDAP dc1 (ou=our shop, keyed by objectguid)");
  expect(at("ldaps://other@dc1", { baseDn: "OU=Our Shop" })).toBe(at("ldaps://regain@dc1/OU=Our%20Shop"));
});

test("stored locations keep their spelling, and hold no credentials", () => {
  expect([
    locate(undefined, undefined),
    sql("postgresql://regain:hunter2@DB.example.com:5432/shop?sslmode=verify-full&password=hunter2"),
    sql('mariadb://regain:hunter2@db:3306/shop?ssl={"rejectUnauthorized":true}'),
    ldap("ldaps://ldap.example.com:636", { bindDn: "cn=other", baseDn: "OU=People, DC=shop" }),
    http("https://api.example.com/regain/?api_key=hunter2"),
  ]).toEqual([
    "the built-in directory",
    "Postgres db.example.com/shop (table users, keyed by id)",
    "MySQL db/shop (table users, keyed by id)",
    "LDAP ldap.example.com (ou=people,dc=shop, keyed by entryuuid)",
    "HTTP api.example.com/regain",
  ]);
});

test.each([
  'SELECT "id", email FROM public."users"',
  "select u.id as id, p.born from users u left join profiles p on p.user_id = u.id where u.active",
  "select id, extract(year from born) y, (select zip from homes limit 1) zip, 'from x' from users",
  "select id, state is distinct from 'open' as disabled -- from members\n from /* old */ users",
  "with homes as (select * from places), open as (select * from users) select * from open, homes",
  "select * from (select id from `users`) known",
])("the same ids are read by: %s", (customers) => {
  expect(select(customers)).toBe(select());
});

test("each part that chooses a store makes another location", () => {
  const locations = [
    ...["db/shop", "db2/shop", "db:5433/shop", "db/blog", "db/shop?search_path=a"].map((rest) =>
      sql(`postgres://${rest}`),
    ),
    sql("postgres://db/shop?options=-c%20search_path%3Db"),
    sql("mysql://db/shop"),
    select("select id from staff"),
    select("select id from blog.users"),
    select("select number as id from users"),
    ldap("ldap://one"),
    ldap("ldap://two"),
    ldap("ldap://one", { baseDn: "ou=staff,dc=shop" }),
    ldap("ldap://one", { attributes: { id: "uidNumber" } }),
    ...["one/a", "two/a", "one/b", "one/a?site=1", "one/a?site=2"].map((rest) => http(`https://${rest}`)),
  ];
  expect(new Set(locations).size).toBe(locations.length);
});
