import { getCACertificates, setDefaultCACertificates } from "node:tls";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { makeCertificate } from "@/e2e/stand-ins/certificate";
import { openDriver } from "@/lib/directory/sql/driver";
import { diagnose } from "@/lib/operation/doctor/diagnose";
import { openTestBed } from "@/lib/testing";
import { runMariaDb } from "./support/mariadb";
import { runPostgres } from "./support/postgres";

const running = new AsyncDisposableStack();
afterAll(() => running.disposeAsync());
const certificateFor = (names) => running.adopt(makeCertificate(names), ({ remove }) => remove());
const [forName, forAddress] = [certificateFor(["DNS:localhost"]), certificateFor(["IP:127.0.0.1"])];
setDefaultCACertificates([...getCACertificates(), forName.cert, forAddress.cert]);

const named = running.use(await runMariaDb(forName)).url;
const numbered = running.use(await runMariaDb(forAddress)).url;
const either = running.use(await runPostgres({ certificate: forAddress, connections: "host" })).url;

const byName = (url) => url.replace("@127.0.0.1", "@localhost");

async function askDirectory(url, statement) {
  const driver = await openDriver(url, 20);
  const { rows } = await driver
    .read(new AbortController().signal, (run) => run(statement))
    .finally(driver.close);
  return rows[0];
}

describe("MariaDB", () => {
  const documented = '?ssl={"rejectUnauthorized":true}';
  const versionOfTls = async (url) => (await askDirectory(url, "show status like 'Ssl_version'")).Value;

  test.each([
    ["name", byName(named)],
    ["address", numbered],
  ])("a certificate for the URL's %s is accepted", async (_, url) => {
    expect(await versionOfTls(url + documented)).toMatch(/^TLS/);
  });

  test.each([
    ["name", byName(numbered)],
    ["address", named],
  ])("a trusted certificate that lacks the URL's %s is refused with the cause", async (_, url) => {
    await expect(versionOfTls(url + documented)).rejects.toThrow("certificate is for another host");
  });

  test("a URL can waive the check of the name, or go without TLS", async () => {
    expect(await versionOfTls(`${named}?ssl={"verifyIdentity":false}`)).toMatch(/^TLS/);
    expect(await versionOfTls(named)).toBe("");
  });
});

describe("Postgres", () => {
  const ownConnection = "select ssl from pg_stat_ssl where pid = pg_backend_pid()";
  const untrusted = certificateFor(["DNS:db.example.com"]);

  test.each([
    [
      "takes only TLS, with a certificate of its own making",
      { certificate: untrusted, connections: "hostssl" },
      true,
    ],
    ["offers TLS and then refuses it", { certificate: untrusted, connections: "hostnossl" }, false],
    ["has no TLS", undefined, false],
  ])(
    "a URL with no sslmode serves Regain, doctor and a directory on a server that %s",
    async (_, tls, ssl) => {
      await using server = await runPostgres(tls);
      const url = `${server.url}?application_name=tested`;
      await using bed = await openTestBed({ databaseUrl: url });
      for (const db of [bed.db, bed.reportDb])
        expect(await db.$client.unsafe(ownConnection)).toEqual([{ ssl }]);
      expect(await askDirectory(server.url, ownConnection)).toEqual({ ssl });
      const results = await diagnose({ variables: { DATABASE_URL: url }, migrationsFolder: "db/migrations" });
      expect(results).toContainEqual(expect.objectContaining({ name: "database", ok: true }));
    },
  );

  test.each([
    ["", true],
    ["?sslmode=disable", false],
    ["?ssl=false", false],
    ["?sslmode=require&channel_binding=require", true],
    ["?sslmode=verify-full", true],
  ])("where the server takes both, %j uses TLS: %s", async (query, ssl) => {
    expect(await askDirectory(either + query, ownConnection)).toEqual({ ssl });
  });

  test("PGSSLMODE still counts", async () => {
    vi.stubEnv("PGSSLMODE", "disable");
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(await askDirectory(either, ownConnection)).toEqual({ ssl: false });
  });

  test("verify-full refuses another host's certificate", async () => {
    await expect(askDirectory(`${byName(either)}?sslmode=verify-full`, ownConnection)).rejects.toThrow(
      "does not match",
    );
  });

  test("sslrootcert names the one authority to trust", async () => {
    const trusting = ({ certFile }) =>
      askDirectory(`${either}?sslmode=verify-full&sslrootcert=${certFile}`, ownConnection);
    expect(await trusting(forAddress)).toEqual({ ssl: true });
    await expect(trusting(untrusted)).rejects.toThrow("self-signed");
  });

  test("require never falls back to a plain connection", async () => {
    await using server = await runPostgres({ certificate: untrusted, connections: "hostnossl" });
    await expect(askDirectory(`${server.url}?sslmode=require`, ownConnection)).rejects.toThrow("pg_hba.conf");
  });
});
