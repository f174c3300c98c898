import { expect, test } from "vitest";
import { environmentSchema } from "./environment";

const problemsOf = (APP_URL) =>
  environmentSchema.safeParse({ APP_URL }).error?.issues.map(({ message }) => message);

test.each(["", "/", ":8443/account-help", "/account-help/", "/EN/help_2"])("APP_URL may end in %j", (end) => {
  expect(problemsOf(`https://example.com${end}`)).toBeUndefined();
});

test.each(["example.com/help?a=1", "example.com?", "example.com/#top", "ana@example.com"])(
  "APP_URL https://%s is refused for its query, fragment or username",
  (rest) => expect(problemsOf(`https://${rest}`)).toEqual(["must have no query, fragment or username"]),
);

test.each(["//help", "/a//b", "/a/../b", "/a b", "/a%2Fb", "\\help", "/_next", '/a"b', "/hilfe-für", "/a;b"])(
  "APP_URL with the path %j is refused",
  (path) => expect(problemsOf(`https://example.com${path}`)).toEqual([expect.stringContaining("its path")]),
);
