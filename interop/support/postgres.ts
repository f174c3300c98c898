import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import postgres from "postgres";
import { chooseAccount } from "@/db/embedded/account";
import { findBinaries } from "@/db/embedded/binaries";
import { locateCluster, prepareCluster, SUPERUSER } from "@/db/embedded/cluster";
import type { Certificate } from "@/e2e/stand-ins/certificate";
import { installCertificate, runServer, type Server } from "./server";

export type Postgres = Server & {
  url: string;
  /** Suspends the server's processes until the result is disposed of. Its sockets stay open. */
  freeze(): Promise<Disposable>;
};

/** `connections` is the kind that pg_hba.conf lets in. */
type Tls = { certificate: Certificate; connections: "host" | "hostssl" | "hostnossl" };

/** Unlike the demo's, this one keeps its port across restarts. */
export async function runPostgres(tls?: Tls): Promise<Postgres> {
  let url = "";
  async function probe(): Promise<void> {
    await using sql = postgres(url, {
      ssl: tls?.connections === "hostssl" && "require",
      max: 1,
      connect_timeout: 10,
    });
    await sql`select`;
  }

  const server = await runServer({
    program: join(await findBinaries(chooseAccount("/")), "postgres"),
    async prepare({ folder, port }) {
      const cluster = locateCluster(folder);
      await prepareCluster(cluster);
      url = `postgres://${SUPERUSER}:${await readFile(cluster.passwordFile)}@127.0.0.1:${port}/postgres`;
      const args = ["-D", cluster.dir, "-h", "127.0.0.1", "-p", `${port}`, "-k", ""];
      if (!tls) return args;
      const { certFile, keyFile } = await installCertificate(tls.certificate, folder);
      await writeFile(
        join(cluster.dir, "pg_hba.conf"),
        `${tls.connections} all all 127.0.0.1/32 scram-sha-256\n`,
      );
      return [...args, "--ssl=on", `--ssl_cert_file=${certFile}`, `--ssl_key_file=${keyFile}`];
    },
    probe,
    stopSignal: "SIGINT",
  });

  async function freeze(): Promise<Disposable> {
    // The parent is stopped first, so that it starts no process that the list would miss.
    signalEach([server.pid()], "SIGSTOP");
    const children = await readFile(`/proc/${server.pid()}/task/${server.pid()}/children`, "utf8");
    const pids = [server.pid(), ...children.trim().split(" ").map(Number)];
    signalEach(pids, "SIGSTOP");
    return { [Symbol.dispose]: () => signalEach(pids, "SIGCONT") };
  }
  return { ...server, url, freeze };
}

/** The URL of a new, empty database on that server, for a company's own tables. */
export async function createShopDatabase(url: string): Promise<string> {
  await using sql = postgres(url, { max: 1 });
  await sql`create database shop`;
  return new URL("/shop", url).href;
}

function signalEach(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (fault) {
      // A connection may have closed since it was listed.
      if ((fault as NodeJS.ErrnoException).code !== "ESRCH") throw fault;
    }
  }
}
