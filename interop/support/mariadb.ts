import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { createConnection } from "mysql2/promise";
import { chooseAccount } from "@/db/embedded/account";
import type { Certificate } from "@/e2e/stand-ins/certificate";
import { findProgram, installCertificate, runServer, type Server } from "./server";

/** A server with one empty database, `shop`, and a login for it. */
export async function runMariaDb(certificate?: Certificate): Promise<Server & { url: string }> {
  const password = randomBytes(16).toString("hex");
  const urlAt = (port: number): string => `mysql://shop:${password}@127.0.0.1:${port}/shop`;
  const server = await runServer({
    program: findProgram("mariadbd", "mariadb-server"),
    async prepare({ folder, port }) {
      const files = ["--no-defaults", `--datadir=${join(folder, "data")}`, "--innodb-log-file-size=8M"];
      const install = findProgram("mariadb-install-db", "mariadb-server");
      await promisify(execFile)(install, [...files, "--skip-test-db"], {
        ...chooseAccount(folder),
        cwd: folder,
      });
      const first = join(folder, "first.sql");
      await writeFile(
        first,
        `create database shop character set utf8mb4;
        grant all on shop.* to shop@'127.0.0.1' identified by '${password}';\n`,
      );
      const network = ["--bind-address=127.0.0.1", `--port=${port}`, `--socket=${join(folder, "socket")}`];
      const installed = certificate && (await installCertificate(certificate, folder));
      const tls = installed ? [`--ssl-cert=${installed.certFile}`, `--ssl-key=${installed.keyFile}`] : [];
      return [...files, ...network, ...tls, "--skip-name-resolve", `--init-file=${first}`];
    },
    probe: async (port) => (await createConnection(urlAt(port))).end(),
  });
  return { ...server, url: urlAt(server.port) };
}
