import { expect, test } from "vitest";
import { readRecipe } from "@/lib/directory/testing/sql";
import { sqlDirectorySchema } from "./directory-sql";
import { bind } from "./sql-parameters";

test("each use of a name becomes a parameter of its own", () => {
  expect(
    bind("set a = :hash where b = :id::uuid or c=:id", { id: "7", hash: ":id" }, (at) => `$${at}`),
  ).toEqual(["set a = $1 where b = $2::uuid or c=$3", [":id", "7", "7"]]);
});

test.each(["'HH24:MI'", "'it''s :id'", '"a:b"', "`a:b`", "a::text", "@a := 1", "-- :id", "/* :id\n*/"])(
  "%j holds no parameter",
  (text) => expect(bind(text, {}, () => "?")).toEqual([text, []]),
);

test.each([
  [{ setPassword: "update t set p = :hash" }, "must use :id"],
  [{ setPassword: "update t set p = ':hash' where id = :id" }, "must use :hash, without quotes"],
  [{ afterwards: ["select :password"] }, "uses :password, but its parameters are: :id, :username, :hash"],
  [{ customers: "select * from t where u = :username" }, "its parameters are: none"],
  [{ customers: " ; " }, "must not be blank"],
])("%j is refused at start: %s", (changes, message) => {
  const { error } = sqlDirectorySchema.safeParse(readRecipe("Postgres", changes).directory);
  expect(error.issues[0].message).toContain(message);
});
