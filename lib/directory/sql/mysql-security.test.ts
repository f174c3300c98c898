import { afterAll, expect, test } from "vitest";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import { startMysql8 } from "@/e2e/stand-ins/mysql8";
import { openMysql } from "./mysql";
import { securityOptionsOf } from "./mysql-security";

const certificate = makeCertificate();
afterAll(certificate.remove);

async function logIn(server, parameters) {
  const driver = openMysql(`${server.url}?${new URLSearchParams(parameters)}`, 20);
  await driver.read(new AbortController().signal, async () => {}).finally(driver.close);
}

test.each([
  ["over TLS", () => ({ ssl: JSON.stringify({ ca: certificate.cert }) })],
  ["on loopback", () => ({})],
  [
    "with the server's key",
    ({ publicKey }) => ({ serverPublicKey: publicKey, allowPublicKeyRetrieval: false }),
  ],
])("MySQL 8's default login works %s", async (_, parametersFor) => {
  await using server = await startMysql8(certificate);
  await logIn(server, parametersFor(server));
  expect(server.passwords).toEqual(["secret"]);
});

test("where the server's key may not be fetched, the login is refused with the cause", async () => {
  await using server = await startMysql8(certificate);
  await expect(logIn(server, { allowPublicKeyRetrieval: false })).rejects.toMatchObject({
    code: "PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED",
    message: expect.stringMatching(/MySQL 8.* needs TLS.*DIRECTORY_URL/),
  });
  expect(server.passwords).toEqual([]);
});

test("the server's key is not fetched from another host", () => {
  expect(securityOptionsOf("mysql://shop@db.example.com/shop")).toEqual({});
});

test("a named set of authorities also has the host's name checked", () => {
  expect(securityOptionsOf("mysql://shop@db.example.com/shop?ssl=Amazon RDS")).toMatchObject({
    ssl: { verifyIdentity: true, ca: expect.any(Array) },
  });
});
