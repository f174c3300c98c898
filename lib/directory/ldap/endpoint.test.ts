import { describe, expect, test } from "vitest";
import { readEndpoint } from "./endpoint";

const read = (DIRECTORY_URL, settings = {}) =>
  readEndpoint({ DIRECTORY_URL, DIRECTORY_SECRET: "s" }, settings);

test.each([
  ["ldaps://ldap.example.com", "ldaps"],
  ["ldap://ldap.example.com:389/", "StartTLS"],
  ["ldap://127.0.0.1.example.com", "StartTLS"],
  ["ldap://127.0.0.1:1389", "plain"],
  ["ldap://[::1]", "plain"],
])("%s is %s", (url, security) => expect(read(url).security).toBe(security));

test.each(["https://example.com", "ldap://", "ldap://me:secret@example.com", "ldap://example.com/dc=com"])(
  "%s is refused",
  (url) => expect(() => read(url)).toThrow("DIRECTORY_URL: must be ldaps://host"),
);

test("missing settings are listed together", () => {
  expect(() => readEndpoint({}, {})).toThrow("DIRECTORY_URL: is not set\nDIRECTORY_SECRET: is not set");
});

test("a CA file that holds no certificate is refused at start", () => {
  expect(() => read("ldaps://localhost", { caFile: import.meta.filename })).toThrow("directory.caFile");
});

describe("for Active Directory", () => {
  const dialect = "active-directory";

  test("the URL gives the service account and the base, unless the config does", () => {
    const url = "ldaps://CORP%5Cregain@dc1:636/OU=Our Shop,DC=corp";
    expect(read(url, { dialect })).toMatchObject({
      url: "ldaps://dc1:636",
      bindDn: "CORP\\regain",
      baseDn: "OU=Our Shop,DC=corp",
    });
    const given = { bindDn: "other", baseDn: "DC=corp" };
    expect(read(url, { dialect, ...given })).toMatchObject(given);
  });

  test("loopback uses TLS too", () => {
    expect(read("ldap://regain@127.0.0.1", { dialect }).security).toBe("StartTLS");
  });

  test.each([
    ["ldaps://dc1", "must name the service account"],
    ["ldaps://regain:secret@dc1", "hold no password"],
    ["ldaps://regain@corp:secret@dc1", "hold no password"],
    ["ldaps://regain@dc1/customers", "must be like"],
  ])("%s is refused", (url, problem) => expect(() => read(url, { dialect })).toThrow(problem));
});
