import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import postgres from "postgres";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { findEmbeddedPostgres, startEmbeddedPostgres } from "./embedded";
import { createTestDatabase } from "./testing/database";

// Mode 700, so that under root the borrowed account cannot enter it.
const privateFolder = mkdtempSync(join(tmpdir(), "regain embedded "));
const dataDir = join(privateFolder, "my data");
afterAll(() => rmSync(privateFolder, { recursive: true }));

async function start(folder = dataDir) {
  const server = await startEmbeddedPostgres(folder);
  onTestFinished(server.stop);
  return server;
}

async function query(url, text) {
  const sql = postgres(url, { max: 1 });
  return await sql.unsafe(text).finally(() => sql.end());
}

test("data survives a restart, inside a private folder with spaces in its name", async () => {
  const first = await start();
  await query(first.url, "create table names as select 'Müller 王' as name");
  await first.stop();
  expect(await findEmbeddedPostgres(dataDir)).toBeNull();

  const second = await start();
  expect(await query(second.url, "select upper(name) from names")).toEqual([{ upper: "MÜLLER 王" }]);
  expect(statSync(privateFolder).mode & 0o777).toBe(0o700);
});

test("the only way in is loopback, with a password that others cannot read", async () => {
  const { url } = await start();
  expect(await query(url, "show listen_addresses")).toEqual([{ listen_addresses: "127.0.0.1" }]);
  expect(await query(url, "show unix_socket_directories")).toEqual([{ unix_socket_directories: "" }]);
  await expect(query(url.replace("@", "x@"), "select 1")).rejects.toThrow("password authentication failed");
  expect(statSync(join(dataDir, "postgres.password")).mode & 0o777).toBe(0o600);
});

test("a second start on the same folder is refused, and the first keeps running", async () => {
  const { url } = await start();
  await expect(start()).rejects.toThrow("Another Regain is running");
  expect(await findEmbeddedPostgres(dataDir)).toBe(url);
});

test("a server that a killed run left behind is taken over", async () => {
  const script = `
    const { startEmbeddedPostgres } = await import("./db/embedded.ts");
    await startEmbeddedPostgres(process.argv[1]);
    process.kill(process.pid, "SIGKILL");`;
  spawnSync(process.execPath, ["--import=tsx", "--input-type=module", "--eval", script, dataDir]);
  const leftover = await findEmbeddedPostgres(dataDir);

  const server = await start();
  expect(server.url).toBe(leftover);
  await server.stop();
  expect(await findEmbeddedPostgres(dataDir)).toBeNull();
});

test("a failed start names its cause", async () => {
  const folder = join(privateFolder, "broken");
  await (await start(folder)).stop();
  appendFileSync(join(folder, "postgres", "postgresql.conf"), "no_such_setting = 1\n");
  await expect(start(folder)).rejects.toThrow("no_such_setting");
});

test("test databases share no tables", async () => {
  await query(await createTestDatabase(), "create table marks ()");
  await expect(query(await createTestDatabase(), "table marks")).rejects.toThrow("does not exist");
});
